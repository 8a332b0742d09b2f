import { type Api, schemasWith } from '../document/api';
import { isList } from '../document/json';
import { formatRef } from '../document/locator';
import { allEntries, child, closest, entries, isInline, type Node, pathOf, rareField } from '../document/node';
import { matchesAny } from '../naming/patterns';
import { addTo } from '../support/collections';
import { memoize } from '../support/memoize';
import { recursive, type Step } from '../support/recursion';
import { composedInto, COMPOSITIONS, hasDiscriminator, UNIONS } from './composition';
import { classify } from './equivalence';
import { namedByNode, type NamedSchema, namedSchemas } from './named';
import { outline } from './outline';
import { shallowShapeOf, shapeOf } from './shape';
import { acceptsAnything } from './significance';
import { typesBesidesNull } from './types';
import { variants } from './variants';

export interface DuplicateOptions {
  /** `shallow` compares only type, format, required, enum and property names. */
  readonly mode?: 'deep' | 'shallow' | 'none';
  /** Objects with fewer properties are left alone. */
  readonly minProperties?: number;
  /** Names to leave alone: with `*` as a wildcard, or as regular expressions. */
  readonly ignore?: readonly string[];
}

export interface Original extends NamedSchema {
  readonly body: Node;
}

/** Equal named schemas, in the code-unit order of their names. */
export type Twins = readonly [Original, ...Original[]];

export interface Duplicates {
  /** The groups of two or more. */
  readonly groups: readonly Twins[];
  /** The inline schemas that equal named ones. */
  readonly copies: ReadonlyMap<Node, Twins>;
}

const MAP_VALUES = ['additionalProperties', 'unevaluatedProperties'];

export function propertyCount(schema: Node): number {
  return allEntries(schema, 'properties').length;
}

function enumSize(schema: Node): number {
  const values = rareField(schema, 'enum');
  return isList(values) ? values.length : 0;
}

/** Whether a schema is more than a scalar or a free-form object. A wrapper is whatever it wraps. */
const hasStructure = (): ((schema: Node) => boolean) =>
  recursive(function* (schema: Node): Step<Node, boolean> {
    const types = typesBesidesNull(schema.fields);
    if (enumSize(schema) > 0 || types.includes('array')) return true;
    if (types.length > 0 && !types.includes('object')) return false;
    if (propertyCount(schema) > 0 || entries(schema, 'patternProperties').length > 0) return true;
    if (child(schema, 'items') ?? child(schema, 'prefixItems')) return true;
    if (
      MAP_VALUES.some(key => typeof schema.fields[key] === 'object' && !acceptsAnything(child(schema, key) ?? schema))
    ) {
      return true;
    }
    const members = COMPOSITIONS.flatMap(keyword => entries(schema, keyword)).filter(m => !acceptsAnything(m));
    const [only, ...more] = schema.target === undefined ? members : [schema.target, ...members];
    return only !== undefined && (more.length > 0 || (yield only));
  }, false);

/** Splits the named schemas into those that may be merged and the bodies of those that keep their identity. */
function selectOriginals(api: Api, options: DuplicateOptions): [Original[], Set<Node>] {
  const { mode, minProperties = 1, ignore = [] } = options;
  const [isIgnored, isStructured] = [matchesAny(ignore), hasStructure()];
  const originals: Original[] = [];
  const distinct = new Set<Node>();
  for (const { name, node, body } of namedSchemas(api)) {
    if (body === undefined) continue;
    const count = propertyCount(body);
    const comparable = mode === 'shallow' ? count > 0 || enumSize(body) > 0 : isStructured(body);
    const tooSmall = count > 0 && count < minProperties;
    if (comparable && !tooSmall && !variants(api).has(body) && !isIgnored(name)) originals.push({ name, node, body });
    else distinct.add(body);
  }
  return [originals.sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name)), distinct];
}

/** Whether a `$ref` could stand in the schema's place, and would spare a generated type. */
function isReplaceable(api: Api, schema: Node): boolean {
  if (!isInline(schema) || namedByNode(api).has(schema)) return false;
  if (schema.parent?.kind === 'SchemaMap' && ['$defs', 'definitions'].includes(schema.parent.key)) return false;
  const union = composedInto(schema, UNIONS);
  if (union !== undefined && hasDiscriminator(union)) return false;
  // In 2.0 the `items` of a header or a plain parameter take no $ref.
  const owner = closest(schema, node => node.key !== 'items');
  return owner?.kind !== 'Parameter' && owner?.kind !== 'Header';
}

function compute(api: Api, options: DuplicateOptions): Duplicates {
  const [originals, distinct] = selectOriginals(api, options);
  const outlines = new Set(originals.map(({ body }) => outline(body)));
  const objects = schemasWith(api, 'properties').filter(schema => propertyCount(schema) > 1);
  const enums = schemasWith(api, 'enum').filter(schema => enumSize(schema) > 1);
  const inline = [...objects, ...enums].filter(schema => outlines.has(outline(schema)) && isReplaceable(api, schema));
  const shape = options.mode === 'shallow' ? shallowShapeOf : shapeOf;
  const classOf = classify(api, [...originals.map(({ body }) => body), ...inline], { distinct, shape });
  const classes = new Map<unknown, [Original, ...Original[]]>();
  for (const original of originals) addTo(classes, classOf(original.body), original);
  const groups = [...classes.values()].filter(group => group.length > 1);
  const copies = new Map<Node, Twins>();
  for (const schema of inline) {
    const twins = classes.get(classOf(schema));
    if (twins !== undefined) copies.set(schema, twins);
  }
  return { groups, copies };
}

const results = memoize((_api: Api) => new Map<string, Duplicates>());

export function findDuplicates(api: Api, options: DuplicateOptions): Duplicates {
  if (options.mode === 'none') return { groups: [], copies: new Map() };
  const key = JSON.stringify([options.mode ?? 'deep', options.minProperties ?? 1, options.ignore ?? []]);
  const duplicates = results(api).get(key) ?? compute(api, options);
  results(api).set(key, duplicates);
  return duplicates;
}

/** The `$ref` by which a file refers to a named schema: its entry if that is in the file, and otherwise its body. */
export function refTo({ node, body }: Original, source: string): string {
  const target = node.file.source === source ? node : body;
  return formatRef(source, target.file.source, pathOf(target));
}
