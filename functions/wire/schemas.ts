// What each schema states about the wire. It is copied out of the description, which a fix may then change.
import { type Api, schemasWith } from '../document/api';
import { isList, isObject, keysOf, valueAt } from '../document/json';
import { allEntries, child, type Node } from '../document/node';
import { isAddress, stemOf } from '../document/sources';
import { spellingAt } from '../document/spelling';
import { flagUnder, nameUnder, namesUnder, type Value, valueUnder, wordUnder } from './values';

export interface Discriminator {
  readonly property: string;
  /** By value, the variant that the mapping names, or nothing where it names no schema. */
  readonly mapping: ReadonlyMap<string, Schema | undefined>;
}

export interface Xml {
  readonly name: string | undefined;
  /** Its namespace and prefix, and whether it is an attribute, text or a wrapped list. */
  readonly form: string;
}

/** The keywords of one schema, without what it takes from others. */
export interface Schema {
  readonly node?: Node;
  /** That of a component or a file. */
  name?: string | undefined;
  /** Whether its type is malformed, or lies behind a broken reference, so that any reading of it may be right. */
  isUnclear?: boolean;
  types?: readonly string[];
  isNullable?: boolean;
  values?: readonly Value[];
  default?: Value;
  isBinary?: boolean;
  /** Whether its format says that 32 bits are too few, which generators assume of an integer without one. */
  isLong?: boolean;
  isReadOnly?: boolean;
  required?: readonly string[];
  properties?: ReadonlyMap<string, Schema>;
  /** The schema of further properties, or `false` if there may be none. */
  further?: Schema | false;
  items?: Schema;
  target?: Schema;
  allOf?: readonly Schema[];
  unions?: readonly (readonly Schema[])[];
  discriminator?: Discriminator | undefined;
  /** The value by which a discriminator of 2.0 knows it, if that is not its name. */
  discriminatorValue?: string | undefined;
  xml?: Xml;
}

export const UNCLEAR: Schema = { isUnclear: true };

const TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object'];

function typeOf(value: unknown): string {
  if (isList(value)) return 'array';
  return Number.isInteger(value) ? 'integer' : typeof value;
}

function readType(schema: Schema, { fields }: Node): void {
  const written = [fields.type].flat().map(name => (name === null ? 'null' : name === 'file' ? 'string' : name));
  const types = TYPES.filter(type => written.includes(type));
  if (written.includes('null')) schema.isNullable = true;
  if (fields.type === 'file') schema.isBinary = true;
  const isMalformed = fields.type === null || written.some(name => name !== 'null' && !types.includes(name as string));
  if (isMalformed || written.length === 0) schema.isUnclear = true;
  else schema.types = types;
}

function readValues(schema: Schema, { fields }: Node): void {
  const list = isList(fields.enum) && !('const' in fields) ? fields.enum : undefined;
  const holder = list ?? fields;
  const all = list === undefined ? ['const' in fields ? 'const' : 'enum'] : Object.keys(list);
  // Among texts, YAML's NULL is more likely a word than null.
  const keys = all.filter(
    key => valueAt(holder, key) !== null || (fields.type === 'string' && spellingAt(holder, key) === 'NULL'),
  );
  const types = [...new Set(keys.map(key => typeOf(valueAt(holder, key) ?? '')))];
  if (all.length === 0 || (list === undefined && !('const' in fields))) {
    schema.isUnclear = true;
    return;
  }
  if (keys.length > 0) schema.values = keys.map(key => valueUnder(holder, key));
  if (schema.types === undefined || keys.length === 0) {
    schema.types = types;
    if (keys.length < all.length) schema.isNullable = true;
  }
  const fits = (type: string): boolean =>
    schema.types?.some(each => each === type || (each === 'number' && type === 'integer')) === true;
  if (!types.every(fits)) schema.isUnclear = true;
}

