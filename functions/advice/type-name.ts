import type { Api } from '../document/api';
import { closest, type Node } from '../document/node';
import { toFlatCase, toPascalCase } from '../naming/case';
import { namedByNode, namedSchemas } from '../schema/named';
import { addTo } from '../support/collections';
import { memoize } from '../support/memoize';

/** What a step from a node to its child adds to a name. */
function wordFor({ kind, key, parent, fields }: Node): string {
  if (kind === 'Parameter' && typeof fields.name === 'string') return fields.name;
  if (kind === 'RequestBody') return parent?.kind === 'Operation' ? 'request' : key;
  if (kind === 'Response')
    return parent?.kind === 'Responses'
      ? `${key.startsWith('2') ? '' : key === 'default' ? 'error' : key} response`
      : key;
  if (parent?.kind === 'SchemaMap' || parent?.kind === 'HeaderMap') return key;
  if (parent?.kind === 'SchemaList') return parent.key === 'allOf' ? 'base' : 'option';
  return kind === 'Schema' && key === 'items'
    ? 'item'
    : kind === 'Schema' && key === 'additionalProperties'
      ? 'value'
      : '';
}

/** The name that a person would give an inline schema: its title, or its owner's name and the way down from there. */
export function naturalName(api: Api, schema: Node, { titled = true } = {}): string {
  const { title } = schema.fields;
  if (titled && typeof title === 'string' && /^[A-Za-z][\w -]{0,40}$/.test(title)) return title;
  const owner = closest(
    schema,
    node => namedByNode(api).has(node) || node.kind === 'Operation' || node.kind === 'PathItem',
  );
  const words: string[] = [];
  for (let step: Node | undefined = schema; step !== undefined && step !== owner; step = step.parent)
    words.unshift(wordFor(step));
  if (owner?.kind !== 'Operation')
    return `${(owner && namedByNode(api).get(owner)?.name) ?? owner?.key ?? ''} ${words.join(' ')}`;
  const { operationId } = owner.fields;
  const route = `${owner.key} ${owner.parent?.key.replace(/\{[^}]*\}/g, '') ?? ''}`;
  return `${typeof operationId === 'string' && operationId !== '' ? operationId : route} ${words.join(' ')}`;
}

/** The schemas that have each name, or are given it in this run. */
const owners = memoize((api: Api) => {
  const byName = new Map<string, Node[]>();
  for (const { name, node } of namedSchemas(api)) addTo(byName, toFlatCase(name), node);
  return byName;
});

/** For each name, the next number to try after it, and for each schema the numbered name that it was given. */
const numbering = memoize((_api: Api) => ({ next: new Map<string, number>(), given: new Map<Node, string>() }));

/** A name that no other schema has, and that is not `avoided`: the first of the wishes that is free. */
export function freeTypeName(
  api: Api,
  schema: Node,
  wishes: readonly string[] = [naturalName(api, schema)],
  avoided = '',
): string {
  const isFree = (name: string): boolean =>
    toFlatCase(name) !== toFlatCase(avoided) &&
    (owners(api)
      .get(toFlatCase(name))
      ?.every(owner => owner === schema) ??
      true);
  const plain = wishes.map(wish =>
    toPascalCase(wish.normalize('NFD').replace(/[^ -~]/g, '')).replace(/^(?=\d|$)/, 'Model'),
  );
  const [base = 'Model'] = plain;
  let name = [...plain, `${base}Model`, `${base}Data`].find(isFree);
  const { next, given } = numbering(api);
  name ??= [given.get(schema) ?? ''].find(each => each.startsWith(base) && isFree(each));
  for (let number = next.get(toFlatCase(base)) ?? 2; name === undefined; number++) {
    if (isFree(`${base}${number}`)) given.set(schema, (name = `${base}${number}`));
    next.set(toFlatCase(base), number + 1);
  }
  addTo(owners(api), toFlatCase(name), schema);
  return name;
}
