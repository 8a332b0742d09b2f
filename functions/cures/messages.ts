// Cures for parameters, bodies and responses.

import { extract } from '../advice/extract';
import { freeTypeName, naturalName } from '../advice/type-name';
import { at, child, resolve } from '../document/node';
import { clone } from '../edit/data';
import { isOfType, schemaOf } from '../generators/description/media';
import { describe, quote } from '../report/text';
import { changing, type Cure, faithful, loosening, remedyFrom } from './cure';
import { replacing } from './shapes';
import { typeFields } from './values';

/** Whatever a parameter or a header holds, it is text on the wire. */
export const addTextSchema: Cure = ({ node }) =>
  changing(node, { schema: { type: 'string' } }, `gave ${describe(node)} the type string`);

/** JSON is among the media types that a range stands for. */
export const addJsonToRange: Cure = ({ node }) => {
  const content = node.kind === 'MediaType' ? node.parent : undefined;
  const range = content?.children.find(({ key }) => /^(?:\*|application)\/\*(?:\+json)?$/.test(key));
  if (
    content === undefined ||
    range === undefined ||
    content.children.some(media => isOfType(media, ['application/json']))
  )
    return undefined;
  const schema = resolve(schemaOf(range));
  if (schema === undefined || schema.fields.format === 'binary') return undefined;
  const edits = [
    { op: 'add', at: at(content, 'application/json'), value: clone(range.value), after: range.key },
  ] as const;
  return {
    edits,
    note: `added "application/json" beside ${quote(range.key)} in ${describe(content.parent ?? content)}`,
  };
};

export const takeText: Cure = found => {
  const schema = found.node.kind === 'Schema' ? found.node : schemaOf(found.node);
  return schema && replacing(found, schema, { type: 'string' }, 'take any text');
};

export const makeBodyOptional: Cure = ({ node }) =>
  changing(node, { required: false }, `made ${describe(node)} optional`);

function statusFor(key: string): string {
  return /^[1-5](?:\d\d|xx)/i.exec(key.trim())?.[0].toUpperCase() ?? (/^default$/i.test(key.trim()) ? 'default' : '');
}

export const correctStatus = faithful(({ node }) => {
  const key = statusFor(node.key);
  if (key === '' || node.parent?.children.some(other => other !== node && statusFor(other.key) === key) !== false)
    return undefined;
  return { edits: [{ op: 'rename', at: at(node), key }], note: `wrote ${key} for the status of ${describe(node)}` };
});

/** The generator takes no property that may be null for the key of a page. */
export const letPageBeNull: Cure = ({ api, partner }) => {
  const property = partner?.node;
  return (
    property &&
    loosening(
      property,
      changing(property, typeFields(api, String(property.type), true), `let ${describe(property)} be null`),
    )
  );
};

/** The name that suggests itself is the one that the generator gives the other enum. */
export const nameParameterEnum: Cure = ({ api, node, place }) =>
  remedyFrom(extract(api, node, freeTypeName(api, node, [`${naturalName(api, node)} choice`])), place);

export const nameParameterSchema: Cure = ({ api, node, place }) => {
  const schema = child(node, 'schema');
  return schema && remedyFrom(extract(api, schema), place);
};
