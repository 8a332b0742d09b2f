// Makes a trait of a family of shapes: it says which of them a schema has, and the table where that does harm.
import { type Api, nodesOf, schemasOfType, schemasWith, untypedSchemas } from '../../document/api';
import { at, type Node, type Place } from '../../document/node';
import type { Fix } from '../../report/finding';
import { addTo, unionOf } from '../../support/collections';
import { memoize } from '../../support/memoize';
import { type CellSighting, measured, type MeasuredTrait } from '../measured';
import type { Failing } from '../tables/cells';
import { holdsFile, KEEP_THE_FILE } from './files';
import {
  columnOf,
  isElement,
  isGenerated,
  isOnlyModelProperty,
  type PositionName,
  POSITIONS,
  type Use,
  usesOf,
} from './positions';
import { FORMATTED, isMarkedNullable, type Sort, sortOf, SORTS, valuesOf, wrappedBy } from './sorts';

interface Family {
  readonly summary: string;
  readonly cure: string;
  /** A better cure for some positions. */
  readonly cures?: { readonly [Position in PositionName]?: string };
  readonly fix?: (schema: Node, use: Use) => Fix | undefined;
}

interface KeywordFamily extends Family {
  /** Only a schema with one of these is looked at. */
  readonly keywords: readonly string[];
  /** For the keyword `type`, which nearly all have: only these types, where `undefined` is for a list of them. */
  readonly types?: readonly (string | undefined)[];
  /** Whether the finding stands on the keyword, and not where the schema is used. */
  readonly isAtKeyword?: true;
  /** Whether a `$ref` or a wrapper can have the shape, as it can have a default. */
  readonly takesWrappers?: true;
  /** The schema's row, as words that follow "is". */
  readonly rowOf: (schema: Node, api: Api) => string | undefined;
}

function isCore(schema: Node): boolean {
  return schema.ref === undefined && wrappedBy(schema) === undefined;
}

/** A header's finding stands on the parameter, and a form's on its schema, wherever that is written. */
function placeOf(schema: Node, { position, written }: Use): Place {
  if (position === 'form' || position === 'multipart') return at(schema);
  return at(position === 'header' && written.parent?.kind === 'Parameter' ? written.parent : written);
}

function sightingOf(
  api: Api,
  family: Family,
  schema: Node,
  use: Use,
  row: string,
  keyword?: string,
): Omit<CellSighting, 'row'> {
  const { noun } = POSITIONS[use.position];
  const place = keyword === undefined ? placeOf(schema, use) : at(schema, keyword);
  const article = /^[aeiou]/.test(noun) ? 'an' : 'a';
  const isAtTarget = use.isReferred && place.node === schema;
  return {
    at: place,
    what: isAtTarget
      ? `This is ${row}, and ${article} ${noun} refers to it`
      : `This ${isElement(use) && !/item|value/.test(noun) ? `element of ${article} ${noun}` : noun} ${use.isReferred ? 'refers to' : 'is'} ${row}`,
    cure:
      family.fix === undefined && holdsFile(api, schema)
        ? KEEP_THE_FILE
        : (family.cures?.[use.position] ?? family.cure),
    fix: family.fix?.(schema, use),
    use: { schema, written: use.written, position: use.position },
  };
}

/** A family that a keyword makes, such as an enum with a format. */
export function shape(family: KeywordFamily): MeasuredTrait {
  const { keywords, types, rowOf } = family;
  const schemasByRow = memoize((api: Api) => {
    const byRow = new Map<string, Node[]>();
    const lists = types?.map(type => schemasOfType(api, type)) ?? keywords.map(keyword => schemasWith(api, keyword));
    for (const schema of unionOf(lists)) {
      const row = rowOf(schema, api);
      if (row !== undefined && (family.takesWrappers || isCore(schema))) addTo(byRow, row, schema);
    }
    return byRow;
  });
  function* cellsIn(api: Api, failing: Failing): Iterable<CellSighting> {
    for (const [row, schemas] of schemasByRow(api)) {
      for (const schema of failing.hasRow(row) ? schemas : []) {
        const keyword = family.isAtKeyword && keywords.find(each => schema.keys.includes(each));
        for (const use of usesOf(schema, api)) {
          const position = columnOf(use, false);
          if (failing.has(row, position) && isGenerated(use, api))
            yield { ...sightingOf(api, family, schema, use, row, keyword), row, position };
        }
      }
    }
  }
  return measured({ summary: family.summary, cure: family.cure, table: 'shapes', cellsIn });
}

function bySort(schemas: readonly Node[]): Map<Sort, Node[]> {
  const groups = new Map<Sort, Node[]>();
  for (const schema of schemas) if (isCore(schema)) addTo(groups, sortOf(schema), schema);
  return groups;
}

/** Most schemas are plain properties of a model, where few sorts do harm. So these are looked at only for those. */
const besidesProperties = memoize((api: Api) =>
  bySort(nodesOf(api, 'Schema').filter(schema => !isOnlyModelProperty(schema, api))),
);

