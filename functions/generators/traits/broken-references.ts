// References that lead nowhere, or are written in a way that not every generator follows.
import { referencesWithoutText } from '../../advice/reference';
import { isAnchor } from '../../document/identifiers';
import { type Api, referrers, schemasWith } from '../../document/api';
import { formsOf } from '../../document/forms';
import { isObject, valueAtPath } from '../../document/json';
import { OBJECT_KINDS } from '../../document/kinds';
import { formatRef, fragmentSegments } from '../../document/locator';
import { at, closest, type Node, pathOf } from '../../document/node';
import { findTarget, followLinks } from '../../document/reach';
import { repairRef } from '../../document/repair';
import { resolveSource, splitRef } from '../../document/sources';
import { percentDecode } from '../../pointer/pointer';
import { describe, quote } from '../../report/text';
import { memoize } from '../../support/memoize';
import { namedSchemas } from '../../schema/named';
import { messagePartOf } from '../description/sites';
import { type CellSighting, measured } from '../measured';
import type { Failing } from '../tables/cells';

const HOLDERS: Readonly<Record<string, string | undefined>> = {
  Response: 'a response',
  Parameter: 'a parameter',
  RequestBody: 'a request body',
  Header: 'a header',
  Example: 'an example',
  PathItem: 'a path item',
  Link: 'a link',
  SecurityScheme: 'a security scheme',
};

/** What the `$ref` stands for, which is the second half of a row. */
function holderOf(node: Node): string {
  if (node.kind !== 'Schema') return HOLDERS[node.kind] ?? 'another object';
  return messagePartOf(node) ?? (node.parent?.kind === 'SchemaList' ? 'a member' : 'a schema');
}

function sourceOf({ file }: Node, ref: string): string {
  return resolveSource(file.source, splitRef(ref.trim())[0]);
}

/** The generators differ in whether they decode the name of a file, and Spectral does not. */
function isEncodedName({ locator }: Api, node: Node, ref: string): boolean {
  const decoded = percentDecode(ref);
  return decoded !== undefined && decoded !== ref && locator.locate(node.file, decoded) !== undefined;
}

/** Why a `$ref` leads nowhere, as the first half of a row. Of a file that was not read, nothing is known. */
function faultOf(api: Api, node: Node, ref: string): string | undefined {
  const isBare = node.kind === 'Schema' && !ref.includes('#');
  if (isBare && namedSchemas(api).some(({ name }) => name === ref)) return 'a name alone';
  const root = api.locator.rootOf(sourceOf(node, ref));
  if (root === undefined) {
    if (!api.isMissing(sourceOf(node, ref))) return undefined;
    return isEncodedName(api, node, ref) ? 'an encoded file name' : 'a missing file';
  }
  const [, fragment] = splitRef(ref.trim());
  if (!fragment.startsWith('/')) return repairRef(api, node) === undefined ? 'an unknown anchor' : 'no slash';
  if (repairRef(api, node)?.cause === 'prefix') return "another version's prefix";
  const hasSection = valueAtPath(root.value, fragment.split('/').slice(1, 2)) !== undefined;
  return hasSection ? 'a missing entry' : 'a missing section';
}

/** Some generators cope if only the last step of a pointer is missing, so any other counts as a missing section too. */
function lacksHolder({ locator }: Api, node: Node, ref: string): boolean {
  const steps = fragmentSegments(splitRef(ref.trim())[1]) ?? [];
  return valueAtPath(locator.rootOf(sourceOf(node, ref))?.value, steps.slice(0, -1)) === undefined;
}

function kindInPlace({ kind, keys }: Node, holder: Node): string | undefined {
  if (kind === 'Schema') return 'a schema in its place';
  const noun = HOLDERS[kind];
  if (noun === undefined || holder.kind !== 'Schema') return noun && 'another object in its place';
  return `${noun}${kind === 'Response' && !keys.includes('content') ? ' without content' : ''} in its place`;
}

const CURES: Readonly<Record<string, string | undefined>> = {
  'an encoded file name': 'Give the file a name that needs no encoding',
  'a name alone': 'Write the whole pointer to that schema, from "#/" on',
  'no slash': 'Write "/" after the "#"',
};

