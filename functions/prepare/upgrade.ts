// Writes a description of OpenAPI 2.0 as 3.0 has it, for the generators that read nothing older.
import { freeTypeName } from '../advice/type-name';
import { FLOWS } from '../cures/leftovers';
import { type Api, nodesOf } from '../document/api';
import { SECTIONS_2_0 } from '../document/components';
import { asText, isList, isObject, type JsonObject, keysOf, valueAt, valueAtPath } from '../document/json';
import { formatRef } from '../document/locator';
import { allEntries, closest, type Node, resolve } from '../document/node';
import { operationsAt, parametersOf } from '../document/operations';
import { withSpellingsOf } from '../document/spelling';
import { cloneWith, entriesOf, type Entry, fill, mapValues, objectOf, overlaid, pick } from '../edit/data';
import { describe } from '../report/text';
import { addTo } from '../support/collections';
import {
  hasInnerList,
  isOfTheSchema,
  isTuple,
  needsText,
  schemaOfKeywords,
  serialisationOf,
  upgradedSchema,
} from './upgrade-schemas';

export interface Upgraded {
  readonly data: unknown;
  /** What 3.0 cannot say as exactly, with the words for what was done. */
  readonly loosened: ReadonlyMap<Node, string>;
}

function textsIn(list: unknown, otherwise: readonly string[]): readonly string[] {
  const texts = [list ?? []].flat().map(asText).filter(Boolean);
  return texts.length > 0 ? texts : otherwise;
}

function isPayload({ fields }: Node): boolean {
  return fields.in === 'body' || fields.in === 'formData';
}

function isExtension(key: string): boolean {
  return key.startsWith('x-');
}

/** The path of every map and list in the data. */
function pathsIn(data: object): Map<unknown, readonly string[]> {
  const paths = new Map<unknown, readonly string[]>([[data, []]]);
  for (const [value, path] of paths) {
    for (const [key, inner] of Object.entries(value as object) as [string, unknown][])
      if (typeof inner === 'object' && inner !== null && !paths.has(inner)) paths.set(inner, [...path, key]);
  }
  return paths;
}

class Upgrade {
  /** By their data, the objects that 3.0 writes in another way, wherever they stand. */
  private readonly nodes: ReadonlyMap<unknown, Node>;
  /** What each map and list of the original has become. */
  private readonly copies = new Map<unknown, object[]>();
  /** The objects with a `$ref` in the copy, which is written once every target has its place. */
  private readonly referring: Record<string, unknown>[] = [];
  private readonly loosened = new Map<Node, string>();

  constructor(private readonly api: Api) {
    const kinds = ['Schema', 'Parameter', 'Header', 'Response', 'PathItem', 'SecurityScheme'] as const;
    this.nodes = new Map(kinds.flatMap(kind => nodesOf(api, kind)).map(node => [node.value, node]));
  }

  run(): Upgraded {
    const { root } = this.api;
    const { definitions, parameters, responses, securityDefinitions, paths } = root.fields;
    const isShared = (key: string): boolean => !isPayload(resolve(this.nodes.get(valueAt(parameters, key))) ?? root);
    const components = objectOf([
      ['schemas', this.converted(definitions)],
      ['parameters', parameters && this.converted(pick(parameters, isShared))],
      ['responses', this.converted(responses)],
      ['securitySchemes', this.converted(securityDefinitions)],
    ]);
    const gone = ['swagger', 'host', 'basePath', 'schemes', 'consumes', 'produces', 'paths', ...SECTIONS_2_0.values()];
    const data = overlaid(
      { openapi: '3.0.3' },
      overlaid(this.without(root, gone), {
        servers: this.servers(root),
        paths: this.converted(paths ?? {}),
        components,
      }),
    );
    this.copies.set(root.value, [data]);
    this.redirect(data, components);
    return { data, loosened: this.loosened };
  }

