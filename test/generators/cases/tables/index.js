// The cells of both tables, and the description that holds some of them. `source` gives what is needed of the product.
import { createHash } from 'node:crypto';
import { ref } from '../parts.js';
import { conflictCells } from './conflicts.js';
import { fieldCells } from './fields.js';
import { fileCells } from './files.js';
import { otherCells } from './others.js';
import { BESIDE_NULL, columnsOf, isUsual, operation, POSITIONS } from './positions.js';
import { referenceCells } from './references.js';
import { nullable, orNull, SHARED, shapesIn, SORTS } from './shapes.js';

const HEADS = { '2.0': { swagger: '2.0' }, '3.0': { openapi: '3.0.3' }, 3.1: { openapi: '3.1.0' } };

const isMap = value => typeof value === 'object' && value !== null && !Array.isArray(value);

function merge(into, from) {
  for (const [key, value] of Object.entries(from))
    into[key] = isMap(into[key]) && isMap(value) ? merge(into[key], value) : value;
  return into;
}

function apply(data, { path, value }) {
  const holder = path.slice(0, -1).reduce((above, key) => (above[key] ??= {}), data);
  holder[path.at(-1)] = value;
}

function withShared(data) {
  const text = JSON.stringify(data);
  const lacking = Object.keys(SHARED).find(
    name => text.includes(`/${name}"`) && data.components?.schemas?.[name] === undefined,
  );
  return lacking === undefined
    ? data
    : withShared(merge(data, { components: { schemas: { [lacking]: SHARED[lacking] } } }));
}

/** The name and the content of a description with these cells. A cell's mark goes into its names. */
export function documentOf(cells, markOf = () => '') {
  const marked = cells.map(cell => JSON.parse(JSON.stringify([cell.part, cell.change]).replaceAll('§', markOf(cell))));
  const data = { ...HEADS[cells[0].version], info: { title: 'Lamps', version: '1' } };
  for (const [{ isWhole, ...part }] of marked) (isWhole ? Object.assign : merge)(data, part);
  for (const [, change] of marked) if (change !== null) apply(data, change);
  const json = JSON.stringify(cells[0].part.isWhole ? data : withShared(data), null, 1);
  return cells[0].write?.(json) ?? ['openapi.json', json];
}

/** Whether two cells cannot be in one description. */
export function conflict(a, b) {
  if ([a, b].some(cell => cell.write ?? cell.files ?? cell.part.isWhole)) return true;
  // There is one licence, whose fields depend on each other.
  if (a.part.info?.license && b.part.info?.license) return true;
  if (a.change === undefined || b.change === undefined) return (a.change ?? b.change) !== undefined;
  const [shorter, longer] = [a.change.path, b.change.path].sort((x, y) => x.length - y.length);
  return shorter.every((key, index) => key === longer[index] && !String(key).includes('§'));
}

const EVERY_CELL = { hasRow: () => true, has: () => true };

const keyOf = ({ trait, row, position = '', version }) => [trait, row, position, version].join('|');

function indexOf(cell, { indexContents }) {
  const [name, content] = documentOf([cell]);
  return indexContents({ [name]: content, ...cell.files }, cell.version);
}

/** The cells that a description has, of these traits. */
function cellsIn(api, traits, { TRAITS }) {
  return traits.flatMap(trait =>
    [...TRAITS[trait].cellsIn(api, EVERY_CELL)].map(({ row, position }) => ({ trait, row, position })),
  );
}