function readXml({ version }: Api, { fields }: Node, isForList: boolean): Xml {
  const nodeType = version === '3.2' ? wordUnder(fields, 'nodeType') : '';
  const form = [
    (nodeType === 'attribute' || flagUnder(fields, 'attribute') === true) && 'attribute',
    isForList && (nodeType === 'element' || flagUnder(fields, 'wrapped') === true) && 'wrapped',
    (nodeType === 'text' || nodeType === 'cdata' || (nodeType === 'none' && !isForList)) && nodeType,
    nameUnder(fields, 'prefix'),
    nameUnder(fields, 'namespace'),
  ];
  return { name: nameUnder(fields, 'name') || undefined, form: form.filter(Boolean).join(' ') };
}

/** A member of a union that says only `nullable: true` is meant for null alone. */
function isNullMark({ parent, keys }: Node): boolean {
  const isMember = parent?.key === 'oneOf' || parent?.key === 'anyOf';
  return (
    isMember &&
    keys.some(key => key.endsWith('nullable')) &&
    keys.every(key => /nullable$|^(?:description|title|x-.*)$/.test(key))
  );
}

/** Bundlers and generators name a schema of another file after its key, or after the file. */
function nameOf({ parent, key, file }: Node): string | undefined {
  if (parent === undefined) return stemOf(file.source);
  const isSection =
    (parent.key === 'schemas' && parent.parent?.key === 'components') ||
    (parent.key === 'definitions' && parent.parent?.parent === undefined);
  return isSection || (parent.parent === undefined && parent.kind !== 'Schema' && parent.kind !== 'Root')
    ? key
    : undefined;
}

/** Each schema is read when it is first needed, since most comparisons need few. */
export class Schemas {
  private readonly byNode = new Map<Node, Schema>();
  private readonly unread = new Set<Schema>();
  /** The components of the description's first file. */
  readonly named = new Map<string, Schema>();

  constructor(private readonly api: Api) {
    const { root, version } = api;
    const section =
      version === '2.0' ? allEntries(root, 'definitions') : allEntries(child(root, 'components'), 'schemas');
    for (const node of section) this.named.set(node.key, this.of(node));
    // The first component that only points at another file gives its name to what stands there.
    for (const { key, keys, target } of [...section].reverse()) {
      const isPointer = keys.every(each => /^(?:\$ref|description|x-.*)$/.test(each));
      if (isPointer && target !== undefined && target.file !== root.file) this.of(target).name = key;
    }
  }

  /** The schemas that have a keyword. */
  having(keyword: string): Schema[] {
    return schemasWith(this.api, keyword).map(node => this.filled(this.of(node)));
  }

  /** Only its node and its name are known until it is `filled`. */
  of(node: Node | undefined): Schema {
    if (node?.kind !== 'Schema') return { ...UNCLEAR, ...(node && { node }) };
    let schema = this.byNode.get(node);
    if (schema === undefined) {
      this.byNode.set(node, (schema = { node, name: nameOf(node) }));
      this.unread.add(schema);
    }
    return schema;
  }

  filled(schema: Schema): Schema {
    if (schema.node !== undefined && this.unread.delete(schema)) this.read(schema, schema.node);
    return schema;
  }

  /** For a parameter or a header that has the keywords of a schema on itself, as in 2.0. */
  ofKeywordsOn(node: Node): Schema {
    const schema: Schema = { node };
    this.read(schema, node);
    if (schema.types === undefined) schema.isUnclear = true;
    return schema;
  }

  private read(schema: Schema, node: Node): void {
    const { fields, keys } = node;
    if (node.value === false) schema.types = [];
    if (keys.includes('type')) readType(schema, node);
    for (const key of keys) this.readKeyword(schema, node, key);
    if (keys.includes('enum') || keys.includes('const')) readValues(schema, node);
    for (const below of node.children) this.readChild(schema, node, below);
    if (schema.types === undefined && schema.isUnclear !== true) {
      if (schema.properties !== undefined || schema.further !== undefined) schema.types = ['object'];
      else if (schema.items !== undefined) schema.types = ['array'];
      else if (isNullMark(node)) schema.types = [];
    }
    // An enum of plain values beside a list can only be meant for its items, or for their joined text.
    if (schema.types?.includes('array') === true && schema.values !== undefined && schema.isUnclear === true) {
      delete schema.values;
      schema.items = { allOf: [schema.items ?? {}, UNCLEAR] };
    }
    if (typeof fields.discriminator === 'string')
      schema.discriminator = { property: fields.discriminator, mapping: new Map() };
  }

