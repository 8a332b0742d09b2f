// Writes a description of OpenAPI 2.0 as 3.0 has it, for the generators that read nothing older.
import { SCHEMA_KEYWORD } from '../cures/messages';
import { type Api, nodesOf } from '../document/api';
import { SECTIONS_2_0 } from '../document/components';
import { asText, isList, isObject, type JsonObject, valueAt } from '../document/json';
import { child, entries, type Node, resolve } from '../document/node';
import { operationsAt, parametersOf } from '../document/operations';
import { clone, cloneWith, entriesOf, type Entry, mapValues, objectOf, pick } from '../edit/data';

const FORMS = ['multipart/form-data', 'application/x-www-form-urlencoded'];

const STYLES: Readonly<Record<string, string | undefined>> = { ssv: 'spaceDelimited', pipes: 'pipeDelimited' };

const FLOWS: Readonly<Record<string, string | undefined>> = {
  application: 'clientCredentials',
  accessCode: 'authorizationCode',
};

function textsIn(list: unknown, otherwise: readonly string[]): readonly string[] {
  return isList(list) && list.length > 0 ? list.map(asText) : otherwise;
}

function isPayload({ fields }: Node): boolean {
  return fields.in === 'body' || fields.in === 'formData';
}

/** The keywords of a schema that 3.0 spells in another way. */
function respelled(schema: JsonObject): JsonObject {
  const { type, discriminator, 'x-nullable': nullable } = schema;
  return {
    ...(type === 'file' && { type: 'string', format: 'binary' }),
    ...(typeof discriminator === 'string' && { discriminator: { propertyName: discriminator } }),
    ...(typeof nullable === 'boolean' && { 'x-nullable': undefined, nullable }),
  };
}

class Upgrade {
  private readonly schemas: ReadonlySet<unknown>;

  constructor(private readonly api: Api) {
    this.schemas = new Set(nodesOf(api, 'Schema').map(({ value }) => value));
  }

  run(): unknown {
    const { root } = this.api;
    const section = (key: string, convert: (node: Node) => unknown): unknown =>
      child(root, key) && objectOf(entries(root, key).map(node => [node.key, convert(node)]));
    const components = objectOf([
      ['schemas', this.carried(root.fields.definitions)],
      ['parameters', section('parameters', node => (isPayload(node) ? undefined : this.parameter(node)))],
      ['responses', section('responses', node => this.response(node, this.produced(root)))],
      ['securitySchemes', section('securityDefinitions', node => this.securityScheme(node))],
    ]);
    const paths = mapValues(
      root.fields.paths,
      (value, key) => this.pathItem(child(child(root, 'paths'), key)) ?? this.carried(value),
    );
    const gone = ['swagger', 'host', 'basePath', 'schemes', 'consumes', 'produces', 'paths', ...SECTIONS_2_0.values()];
    return objectOf([
      ['openapi', '3.0.3'],
      ...this.without(root, gone),
      ['servers', this.servers(root)],
      ['paths', paths],
      ['components', components],
    ]);
  }

  /** A value as it is, but for the schemas and the references in it. */
  private carried(value: unknown): unknown {
    if (isList(value)) return value.map(item => this.carried(item));
    if (!isObject(value)) return value;
    const copy = mapValues(value, (item, key) =>
      key === '$ref' && typeof item === 'string' ? this.reference(item) : this.carried(item),
    );
    return this.schemas.has(value)
      ? objectOf([...new Map([...entriesOf(copy), ...Object.entries(respelled(value))])])
      : copy;
  }