function* brokenReferences(api: Api): Iterable<CellSighting> {
  for (const node of api.references) {
    const { ref = '', target } = node;
    if (target !== undefined) continue;
    const [place, found] = [at(node, '$ref'), findTarget(api.locator, node, ref)];
    const fault = found === undefined ? faultOf(api, node, ref) : kindInPlace(found, node);
    if (fault === undefined) continue;
    const row = `${fault}, for ${holderOf(node)}`;
    if (found === undefined) {
      const what = fault === 'an encoded file name' ? 'names its file with percent-encoding' : 'leads nowhere';
      const sighting = { at: place, what: `${quote(ref, 200)} ${what}`, cure: CURES[fault] ?? POINT_AT_SOMETHING };
      yield { ...sighting, row };
      if (fault === 'a missing entry' && lacksHolder(api, node, ref))
        yield { ...sighting, row: `a missing section, for ${holderOf(node)}` };
    } else {
      const what = `This $ref stands for ${holderOf(node)}, yet leads to ${describe(found, node)}, which is ${HOLDERS[found.kind] ?? 'a schema'}`;
      const cure =
        found.kind === 'Schema'
          ? `Write ${holderOf(node)} here, with the $ref as its schema`
          : 'Point it at an object of its own kind';
      yield { at: place, row, what, cure };
    }
  }
  for (const fault of referencesWithoutText(api)) yield { ...fault, row: `no string, for ${holderOf(fault.at.node)}` };
}

const WRITTEN_REFERENCE = /\$ref["']?\s*:\s*["']?([^\s"',}]+)/g;

/** Reading every example takes long, so the text is asked first whether any `$ref` at all leads nowhere. */
function mayHoldBrokenLink({ locator, references }: Api, { file }: Node): boolean {
  const written = new Set(Array.from(file.tree?.text.matchAll(WRITTEN_REFERENCE) ?? [], ([, ref = '']) => ref));
  for (const node of references) if (node.file === file && node.target !== undefined) written.delete(node.ref ?? '');
  // What follows a property named `$ref` is no address, so no file is opened for it.
  return (
    file.tree === undefined || [...written].some(ref => !ref.startsWith('#') || locator.locate(file, ref) === undefined)
  );
}

const DATA = ['an extension', 'a named example', 'an example'] as const;

function dataAround(node: Node): (typeof DATA)[number] {
  if (closest(node, ({ key }) => key.startsWith('x-')) !== undefined) return 'an extension';
  return closest(node, ({ key }) => key === 'value') === undefined ? 'an example' : 'a named example';
}

/** The `$ref`s in examples, defaults and extensions that lead nowhere. A resolver follows these too. */
const brokenInData = memoize((api: Api): CellSighting[] => {
  if (!api.locator.files.some(root => mayHoldBrokenLink(api, root))) return [];
  const walked = new Set(api.references.map(({ value }) => value));
  return followLinks(api.locator, api.root, { siblings: true }).flatMap(({ from, ref, target }) => {
    const fault = target !== undefined || walked.has(from.value) ? undefined : faultOf(api, from, ref);
    if (fault === undefined) return [];
    const where = dataAround(from);
    return {
      at: at(from, '$ref'),
      row: `${fault}, inside ${where}`,
      what: `${quote(ref, 200)} leads nowhere, and is followed even inside ${where}`,
      cure: `${POINT_AT_SOMETHING}, or rename the key`,
    };
  });
});

const POINT_AT_SOMETHING = 'Point it at something that exists';

function* cellsOfBroken(api: Api, failing: Failing): Iterable<CellSighting> {
  yield* brokenReferences(api);
  const rows = DATA.flatMap(where => ['a missing section', 'a missing file'].map(fault => `${fault}, inside ${where}`));
  if (rows.some(row => failing.has(row))) yield* brokenInData(api);
}

/** How a `$ref` that works names its target, if not by its place: the row of the table, and the words for it. */
function detourOf({ locator }: Api, node: Node, ref: string): [row: string, what: string] | undefined {
  if (locator.locate(node.file, ref) !== undefined)
    return !ref.includes('#/') && isAnchor(splitRef(ref)[1]) ? [`for ${holderOf(node)}`, 'names an anchor'] : undefined;
  if (ref.startsWith('#')) return ['from an $id', 'starts at the "$id" above it'];
  return [/^urn:/i.test(ref) ? 'by a URN' : 'by an identifier', 'names its target by an "$id" or by "$self"'];
}

function* anchorReferences(api: Api): Iterable<CellSighting> {
  for (const node of api.references) {
    const { ref = '', target } = node;
    const [row, what] = (target && detourOf(api, node, ref)) ?? [];
    if (target === undefined || row === undefined) continue;
    const [place, pointer] = [at(node, '$ref'), formatRef(node.file.source, target.file.source, pathOf(target))];
    const isBelowId = row.startsWith('by') && closest(node, ({ keys }) => keys.includes('$id')) !== undefined;
    yield {
      at: place,
      row,
      what: `This $ref ${what ?? ''}`,
      cure: `Write ${quote(pointer, 200)}${isBelowId ? ', and remove the "$id" above it' : ''}`,
      fix: isBelowId
        ? { skip: 'a pointer would start at the "$id" above it' }
        : { edits: [{ op: 'set', at: place, value: pointer }] },
    };
  }
}

const PLAIN_EXAMPLE = "a schema's example that is a plain value";

