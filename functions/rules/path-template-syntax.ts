import { faultyPaths, templateFinding } from '../advice/path';
import { quote } from '../report/text';
import { defineRule } from '../spectral/rule';
import type { FaultKind } from '../template/faults';

const PROBLEMS: Record<Exclude<FaultKind, 'rfc6570'>, string> = {
  unbalanced: 'has a brace without a partner',
  nested: 'nests braces',
  doubled: 'doubles its braces',
  empty: 'names no parameter',
  repeated: 'occurs twice, which OpenAPI 3.2 forbids',
  framework: "is a web framework's spelling, which generators do not read as a parameter",
};

export const pathTemplateSyntax = defineRule('pathTemplateSyntax', function* (api) {
  for (const template of faultyPaths(api)) {
    const fault = template.faults.find(({ kind }) => kind !== 'rfc6570');
    if (fault === undefined || fault.kind === 'rfc6570') continue;
    yield templateFinding(api, template, `${quote(fault.text, 60)} ${PROBLEMS[fault.kind]}.`);
  }
});