  private reference(text: string): string {
    const moved = [...SECTIONS_2_0].reduce(
      (ref, [now, before]) => ref.replace(new RegExp(`^#/${before}/`), `#/components/${now}/`),
      text,
    );
    const [type = ''] = this.produced(this.api.root);
    return moved.replace(
      /^(#\/(?:components|paths\/[^/]+\/\w+)\/responses\/[^/]+)\/schema/,
      `$1/content/${type.replace('/', '~1')}/schema`,
    );
  }

  private without({ value }: Node, keys: readonly string[]): Entry[] {
    return entriesOf(this.carried(pick(value, key => !keys.includes(key))));
  }

  private produced({ fields }: Node): readonly string[] {
    return textsIn(fields.produces, textsIn(this.api.root.fields.produces, ['application/json']));
  }

  private servers({ fields }: Node): unknown {
    const { host, basePath = '' } = this.api.root.fields;
    if (host === undefined) return basePath === '' ? undefined : [{ url: basePath }];
    return textsIn(fields.schemes, ['https']).map(scheme => ({
      url: `${scheme}://${asText(host)}${asText(basePath)}`,
    }));
  }

  /** The keywords that stand directly on a parameter, a header or their items. */
  private simpleSchema(holder: unknown): JsonObject {
    const isKeyword = (key: string): boolean =>
      SCHEMA_KEYWORD.test(key) || key === '$ref' || key === 'x-nullable' || key.startsWith('x-enum');
    const schema = this.carried(pick(holder, isKeyword)) as JsonObject;
    const items = valueAt(holder, 'items');
    return cloneWith(schema, {
      ...respelled(schema),
      ...(isObject(items) && 'collectionFormat' in items && { items: this.simpleSchema(items) }),
    });
  }

  /** A list is joined by commas unless it says otherwise, which in 3.0 is the default only outside the query. */
  private serialisation({ fields }: Node): JsonObject {
    const format = asText(fields.collectionFormat ?? 'csv');
    if (fields.type !== 'array' || (fields.in !== 'query' && fields.in !== 'formData')) return {};
    return { style: STYLES[format] ?? 'form', explode: format === 'multi' };
  }

  private parameter(node: Node): unknown {
    if (node.ref !== undefined || !isObject(node.value)) return this.carried(node.value);
    const schema = 'type' in node.fields ? this.simpleSchema(node.value) : this.carried(node.fields.schema);
    const moved = entriesOf(node.value)
      .map(([key]) => key)
      .filter(key => SCHEMA_KEYWORD.test(key) || /^(?:schema|collectionFormat|x-nullable|x-enum.*)$/.test(key));
    return objectOf([...this.without(node, moved), ...Object.entries(this.serialisation(node)), ['schema', schema]]);
  }

  private parameters(owner: Node): unknown {
    const kept = entries(owner, 'parameters').filter(entry => !isPayload(resolve(entry) ?? entry));
    return kept.length === 0 ? undefined : kept.map(entry => this.parameter(entry));
  }

  private form(fields: readonly Node[], consumed: readonly string[]): JsonObject {
    const byName = (value: (field: Node) => unknown): JsonObject =>
      objectOf(fields.map(field => [asText(field.fields.name), value(field)]));
    const required = fields.filter(field => field.fields.required === true).map(field => field.fields.name);
    const properties = byName(field =>
      cloneWith(this.simpleSchema(field.value), { description: field.fields.description }),
    );
    const encoding = byName(field => (field.fields.type === 'array' ? this.serialisation(field) : undefined));
    const schema = { type: 'object', ...(required.length > 0 && { required }), properties };
    const fallback = FORMS.slice(...(fields.some(field => field.fields.type === 'file') ? [0, 1] : [1]));
    const types = textsIn(
      consumed.filter(type => FORMS.includes(type)),
      fallback,
    );
    const media = { schema, ...(Object.keys(encoding).length > 0 && { encoding }) };
    return {
      ...(required.length > 0 && { required: true }),
      content: objectOf(types.map(type => [type, clone(media)])),
    };
  }

  private body(payloads: readonly Node[], consumed: readonly string[]): unknown {
    const body = payloads.find(({ fields }) => fields.in === 'body');
    if (body === undefined) return payloads.length === 0 ? undefined : this.form(payloads, consumed);
    const content = objectOf(consumed.map(type => [type, { schema: this.carried(body.fields.schema ?? {}) }]));
    return objectOf([
      ['description', body.fields.description],
      ['required', body.fields.required],
      ['content', content],
    ]);
  }

  private response(node: Node, produced: readonly string[]): unknown {
    const target = resolve(node);
    // A shared response has the media types of the whole description.
    if (node.ref !== undefined && (target === undefined || produced.join() === this.produced(this.api.root).join()))
      return this.carried(node.value);
    const { schema, examples } = (target ?? node).fields;
    const media = (type: string): unknown =>
      objectOf([
        ['schema', this.carried(schema)],
        ['example', clone(valueAt(examples, type))],
      ]);
    const headers =
      child(target, 'headers') &&
      objectOf(entries(target, 'headers').map(header => [header.key, this.parameter(header)]));
    const content = schema === undefined ? undefined : objectOf(produced.map(type => [type, media(type)]));
    return objectOf([
      ...this.without(target ?? node, ['schema', 'examples', 'headers']),
      ['headers', headers],
      ['content', content],
    ]);
  }

  private pathItem(route: Node | undefined): unknown {
    if (route === undefined || route.ref !== undefined) return undefined;
    const converted = operationsAt(route).map((operation): Entry => {
      const { node } = operation;
      const consumed = textsIn(node.fields.consumes, textsIn(this.api.root.fields.consumes, ['application/json']));
      const responses = mapValues(node.fields.responses, (value, key) => {
        const response = child(child(node, 'responses'), key);
        return response === undefined ? this.carried(value) : this.response(response, this.produced(node));
      });
      const payloads = parametersOf(operation)
        .map(({ parameter }) => parameter)
        .filter(isPayload);
      return [
        node.key,
        objectOf([
          ...this.without(node, ['consumes', 'produces', 'schemes', 'parameters', 'responses']),
          ['servers', 'schemes' in node.fields ? this.servers(node) : undefined],
          ['parameters', this.parameters(node)],
          ['requestBody', this.body(payloads, consumed)],
          ['responses', responses],
        ]),
      ];
    });
    return objectOf([
      ...this.without(route, ['parameters', ...converted.map(([key]) => key)]),
      ['parameters', this.parameters(route)],
      ...converted,
    ]);
  }

  private securityScheme(node: Node): unknown {
    const { type, flow, authorizationUrl, tokenUrl, scopes = {} } = node.fields;
    if (type === 'basic') return cloneWith(node.value, { type: 'http', scheme: 'basic' });
    if (type !== 'oauth2') return clone(node.value);
    const flows = objectOf([
      [FLOWS[asText(flow)] ?? asText(flow), objectOf(Object.entries({ authorizationUrl, tokenUrl, scopes }))],
    ]);
    return objectOf([...this.without(node, ['flow', 'authorizationUrl', 'tokenUrl', 'scopes']), ['flows', flows]]);
  }
}

/** The description as 3.0, or nothing if it joins a list by tabs, for which 3.0 has no style. */
export function upgraded(api: Api): unknown {
  return nodesOf(api, 'Parameter').some(({ fields }) => fields.collectionFormat === 'tsv')
    ? undefined
    : new Upgrade(api).run();
}