  /** Leads each reference to where its target now stands. A schema that is no longer written anywhere becomes a component. */
  private redirect(data: object, components: Record<string, unknown>): void {
    const { locator, root } = this.api;
    const targets = new Map<Record<string, unknown>, Node | undefined>();
    const added: Entry[] = [];
    for (const holder of this.referring) {
      const target = locator.locate(root.file, asText(holder.$ref));
      targets.set(holder, target);
      if (target?.kind === 'Schema' && isObject(target.value) && !this.copies.has(target.value))
        added.push([freeTypeName(this.api, target), this.converted(target.value)]);
    }
    if (added.length > 0)
      fill(components, [
        ['schemas', overlaid(components.schemas, objectOf(added))],
        ...entriesOf(components).filter(([key]) => key !== 'schemas'),
      ]);
    const paths = pathsIn(data);
    const homeOf = (node: Node | undefined): readonly string[] | undefined => {
      const own =
        node &&
        this.copies
          .get(node.value)
          ?.map(copy => paths.get(copy))
          .find(Boolean);
      const above = own === undefined && node !== undefined ? homeOf(node.parent) : undefined;
      return (
        own ??
        (above && node && valueAtPath(data, [...above, node.key]) !== undefined ? [...above, node.key] : undefined)
      );
    };
    for (const [holder, target] of targets) {
      const home = homeOf(target);
      const ref = asText(holder.$ref);
      const isEncoded = /%7B/i.test(ref);
      if (home !== undefined)
        holder.$ref = isEncoded
          ? formatRef('', '', home).replace(/[{} ]/g, encodeURIComponent)
          : formatRef('', '', home);
      else
        holder.$ref = [...SECTIONS_2_0].reduce(
          (text, [now, old]) => text.replace(new RegExp(`^#/${old}/`), `#/components/${now}/`),
          ref,
        );
    }
  }

  private remember<T extends object>(original: unknown, copy: T): T {
    addTo(this.copies, original, copy);
    if (typeof valueAt(copy, '$ref') === 'string') this.referring.push(copy as Record<string, unknown>);
    return copy;
  }

  private converted(value: unknown): unknown {
    if (isList(value))
      return this.remember(
        value,
        withSpellingsOf(
          value,
          value.map(item => this.converted(item)),
        ),
      );
    if (!isObject(value)) return value;
    const node = this.nodes.get(value);
    if (node?.kind === 'Schema' && isTuple(value))
      this.loosened.set(node, `wrote the tuple ${describe(node)} as a list`);
    return this.remember(value, node === undefined ? this.without({ value }, []) : this.object(node));
  }

  private object(node: Node): JsonObject {
    if (node.kind === 'Schema') return upgradedSchema(this.without(node, []));
    if (node.kind === 'PathItem') return this.pathItem(node);
    if (node.kind === 'Response') return this.response(node, this.produced(node));
    if (node.ref !== undefined) return this.without(node, []);
    return node.kind === 'SecurityScheme' ? this.securityScheme(node) : this.parameter(node);
  }

  /** An object without some keys, and with all else converted. */
  private without({ value }: Pick<Node, 'value'>, keys: readonly string[]): Record<string, unknown> {
    return mapValues(value, (item, key) => (keys.includes(key) ? undefined : this.converted(item)));
  }

  /** The media types of the operation in which a node is written, or else those of the description. */
  private mediaTypes(node: Node, key: 'consumes' | 'produces'): readonly string[] {
    const operation = closest(node, ({ kind }) => kind === 'Operation');
    return textsIn(operation?.fields[key], textsIn(this.api.root.fields[key], ['application/json']));
  }

  private produced(node: Node): readonly string[] {
    return this.mediaTypes(node, 'produces');
  }

  private servers({ fields }: Node): unknown {
    const [host, basePath] = [asText(this.api.root.fields.host ?? ''), asText(this.api.root.fields.basePath ?? '')];
    const base = basePath === '' || basePath.startsWith('/') ? basePath : `/${basePath}`;
    if (host === '') return base === '' ? undefined : [{ url: base }];
    return textsIn(fields.schemes, ['https']).map(scheme => ({ url: `${scheme}://${host}${base}` }));
  }

  private schemaOf(node: Node): unknown {
    const { fields } = node;
    if (!('type' in fields)) return this.converted(fields.schema);
    if (needsText(fields) || hasInnerList(fields))
      this.loosened.set(
        node,
        `made ${needsText(fields) ? '' : 'each item of '}${describe(node)} a text that you join yourself, since 3.0 has no style for it`,
      );
    return schemaOfKeywords(
      this.without(
        { value: pick(fields, key => isOfTheSchema(key) || key === 'in' || key === 'collectionFormat') },
        [],
      ),
    );
  }

  private parameter(node: Node): JsonObject {
    const moved = node.keys.filter(key => isOfTheSchema(key) || key === 'schema' || key === 'collectionFormat');
    return overlaid(this.without(node, moved), { ...serialisationOf(node.fields), schema: this.schemaOf(node) });
  }

  private parameters(owner: Node): unknown {
    const kept = allEntries(owner, 'parameters').filter(entry => !isPayload(resolve(entry) ?? entry));
    return kept.length === 0 ? undefined : kept.map(({ value }) => this.converted(value));
  }