  private readKeyword(schema: Schema, { fields, target, kind }: Node, key: string): void {
    if (key === '$ref') schema.target = this.of(target);
    else if (key === 'default' && fields.default !== null) schema.default = valueUnder(fields, key);
    else if (key === 'format' && fields.format === 'binary') schema.isBinary = true;
    else if (key === 'format' && fields.format === 'int64') schema.isLong = true;
    else if (key === 'contentMediaType' && !('contentEncoding' in fields))
      schema.isBinary ||= !/^text\/|json|xml/.test(wordUnder(fields, key));
    else if (key === 'nullable' || key === 'x-nullable') schema.isNullable ||= flagUnder(fields, key) === true;
    else if (key === 'readOnly') schema.isReadOnly = flagUnder(fields, key) === true;
    else if (key === 'required' && kind === 'Schema' && flagUnder(fields, key) === undefined)
      schema.required = namesUnder(fields, key);
    else if (/^x-(?:ms-)?discriminator-value$/.test(key)) schema.discriminatorValue = nameUnder(fields, key);
  }

  private readChild(schema: Schema, node: Node, below: Node): void {
    const { key } = below;
    const members = (): Schema[] => allEntries(node, key).map(member => this.of(member));
    const admits = (type: string): boolean => schema.isUnclear === true || schema.types?.includes(type) !== false;
    if (key === 'properties' && admits('object')) {
      schema.properties = new Map(allEntries(node, key).map(property => [property.key, this.of(property)]));
      if (below.kind === 'Unknown' || (below.ref !== undefined && below.target === undefined)) schema.isUnclear = true;
    } else if (key === 'additionalProperties' && admits('object') && below.value !== true)
      schema.further = below.value === false && !node.keys.includes('patternProperties') ? false : this.furtherIn(node);
    else if ((key === 'items' || key === 'prefixItems') && admits('array')) schema.items = this.itemsIn(node);
    else if (key === 'allOf') schema.allOf = below.kind === 'Unknown' ? [UNCLEAR] : members();
    else if (key === 'oneOf' || key === 'anyOf')
      schema.unions = [...(schema.unions ?? []), members().length === 0 ? [UNCLEAR] : members()];
    else if (below.kind === 'Xml') schema.xml = readXml(this.api, below, node.keys.includes('items'));
    else if (below.kind === 'Discriminator') this.readDiscriminator(schema, below);
  }

  private furtherIn(node: Node): Schema {
    return node.keys.includes('patternProperties') ? UNCLEAR : this.of(child(node, 'additionalProperties'));
  }

  /** The items of a tuple are any of its members. */
  private itemsIn(node: Node): Schema {
    const items = child(node, 'items');
    if (items?.kind !== 'SchemaList' && !node.keys.includes('prefixItems')) return this.of(items);
    const members = [...allEntries(node, 'prefixItems'), ...(items?.kind === 'SchemaList' ? items.children : [])];
    const rest = items?.kind === 'Schema' ? [items] : [];
    return members.length === 0 ? UNCLEAR : { unions: [[...members, ...rest].map(member => this.of(member))] };
  }

  private readDiscriminator(schema: Schema, { fields, file }: Node): void {
    const variantFor = (text: unknown): Schema | undefined => {
      if (typeof text !== 'string') return undefined;
      const { locator, root } = this.api;
      const found = locator.locate(file, isAddress(text) ? text : `#/components/schemas/${text}`);
      return ((file === root.file || found === undefined) && this.named.get(text)) || (found && this.of(found));
    };
    const { mapping } = fields;
    const values = isObject(mapping) ? keysOf(mapping).map(key => [key, variantFor(mapping[key])] as const) : [];
    if (this.api.version === '3.2' && 'defaultMapping' in fields) values.push(['', variantFor(fields.defaultMapping)]);
    const property = nameUnder(fields, 'propertyName');
    if (property !== undefined && property !== '') schema.discriminator = { property, mapping: new Map(values) };
  }
}
