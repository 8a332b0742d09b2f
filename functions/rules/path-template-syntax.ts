import { faultyPaths, templateFinding } from '../advice/path';
import { quote } from '../report/text';
import { defineRule } from '../spectral/rule';
import { BRACE_PROBLEMS } from '../template/faults';

const FRAMEWORK = "is a web framework's spelling, which generators do not read as a parameter";

export const pathTemplateSyntax = defineRule('pathTemplateSyntax', function* (api) {
  for (const template of faultyPaths(api)) {
    const fault = template.faults.find(({ kind }) => kind !== 'rfc6570');
    if (fault === undefined) continue;
    yield templateFinding(api, template, `${quote(fault.text, 60)} ${BRACE_PROBLEMS[fault.kind] ?? FRAMEWORK}.`);
  }
});