function* plainExamples(api: Api): Iterable<CellSighting> {
  for (const node of schemasWith(api, 'example')) {
    const { example } = node.fields;
    const ref = isObject(example) ? example.$ref : undefined;
    const target = typeof ref === 'string' ? findTarget(api.locator, node, ref) : undefined;
    if (target !== undefined && typeof target.value !== 'object')
      yield { at: at(node, 'example', '$ref'), row: PLAIN_EXAMPLE, what: 'OpenAPI allows no $ref for an "example"' };
  }
}

/** A `$ref` where OpenAPI allows none: for text, for an operation, or for a whole map such as `paths`. */
function* misplacedReferences(api: Api, failing: Failing): Iterable<CellSighting> {
  if (failing.has(PLAIN_EXAMPLE)) yield* plainExamples(api);
  for (const node of api.references) {
    const isSection = node.kind.endsWith('Map') && node.parent?.kind === 'Components';
    const row = isSection ? 'a section of the components' : MISPLACED[node.kind];
    if (row !== undefined) yield { at: at(node, '$ref'), row, what: `OpenAPI allows no $ref for ${row}` };
  }
  for (const kind of OBJECT_KINDS) {
    const holders = api.byKind.get(kind)?.slots.get('description')?.withoutText ?? [];
    for (const node of formsOf(kind, api.version).has('description') ? holders : []) {
      const { description } = node.fields;
      if (!isObject(description) || !('$ref' in description)) continue;
      yield {
        at: at(node, 'description', '$ref'),
        row: `${kind}.description`,
        what: 'OpenAPI allows no $ref for text',
      };
    }
  }
}

const MISPLACED: Readonly<Record<string, string | undefined>> = {
  Info: 'the info',
  Paths: 'the paths',
  Components: 'the components',
  Operation: 'an operation',
  Responses: "an operation's responses",
  MediaTypeMap: 'the content',
  MediaType: 'a media type',
};

function* aliasedComponents(api: Api): Iterable<CellSighting> {
  for (const node of api.references) {
    const holder = node.parent?.parent?.kind === 'Components' ? HOLDERS[node.kind] : undefined;
    if (holder === undefined || node.target?.file !== node.file) continue;
    const row = `${holder} that is ${referrers(api).has(node) ? 'used' : 'not used'}`;
    yield { at: at(node, '$ref'), row, what: `This component is only a $ref to ${describe(node.target, node)}` };
  }
}

function rowOfBorrowed({ kind, parent, order }: Node, target: Node): string | undefined {
  if (kind === 'Response' && !target.keys.includes('content')) return 'a response without content';
  const isEarlier = (other: Node): boolean => other.order < order && other.ref?.startsWith('#/paths/') === true;
  return kind === 'Parameter' && parent?.children.some(isEarlier) === true ? 'a second parameter' : undefined;
}

function* borrowedObjects({ references }: Api): Iterable<CellSighting> {
  for (const node of references) {
    const [holder, { target }] = [node.kind === 'PathItem' ? undefined : HOLDERS[node.kind], node];
    if (holder === undefined || target === undefined || closest(target, isOfAPath) === undefined) continue;
    // No generator reads the examples of a parameter or a header.
    if (node.kind === 'Example' && node.parent?.parent?.kind !== 'MediaType') continue;
    yield {
      at: at(node, '$ref'),
      row: rowOfBorrowed(node, target) ?? holder,
      what: `This $ref leads to ${holder} of ${describe(closest(target, isOfAPath) ?? target, node)}`,
    };
  }
}

function isOfAPath({ kind }: Node): boolean {
  return kind === 'Operation' || kind === 'PathItem';
}

export const BROKEN_REFERENCE_TRAITS = {
  'broken-reference': measured({
    summary: 'A "$ref" that is no string, leads nowhere, or leads to another kind of object than it stands for.',
    cure: POINT_AT_SOMETHING,
    table: 'malformed',
    cellsIn: cellsOfBroken,
  }),

  'anchor-reference': measured({
    summary:
      'A "$ref" that names its target by "$anchor", "$id" or "$self", or whose pointer starts at an "$id" above it.',
    cure: "Write the target's JSON Pointer",
    table: 'malformed',
    cellsIn: anchorReferences,
  }),

  'misplaced-reference': measured({
    summary: 'A "$ref" where OpenAPI allows none, such as for a description or for all the schemas.',
    cure: 'Write its target in its place, or bundle the description into one file',
    table: 'malformed',
    cellsIn: misplacedReferences,
  }),

  'borrowed-object': measured({
    summary: 'A "$ref" to a parameter, response, body, header or example that is written under "paths".',
    cure: 'Move the target to "components", and refer to that from both places',
    table: 'malformed',
    cellsIn: borrowedObjects,
  }),

  'aliased-component': measured({
    summary: 'A shared parameter, response, body or header that is only a "$ref" to another.',
    cure: 'Refer to the other one wherever this is used, and remove it',
    table: 'malformed',
    cellsIn: aliasedComponents,
  }),
};
