// Cures for names that are not on the wire: those of schemas, operations, tags and path variables.
import { renameComponent } from '../advice/component-key';
import { freeTypeName } from '../advice/type-name';
import { type Api, nodesOf, nodesWith } from '../document/api';
import { asText, isList, isObject, keysOf } from '../document/json';
import { at, entries, type Node, resolve } from '../document/node';
import { operations } from '../document/operations';
import { tagsOf } from '../generators/description/endpoints';
import { lowerFirst } from '../generators/names/spelling';
import { valueNames } from '../generators/names/suggest';
import { toFlatCase, toPascalCase } from '../naming/case';
import { uniqueNames } from '../naming/unique';
import type { Edit } from '../report/finding';
import { describe, describeOperation, quote } from '../report/text';
import { mergedParts } from '../schema/merging';
import { isSectionEntry } from '../schema/named';
import { addTo } from '../support/collections';
import { memoize } from '../support/memoize';
import { changing, type Cure, editsOf, type Remedy, remedyFrom, removingKeys, valueOf } from './cure';
import { mappingsBeforeRenaming } from './mappings';
import { withoutEnum } from './values';

/** A name in ASCII. A character of another script becomes its code point, which nothing else can change. */
export function inAscii(name: string): string {
  const unaccented = name.normalize('NFD').replace(/(?<=[A-Za-z])\p{M}/gu, '');
  return unaccented.replace(/[^ -~]/gu, character => ` u${character.codePointAt(0)?.toString(16) ?? ''} `);
}

function requirementsOf(api: Api, scheme: string, name: string): Edit[] {
  return [api.root, ...nodesOf(api, 'Operation')].flatMap(node =>
    (isList(node.fields.security) ? node.fields.security : []).flatMap((requirement, index): Edit[] =>
      isObject(requirement) && keysOf(requirement).includes(scheme)
        ? [{ op: 'rename', at: at(node, 'security', index, scheme), key: name }]
        : [],
    ),
  );
}

function renaming(api: Api, component: Node): Remedy | undefined {
  const isComponent = component.parent?.parent?.kind === 'Components' || isSectionEntry(component);
  // The discriminator of 2.0 has no mapping.
  if (
    !isComponent ||
    (api.version === '2.0' && mergedParts(component).some(({ keys }) => keys.includes('discriminator')))
  )
    return undefined;
  const mapping = mappingsBeforeRenaming(api).get(component);
  if (mapping !== undefined) return mapping;
  const isValid = /^[\w.-]+$/.test(component.key);
  const name = freeTypeName(api, component, [inAscii(component.key)], isValid ? component.key : '');
  const remedy = remedyFrom(renameComponent(api, component, name), at(component));
  const more = component.kind === 'SecurityScheme' ? requirementsOf(api, component.key, name) : [];
  return remedy && { ...remedy, edits: [...remedy.edits, ...more] };
}

export const renameIt: Cure = ({ api, node, key }) => (key === '' ? renaming(api, node) : undefined);

export const renameTarget: Cure = ({ api, node }) => {
  const { target } = node;
  if (target === undefined || !/^[\w.-]+$/.test(target.key)) return target && renaming(api, target);
  return changing(node, { $ref: decodeURIComponent(node.ref ?? '') }, `decoded the $ref of ${describe(node)}`);
};

/** By its letters and digits, the operation that has each id, or is given it in this round. */
const operationIds = memoize(
  (api: Api) =>
    new Map(
      nodesWith(api, 'Operation', 'operationId').map(node => [toFlatCase(asText(node.fields.operationId)), node]),
    ),
);

const operationByNode = memoize(
  (api: Api) =>
    new Map(
      operations(api)
        .map(each => [each.node, each] as const)
        .reverse(),
    ),
);

/** By `operationId`, the operations and the links that have it. */
const holdersOfIds = memoize((api: Api) => {
  const holders = new Map<unknown, Node[]>();
  for (const kind of ['Operation', 'Link'] as const)
    for (const node of nodesWith(api, kind, 'operationId')) addTo(holders, node.fields.operationId, node);
  return holders;
});