const TYPES: { readonly [S in Sort]?: string } = {
  free: 'object',
  map: 'object',
  union: 'object',
  list: 'array',
};

/** The schemas among which all of a sort are. */
function candidatesFor(sort: Sort, api: Api): (readonly Node[])[] {
  if (FORMATTED.includes(sort)) return [schemasWith(api, 'format')];
  if (sort === 'enum') return [schemasWith(api, 'enum'), schemasWith(api, 'const'), schemasWith(api, 'allOf')];
  return [schemasOfType(api, TYPES[sort] ?? sort), schemasOfType(api, undefined), untypedSchemas(api)];
}

/** The schemas among which all are that are marked nullable. */
function nullableCandidates(api: Api): readonly Node[] {
  return api.version < '3.1' ? schemasWith(api, 'nullable') : schemasOfType(api, undefined);
}

function propertiesAmong(schemas: readonly Node[], api: Api): Map<Sort, Node[]> {
  return bySort(schemas.filter(schema => isOnlyModelProperty(schema, api)));
}

const nullableProperties = memoize((api: Api) => propertiesAmong(nullableCandidates(api), api));

/** The plain properties of a sort that may do harm. None is in a union with null, since it is then a member. */
function harmfulProperties(sort: Sort, api: Api, failing: Failing): readonly Node[] {
  const harms = (row: string): boolean => failing.has(row, 'property') || failing.has(row, 'required property');
  const { plain, nullable } = rowsOfSort(sort);
  if (harms(plain)) return propertiesAmong(unionOf(candidatesFor(sort, api)), api).get(sort) ?? [];
  return (harms(nullable) ? nullableProperties(api).get(sort) : undefined) ?? [];
}

/** Null is a part of the row, since it can make a generator fail and can also make it cope. */
export function rowsOfSort(sort: Sort): { plain: string; nullable: string; orNull: string } {
  const [plain] = SORTS[sort];
  return { plain, nullable: `${plain} that may be null`, orNull: `${plain} in a union with null` };
}

/** An element has its row in its list's or map's. The null of a union, a note in an `allOf` and a bare requirement are no values. */
function standsAlone(sort: Sort, use: Use): boolean {
  if (isElement(use) || (sort === 'any' && use.written.keys.includes('required'))) return false;
  if (use.position === 'allOf member') return sort !== 'any' || use.isReferred || use.isOrNull;
  return sort !== 'null' || !use.position.includes('member');
}

/** A named enum of numbers that may be null fails only where a named enum of words does too. */
function isSparedAsEnum(schema: Node, use: Use, failing: Failing): boolean {
  const isOfNumbers = (schema.type === 'integer' || schema.type === 'number') && valuesOf(schema) !== undefined;
  return isOfNumbers && use.isReferred && use.isOrNull && !failing.has(rowsOfSort('enum').orNull, columnOf(use, true));
}

function hasRowAsEnum(schema: Node, sort: Sort): boolean {
  if (sort !== 'any' && sort !== 'null') return false;
  return (
    valuesOf(schema) !== undefined && (sort === 'any' || schema.type === undefined || schema.keys.includes('enum'))
  );
}

const ALLOW_NO_NULL = 'Do not let it be null, and leave the value out where there is none';

/** A family of plain sorts, each of which was tried in every position and with every spelling of null. */
export function plainSorts(family: Family & { readonly sorts: readonly Sort[] }): MeasuredTrait {
  function* cellsOf(sort: Sort, api: Api, failing: Failing): Iterable<CellSighting> {
    const rows = rowsOfSort(sort);
    // In 2.0 the type null is an invalid value, which the readers treat in their own ways.
    if (!Object.values(rows).some(row => failing.hasRow(row)) || (sort === 'null' && api.version === '2.0')) return;
    const hasKeyword = api.version < '3.1';
    for (const schema of [...(besidesProperties(api).get(sort) ?? []), ...harmfulProperties(sort, api, failing)]) {
      if (hasRowAsEnum(schema, sort)) continue;
      const isNullable = sort !== 'null' && sort !== 'any' && isMarkedNullable(schema, hasKeyword);
      // This is a list of several types, which has rows of its own.
      if (isNullable && sort === 'union' && !hasKeyword) continue;
      for (const use of usesOf(schema, api).filter(each => standsAlone(sort, each))) {
        const row =
          use.isOrNull && !hasKeyword
            ? rows.orNull
            : isNullable || (use.isOrNull && sort !== 'any')
              ? rows.nullable
              : rows.plain;
        const position = columnOf(use, true);
        if (!failing.has(row, position) || !isGenerated(use, api) || isSparedAsEnum(schema, use, failing)) continue;
        const sighting = { ...sightingOf(api, family, schema, use, row), row, position };
        yield failing.has(rows.plain, position) ? sighting : { ...sighting, cure: ALLOW_NO_NULL, fix: undefined };
      }
    }
  }
  return measured({
    summary: family.summary,
    cure: family.cure,
    table: 'shapes',
    cellsIn: (api, failing) => family.sorts.flatMap(sort => [...cellsOf(sort, api, failing)]),
  });
}