const ONLY_IN_3_1 = /"(?:const|prefixItems|patternProperties|content[A-Z]\w+)":|"type":(?:\[|"null")/;

/** Each sample as its trait, its schema, and what goes around it or around the `$ref` to it. */
function* samplesIn(version) {
  for (const [trait, schemas] of Object.entries(SORTS)) {
    for (const schema of schemas) {
      yield { trait, schema, isSort: true };
      if (schema.type === 'null') continue;
      if (version === '3.0' ? Object.keys(schema).length > 0 : 'type' in schema)
        yield { trait, schema: nullable(schema, version), isSort: true };
      if (version === '3.1') yield { trait, schema, around: orNull, isSort: true };
    }
  }
  for (const [trait, schemas] of Object.entries(shapesIn(version)))
    for (const schema of schemas) yield { trait, schema };
}

function partFor(column, { schema, around = each => each }) {
  const [position, byRef] = column.split(' by ');
  if (byRef === undefined) return POSITIONS[position](around(schema));
  return merge(structuredClone(POSITIONS[position](around(ref('Glow§')))), {
    components: { schemas: { 'Glow§': schema } },
  });
}

function* shapeCells(version, source) {
  for (const sample of samplesIn(version)) {
    const { trait, schema, isSort } = sample;
    if (version === '3.0' && ONLY_IN_3_1.test(JSON.stringify(schema))) continue;
    const alone = { version, part: { components: { schemas: { Glow: (sample.around ?? Object)(schema) } } } };
    // The sample comes first in the walk, before what it refers to.
    const found = cellsIn(indexOf(alone, source), [trait], source).filter(({ position }) => position === 'named');
    const row = isSort ? rowOfSort(found) : found[0]?.row;
    if (row === undefined) continue;
    const isToldApart = /^a (?:list|map|union)$/.test(row);
    for (const position of columnsOf(trait, isSort)) {
      const isNoValue =
        trait === 'untyped-value'
          ? row === 'a schema without a type' && position === 'allOf member'
          : trait === 'null-value' && /^(?:one|any)Of/.test(position);
      if (position === BESIDE_NULL && version === '3.0') continue;
      if ((isToldApart && isUsual(position)) || isNoValue) continue;
      const cell = { trait, row, position, version, part: partFor(position, sample) };
      // Only some sorts of schema make a deep query.
      const isThere = () => cellsIn(indexOf(cell, source), [trait], source).some(each => each.position === position);
      if (!position.startsWith('deep') || isThere()) yield cell;
    }
  }
}

/** What a sample refers to is a named object too, so that row counts only if there is no other. */
function rowOfSort(found) {
  return (found.find(({ row }) => row !== 'an object') ?? found[0])?.row;
}

function* malformedCells(version, source) {
  for (const written of [
    ...fieldCells(version, source),
    ...conflictCells(version),
    ...referenceCells(version),
    ...fileCells(version),
    ...otherCells(version),
  ]) {
    const cell = { ...written, version };
    const found = cellsIn(indexOf(cell, source), [cell.trait], source).at(cell.isLast ? -1 : 0);
    if (found !== undefined) yield { ...cell, row: found.row };
  }
}

/** A valid part of a description, which must pass for its spoilt forms to show anything. */
function controlOf({ version, part, change, control = change === undefined ? operation() : part }) {
  return { trait: 'control', row: JSON.stringify(control), version, part: control };
}

/**
 * Every cell of a table, each with its `key`, and with the earlier cells that its description holds too as its `bases`.
 * Where one of those fails, it says nothing of its own.
 */
export function cellsOf(table, source) {
  const cells = new Map();
  const add = (cell, bases) => {
    if (!cells.has(keyOf(cell))) cells.set(keyOf(cell), { ...cell, key: keyOf(cell), bases: bases() });
    return cells.get(keyOf(cell));
  };
  const traits = Object.keys(source.TRAITS).filter(id => source.TRAITS[id].table === table);
  for (const version of table === 'shapes' ? ['3.1', '3.0'] : ['3.0', '3.1', '2.0']) {
    for (const cell of (table === 'shapes' ? shapeCells : malformedCells)(version, source)) {
      add(cell, () => {
        if (table !== 'shapes') return version === '2.0' ? [add(controlOf(cell), () => [])] : [];
        const held = cellsIn(indexOf(cell, source), traits, source).map(each => cells.get(keyOf({ ...each, version })));
        return [...new Set(held)].filter(Boolean);
      });
    }
  }
  return [...cells.values()];
}

/** Changes whenever a cell does, so that a table cannot outlive its descriptions. */
export function fingerprintOf(cells) {
  const hash = createHash('sha256');
  for (const cell of cells) hash.update(cell.key).update(documentOf([cell])[1]);
  return hash.digest('hex').slice(0, 12);
}