  private form(fields: readonly Node[]): JsonObject {
    const byName = (value: (field: Node) => unknown): JsonObject =>
      objectOf(fields.map(field => [asText(field.fields.name), value(field)]));
    const required = fields.filter(field => field.fields.required === true).map(field => asText(field.fields.name));
    const properties = byName(field => {
      const notes = pick(field.value, key => key === 'description' || (isExtension(key) && !isOfTheSchema(key)));
      return this.remember(notes, overlaid(this.schemaOf(field), this.without({ value: notes }, [])));
    });
    const encoding = byName(field =>
      'style' in serialisationOf(field.fields) ? serialisationOf(field.fields) : undefined,
    );
    const schema = { type: 'object', ...(required.length > 0 && { required }), properties };
    return { schema, ...(keysOf(encoding).length > 0 && { encoding }) };
  }

  private body(payloads: readonly Node[], consumed: readonly string[]): unknown {
    const body = payloads.find(({ fields }) => fields.in === 'body');
    if (body !== undefined) {
      const content = objectOf(consumed.map(type => [type, { schema: this.converted(body.fields.schema ?? {}) }]));
      const notes = pick(body.value, key => key === 'description' || key === 'required' || isExtension(key));
      return overlaid(this.without({ value: notes }, []), { content });
    }
    const hasFile = payloads.some(({ fields }) => fields.type === 'file' || valueAt(fields.items, 'type') === 'file');
    const forms = consumed.filter(type => /^\s*(?:multipart\/|application\/x-www-form-urlencoded)/i.test(type));
    const types = textsIn(forms, [hasFile ? 'multipart/form-data' : 'application/x-www-form-urlencoded']);
    return {
      ...(payloads.some(({ fields }) => fields.required === true) && { required: true }),
      content: objectOf(types.map(type => [type, this.form(payloads)])),
    };
  }

  /** A response that is shared by `$ref` is written out where the media types differ from those at its own place. */
  private response(node: Node, produced: readonly string[]): JsonObject {
    const target = resolve(node);
    if (target === undefined || (target !== node && produced.join() === this.produced(target).join()))
      return this.without(node, []);
    const { schema, examples } = target.fields;
    const shown = isObject(examples) ? keysOf(examples) : [];
    const types = schema === undefined ? shown : produced;
    const media = (type: string): unknown =>
      objectOf([
        ['schema', this.converted(schema)],
        ['example', this.converted(valueAt(examples, type))],
      ]);
    const others = pick(examples, type => !types.includes(type));
    return overlaid(this.without(target, ['schema', 'examples']), {
      content: types.length === 0 ? undefined : objectOf(types.map(type => [type, media(type)])),
      ...(keysOf(others).length > 0 && { 'x-examples': this.converted(others) }),
    });
  }

  private pathItem(route: Node): JsonObject {
    const own = operationsAt(route).filter(({ node }) => node.parent === route);
    const converted = own.map((operation): Entry => {
      const { node } = operation;
      const payloads = parametersOf(operation)
        .map(({ parameter }) => parameter)
        .filter(isPayload);
      const copy = overlaid(this.without(node, ['consumes', 'produces', 'schemes', 'parameters', 'responses']), {
        servers: textsIn(node.fields.schemes, []).length > 0 ? this.servers(node) : undefined,
        parameters: this.parameters(node),
        ...(payloads.length > 0 && { requestBody: this.body(payloads, this.mediaTypes(node, 'consumes')) }),
        responses: this.converted(node.fields.responses ?? {}),
      });
      return [node.key, this.remember(node.value, copy)];
    });
    const rest = this.without(route, ['parameters', ...converted.map(([key]) => key)]);
    return overlaid(rest, objectOf([['parameters', this.parameters(route)], ...converted]));
  }

  private securityScheme(node: Node): JsonObject {
    const { type, flow, authorizationUrl, tokenUrl, scopes = {} } = node.fields;
    if (type === 'basic') return cloneWith(node.value, { type: 'http', scheme: 'basic' });
    if (type !== 'oauth2' || flow === undefined) return this.without(node, []);
    const details = objectOf(Object.entries({ authorizationUrl, tokenUrl, scopes }));
    const flows = objectOf([[FLOWS.get(asText(flow)) ?? asText(flow), details]]);
    return overlaid(this.without(node, ['flow', 'authorizationUrl', 'tokenUrl', 'scopes']), { flows });
  }
}

export function upgraded(api: Api): Upgraded {
  return new Upgrade(api).run();
}
