import type { Api } from '../document/api';
import { type Availability, type Field, isAvailable, layoutOf } from '../document/kinds';
import { at, isInline, type Node, refOf } from '../document/node';
import type { Finding } from '../report/finding';
import { boundFinding, constFinding } from '../report/keyword-advice';
import { defineRule } from '../spectral/rule';

function foreign({ version }: Api, what: string, { since, until, instead, instead2 }: Availability): string {
  const home = since !== undefined && since > version ? `needs OpenAPI ${since}` : `belongs to OpenAPI ${until ?? ''}`;
  const local = version === '2.0' ? (instead2 ?? instead) : instead;
  const fallback = until === undefined ? `Remove it, or move the document to ${since ?? ''}` : 'Remove it';
  return `${what} ${home}, and this document is ${version}. ${local ? `Write ${local} instead` : fallback}.`;
}

function checkField(api: Api, node: Node, key: string, field: Field): Finding | undefined {
  const value = node.fields[key];
  if (!isAvailable(field, api.version)) {
    return key === 'const' ? constFinding(api, node) : { at: at(node, key), message: foreign(api, `"${key}"`, field) };
  }
  const restricted =
    typeof value === 'string' && field.values && Object.hasOwn(field.values, value) && field.values[value];
  if (!restricted || isAvailable(restricted, api.version)) return undefined;
  return { at: at(node, key), message: foreign(api, `"${key}: ${value}"`, restricted) };
}

function checkBooleanSchema(api: Api, schema: Node): Finding | undefined {
  // Under a keyword that the version lacks, the keyword is the fault.
  const holder = schema.parent?.kind === 'Schema' && isInline(schema) ? schema.key : '';
  if (api.version >= '3.1' || !['', 'items', 'not'].includes(holder)) return undefined;
  const instead = schema.value ? '"{}"' : '"not: {}"';
  return {
    at: at(schema),
    message: foreign(api, 'A boolean schema', { since: '3.1', instead, ...(!schema.value && { instead2: '' }) }),
  };
}

/** The fields of a kind that the version lacks, wholly or for some values. */
function restrictedFields(api: Api, fields: ReadonlyMap<string, Field>): Map<string, Field> {
  return new Map([...fields].filter(([, field]) => !isAvailable(field, api.version) || field.values !== undefined));
}

export const versionKeyword = defineRule('versionKeyword', api => {
  const findings: (Finding | undefined)[] = [];
  for (const [kind, nodes] of api.byKind) {
    const layout = layoutOf(kind);
    if (layout?.type !== 'object') continue;
    const restricted = restrictedFields(api, layout.fields);
    for (const node of nodes) {
      // The siblings of a Reference Object are no fields of its target.
      if (kind !== 'Schema' && kind !== 'PathItem' && refOf(node) !== undefined) continue;
      if (typeof node.value === 'boolean') findings.push(checkBooleanSchema(api, node));
      for (const key in node.fields) {
        const field = restricted.get(key);
        if (field !== undefined) findings.push(checkField(api, node, key, field));
        else if (key === 'exclusiveMinimum' || key === 'exclusiveMaximum') findings.push(boundFinding(api, node, key));
      }
    }
  }
  return findings.filter(finding => finding !== undefined);
});
