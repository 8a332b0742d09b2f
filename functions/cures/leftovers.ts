// Cures for what is left from OpenAPI 2.0 in a later description, and for a style that OpenAPI calls by another name.
import { asText, isList, isObject, type JsonObject } from '../document/json';
import { child, type Node } from '../document/node';
import { clone, objectOf, pick } from '../edit/data';
import { describe, snippet } from '../report/text';
import { changing, type Cure, faithful, loosening } from './cure';

/** The keywords that 2.0 writes directly on a parameter or a header. */
export const SCHEMA_KEYWORD =
  /^(?:type|format|items|default|enum|pattern|multipleOf|uniqueItems|(?:exclusiveM|m)(?:in|ax)imum|(?:min|max)(?:Length|Items))$/;

const STYLES = new Map<string, JsonObject>([
  ['csv', { style: 'form', explode: false }],
  ['simple', { style: 'form', explode: false }],
  ['comma', { style: 'form', explode: false }],
  ['commadelimited', { style: 'form', explode: false }],
  ['commaseparated', { style: 'form', explode: false }],
  ['multi', { style: 'form', explode: true }],
  ['ssv', { style: 'spaceDelimited', explode: false }],
  ['spacedelimited', { style: 'spaceDelimited', explode: false }],
  ['pipes', { style: 'pipeDelimited', explode: false }],
  ['pipedelimited', { style: 'pipeDelimited', explode: false }],
]);

/** The `style` and `explode` for a way to join a list, or nothing if the place has none for it. */
function styleFor({ kind, fields }: Node, joint: unknown): JsonObject | undefined {
  const known = STYLES.get(
    asText(joint)
      .toLowerCase()
      .replace(/[^a-z]/g, ''),
  );
  const hasStyles = kind === 'Encoding' || fields.in === 'query' || (fields.in === 'cookie' && known?.style === 'form');
  if (known === undefined || !hasStyles) return known?.style === 'form' ? { style: undefined } : undefined;
  return 'explode' in fields ? { style: known.style } : known;
}

/** For `collectionFormat: pipes`, and for `style: commaDelimited`. */
export const translateStyle = faithful(({ api, node, key, value }) => {
  const isJoint = key === 'style' || (key === 'collectionFormat' && !node.keys.includes('style'));
  const style = isJoint && api.version !== '2.0' && node.kind !== 'Schema' ? styleFor(node, value) : undefined;
  const words = style?.style === undefined ? 'the usual style' : snippet(style);
  return (
    style && changing(node, { [key]: undefined, ...style }, `wrote ${words} for the "${key}" of ${describe(node)}`)
  );
});

/** For a joint that no style has there, such as a tab, or a pipe in a path. */
export const joinedAsText: Cure = ({ node, key, value }) => {
  if (key !== 'collectionFormat' || !/^(?:ssv|tsv|pipes)$/.test(asText(value)) || node.kind === 'Schema')
    return undefined;
  const gone = node.keys.filter(each => each === key || SCHEMA_KEYWORD.test(each)).map(each => [each, undefined]);
  const changes = { ...(Object.fromEntries(gone) as JsonObject), schema: { type: 'string' } };
  return loosening(
    child(node, 'schema') ?? node,
    changing(node, changes, `made ${describe(node)} a text that you join yourself`),
  );
};

export const keywordsIntoSchema = faithful(({ api, node }) => {
  const isHolder = (node.kind === 'Parameter' || node.kind === 'Header') && api.version !== '2.0';
  const schema = pick(node.value, key => SCHEMA_KEYWORD.test(key));
  if (!isHolder || 'schema' in node.fields || 'content' in node.fields || Object.keys(schema).length === 0)
    return undefined;
  const { collectionFormat } = node.fields;
  const style = collectionFormat === undefined || 'style' in node.fields ? {} : styleFor(node, collectionFormat);
  const gone = Object.fromEntries(Object.keys(schema).map(key => [key, undefined]));
  return (
    style &&
    changing(
      node,
      { ...gone, collectionFormat: undefined, ...style, schema },
      `moved the type of ${describe(node)} under "schema"`,
    )
  );
});

/** A response of 2.0 in a later description. */
export const schemaIntoContent: Cure = ({ api, node, key, value }) => {
  if (node.kind !== 'Response' || key !== 'schema' || api.version === '2.0' || 'content' in node.fields)
    return undefined;
  const produced = node.parent?.parent?.fields.produces ?? api.root.fields.produces;
  const types = isList(produced) && produced.length > 0 ? produced.map(asText) : ['application/json'];
  const content = objectOf(types.map(type => [type, { schema: clone(value) }]));
  return changing(node, { schema: undefined, content }, `moved the schema of ${describe(node)} under "content"`);
};

export const hostIntoServers = faithful(({ api, node, key }) => {
  const { host, basePath, schemes } = node.fields;
  if (
    node.kind !== 'Root' ||
    api.version === '2.0' ||
    !/^(?:host|basePath|schemes)$/.test(key) ||
    'servers' in node.fields
  )
    return undefined;
  const base = asText(basePath ?? '').replace(/^(?=[^/])/, '/');
  const starts = [schemes ?? 'https'].flat().map(scheme => `${asText(scheme)}://`);
  const urls = typeof host === 'string' && host !== '' ? starts.map(start => start + host + base) : [base];
  const servers = urls.filter(Boolean).map(url => ({ url }));
  const changes = { host: undefined, basePath: undefined, schemes: undefined, servers };
  return servers.length === 0
    ? undefined
    : changing(node, changes, 'wrote "host", "basePath" and "schemes" as "servers"');
});

/** The flows of OAuth 2 that 3.0 calls by another name. */
export const FLOWS = new Map([
  ['application', 'clientCredentials'],
  ['accessCode', 'authorizationCode'],
]);

export const translateScheme = faithful(({ api, node }) => {
  const { type, flow, flows, authorizationUrl, tokenUrl, scopes } = node.fields;
  if (node.kind !== 'SecurityScheme' || api.version === '2.0') return undefined;
  const note = `wrote ${describe(node)} as OpenAPI 3 does`;
  if (type === 'basic') return changing(node, { type: 'http', scheme: 'basic' }, note);
  if (type !== 'oauth2' || typeof flow !== 'string' || isObject(flows)) return undefined;
  const details = objectOf(Object.entries({ authorizationUrl, tokenUrl, scopes: scopes ?? {} }));
  const gone = { flow: undefined, authorizationUrl: undefined, tokenUrl: undefined, scopes: undefined };
  return changing(node, { ...gone, flows: { [FLOWS.get(flow) ?? flow]: details } }, note);
});