/** The new id is made of the operation's own words, so that no other operation bears on it. */
export const renameOperation: Cure = ({ api, node, key }) => {
  const operation = key === 'tags' ? undefined : operationByNode(api).get(node);
  if (operation === undefined) return undefined;
  const old = asText(node.fields.operationId);
  const route = inAscii(operation.route.key.replaceAll('{', ' by ').replace(/(?<=.)\/$/, ' index'));
  const words = old.replace(/[^ -~]/g, ' ');
  const wishes = [
    `${operation.method} ${route}`,
    `${operation.method} ${words} ${route}`,
    `call ${operation.method} ${route} operation`,
  ];
  const isPlain = /[A-Za-z]/.test(words) && !toFlatCase(words).startsWith(operation.method.toLowerCase());
  const taken = operationIds(api);
  const id = [...(isPlain ? [`${operation.method} ${words}`] : []), ...wishes]
    .map(wish => lowerFirst(toPascalCase(wish)))
    .find(wish => !taken.has(toFlatCase(wish)));
  if (id === undefined) return undefined;
  taken.set(toFlatCase(id), node);
  const holders = holdersOfIds(api).get(old) ?? [];
  const links = holders[1]?.kind === 'Operation' ? [] : holders.filter(({ kind }) => kind === 'Link');
  return {
    edits: [node, ...links].flatMap(holder => editsOf(holder, { operationId: id })),
    note: `gave ${describeOperation(operation, node)} the operationId ${quote(id)}`,
  };
};

function renamingTag(api: Api, value: string, name: string): Remedy {
  const users = [
    ...new Set(
      operations(api)
        .filter(operation => tagsOf(operation).includes(value))
        .map(({ node }) => node),
    ),
  ];
  const listed = entries(api.root, 'tags');
  const declarations = listed.some(({ fields }) => fields.name === name)
    ? []
    : listed.filter(({ fields }) => fields.name === value);
  const edits = [
    ...users.flatMap(node =>
      editsOf(node, { tags: [...new Set((node.fields.tags as unknown[]).map(tag => (tag === value ? name : tag)))] }),
    ),
    ...declarations.flatMap(node => editsOf(node, { name })),
  ];
  return { edits, note: `wrote ${quote(name)} for the tag ${quote(value)}` };
}

export const renameTag: Cure = ({ api, key, value, partner }) => {
  if (key !== 'tags' || typeof value !== 'string') return undefined;
  return renamingTag(api, value, partner === undefined ? `tag ${value}` : asText(valueOf(partner)));
};

/** For two tags that are to stay apart. */
export const numberTag: Cure = ({ api, value }) => {
  const all = [...new Set(operations(api).flatMap(tagsOf))];
  return typeof value === 'string' ? renamingTag(api, value, `${value} ${all.indexOf(value) + 1}`) : undefined;
};

export const keepFirstTag: Cure = ({ node }) =>
  changing(node, { tags: (node.fields.tags as unknown[]).slice(0, 1) }, `kept only the first tag of ${describe(node)}`);

export const tagAsWebhook: Cure = ({ node }) =>
  changing(node, { tags: ['webhook events'] }, `gave ${describe(node)} a tag of its own`);

export const markInternal: Cure = ({ node }) =>
  changing(node, { 'x-internal': true }, `left ${describe(node)} out of the generated code`);

/** For the values of which no name suggests itself. */
export const nameValuesByCode: Cure = ({ node, key }) => {
  const values = node.fields.enum;
  if (
    key !== 'enum' ||
    !isList(values) ||
    node.keys.includes('x-enum-varnames') ||
    values.some(value => typeof value === 'object')
  )
    return undefined;
  const texts = values.map(value => inAscii(asText(value)).trim() || 'blank');
  const names = valueNames(texts, '') ?? uniqueNames(texts.map(() => 'VALUE'));
  return changing(node, { 'x-enum-varnames': names }, `named the values of ${describe(node)}`);
};

export const dropCollidingEnum: Cure = ({ api, node, key }) => (key === 'enum' ? withoutEnum(api, node) : undefined);

export const dropNotes: Cure = ({ node }) => removingKeys(node, 'description', 'example', 'examples');

/** Names of headers have no case on the wire. */
export const dropTwinHeader: Cure = ({ node, partner }) => {
  const headers = resolve(node.parent);
  return headers && node.key.toLowerCase() === partner?.node.key.toLowerCase()
    ? removingKeys(headers, node.key)
    : undefined;
};
