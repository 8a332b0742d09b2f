// Fields that their kind of object has, but not beside another, or not in this sort of it.
import { type Api, nodesWith } from '../../document/api';
import { asText } from '../../document/json';
import type { ObjectKind } from '../../document/kinds';
import { at, entries, type Node } from '../../document/node';
import { quote } from '../../report/text';
import { type CellSighting, measured } from '../measured';

const OF_A_SCHEMA = ['style', 'explode', 'allowReserved', 'example', 'examples'];

const IN_ARGUMENTS = [
  ['example', 'examples'],
  ['content', 'schema'],
  ...OF_A_SCHEMA.map(key => [key, 'content']),
] as const;

/** Of each pair, the first is the one to remove. */
const PAIRS: { readonly [K in ObjectKind]?: readonly (readonly string[])[] } = {
  Parameter: IN_ARGUMENTS,
  Header: IN_ARGUMENTS,
  MediaType: [['example', 'examples']],
  Example: [['externalValue', 'value']],
  Link: [['operationRef', 'operationId']],
};

/** Beside a `$ref`, any field is another fault. */
function stating(api: Api, kind: ObjectKind, key: string): Node[] {
  return nodesWith(api, kind, key).filter(({ ref }) => ref === undefined);
}

function* exclusivePairs(api: Api): Iterable<CellSighting> {
  for (const [kind, pairs] of Object.entries(PAIRS)) {
    for (const [key = '', other = ''] of pairs) {
      for (const node of stating(api, kind as ObjectKind, key).filter(({ keys }) => keys.includes(other))) {
        const what = `${quote(key)} cannot stand beside ${quote(other)}`;
        yield { at: at(node, key), row: `${kind}.${key}, beside ${other}`, what, cure: 'Keep one of the two' };
      }
    }
  }
  for (const node of stating(api, 'Schema', 'writeOnly')) {
    if (node.fields.writeOnly !== true || node.fields.readOnly !== true) continue;
    const what = 'A value cannot be both read-only and write-only';
    yield { at: at(node, 'writeOnly'), row: 'Schema.writeOnly, beside readOnly', what, cure: 'Keep one of the two' };
  }
}

function* inArguments(api: Api): Iterable<CellSighting> {
  for (const kind of ['Parameter', 'Header'] as const) {
    for (const node of stating(api, kind, 'content')) {
      const what = `A ${kind.toLowerCase()} has only one media type`;
      for (const media of entries(node, 'content').slice(1))
        yield { at: at(media), row: `${kind}.content, with a second media type`, what };
    }
    for (const key of ['allowEmptyValue', 'allowReserved']) {
      for (const node of stating(api, kind, key).filter(
        ({ fields }) => !/^(?:query|formData)$/.test(asText(fields.in)),
      ))
        yield { at: at(node, key), row: `${kind}.${key}, outside the query`, what: `Only a query has ${quote(key)}` };
    }
  }
}

function isOfType(type: string): (scheme: Node) => boolean {
  return ({ fields }) => fields.type === type;
}

/** The schemes that have each field. */
const SCHEME_FIELDS: Readonly<Record<string, (scheme: Node) => boolean>> = {
  name: isOfType('apiKey'),
  in: isOfType('apiKey'),
  scheme: isOfType('http'),
  bearerFormat: ({ fields }) => fields.type === 'http' && asText(fields.scheme).toLowerCase() === 'bearer',
  flows: isOfType('oauth2'),
  openIdConnectUrl: isOfType('openIdConnect'),
};

const FLOW_FIELDS = { authorizationUrl: /^(?:implicit|authorizationCode)$/, tokenUrl: /^(?!implicit$)/ };

function* inSecurity(api: Api): Iterable<CellSighting> {
  for (const [key, hasIt] of Object.entries(SCHEME_FIELDS)) {
    for (const node of stating(api, 'SecurityScheme', key).filter(each => each.keys.includes('type') && !hasIt(each))) {
      const what = `A security scheme of this sort has no ${quote(key)}`;
      yield { at: at(node, key), row: 'SecurityScheme, with a field of another sort', what };
    }
  }
  for (const [key, flows] of Object.entries(FLOW_FIELDS)) {
    for (const node of stating(api, 'OAuthFlow', key).filter(each => !flows.test(each.key))) {
      const what = `The flow ${quote(node.key)} has no ${quote(key)}`;
      yield { at: at(node, key), row: 'OAuthFlow, with an address of another', what };
    }
  }
}

const BESIDE_ANY_REFERENCE: readonly unknown[] = ['$ref', 'summary', 'description'];

function* besideReferences({ references }: Api): Iterable<CellSighting> {
  for (const node of references) {
    if (node.kind === 'Schema' || node.kind === 'Unknown' || node.keys.length < 2) continue;
    const isPath = node.kind === 'PathItem';
    for (const key of node.keys) {
      if (BESIDE_ANY_REFERENCE.includes(key)) continue;
      yield {
        at: at(node, key),
        row: `a field beside the $ref of ${isPath ? 'a path item' : 'an object that is no schema'}`,
        what: `${quote(key)} stands beside a $ref`,
        cure: `Write the target out in its place${isPath ? '' : ', or remove the field, which counts for nothing there'}`,
      };
    }
  }
}

export const CONFLICT_TRAITS = {
  'conflicting-field': measured({
    summary:
      'A field that its object cannot have beside another, such as "example" beside "examples", or "in" in a bearer scheme.',
    cure: 'Remove it',
    table: 'malformed',
    cellsIn: api => [...exclusivePairs(api), ...inArguments(api), ...inSecurity(api), ...besideReferences(api)],
  }),
};
