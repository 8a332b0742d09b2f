import { type Api, referrers, schemasWith } from '../document/api';
import { isList } from '../document/json';
import { child, closest, entries, type Node, resolve } from '../document/node';
import { bodyHolders, operations, pathEntries } from '../document/operations';
import { splitWords } from '../naming/case';
import {
  addsTo,
  codesIn,
  framesOf,
  type Reading,
  readName,
  slipsOf,
  stemOf,
  withoutCountingLetters,
} from '../naming/likeness';
import { addTo, firstOfEach, sharing } from '../support/collections';
import { memoize } from '../support/memoize';
import { composedInto, COMPOSITIONS } from './composition';
import { type DuplicateOptions, type Original, propertyCount, type Twins } from './duplicates';
import { namedSchemas } from './named';
import { standsFor } from './significance';

export const readingOf = memoize(({ name }: Original) => readName(name));

/** For each schema, the `allOf`, `oneOf` and `anyOf` lists that have it as a member. */
const listsWith = memoize((api: Api) => {
  const lists = new Map<Node, Node[]>();
  for (const keyword of COMPOSITIONS) {
    for (const member of schemasWith(api, keyword).flatMap(schema => entries(schema, keyword))) {
      if (member.target !== undefined) addTo(lists, standsFor(api)(member), member.parent ?? member);
    }
  }
  return lists;
});

function sharingAHolder(twins: readonly Original[], holdersOf: (twin: Original) => Iterable<Node>): Set<Original> {
  const uses = twins.flatMap(twin => [...new Set(holdersOf(twin))].map(holder => ({ twin, holder })));
  return new Set(sharing(uses, ({ holder }) => holder).map(({ twin }) => twin));
}

/** Those of the twins that stand in one composition with another, so that a merge would list one schema twice. */
export function sideBySide(api: Api, twins: readonly Original[]): Set<Original> {
  return sharingAHolder(twins, ({ body }) => listsWith(api).get(body) ?? []);
}

/** The `properties` in which a schema is the type of an entry, or of its items. */
function propertiesWith(api: Api, { node, body }: Original): Set<Node> {
  const uses = [...new Set([node, body])].flatMap(part => referrers(api).get(part) ?? []);
  const properties = uses.map(use => closest(use, step => step.key !== 'items' && composedInto(step) === undefined));
  return new Set(properties.flatMap(property => (property?.parent?.key === 'properties' ? property.parent : [])));
}

/** Those of the twins that one object has in different properties, as its author then tells them apart. */
function inSiblings(api: Api, twins: readonly Original[]): Set<Original> {
  return sharingAHolder(twins, twin => propertiesWith(api, twin));
}

/**
 * Gives the key that a twin's name shares with those that agree with it. A word that names other things too is no slip
 * for another word that does, so `Contact` and `Contract` keep their keys in an API that has both.
 */
function agreedKeys(api: Api, twins: readonly Original[]): (twin: Original) => string {
  const plainNames = withoutCountingLetters(twins.map(({ name }) => name));
  const readings = new Map(twins.map(twin => [twin, readName(plainNames.get(twin.name) ?? twin.name)]));
  const isOneOff = (reading: Reading, other: Reading): boolean =>
    reading.words.some(word => !other.words.includes(word) && (vocabulary(api).get(word) ?? 0) <= 1);
  const [bySlip, keys] = [new Map<string, Reading>(), new Map<string, string>()];
  for (const reading of firstOfEach(readings.values(), ({ key }) => key)) {
    const slips = slipsOf(reading);
    const meant = slips
      .flatMap(slip => bySlip.get(slip) ?? [])
      .find(other => isOneOff(reading, other) || isOneOff(other, reading));
    keys.set(reading.key, (meant && keys.get(meant.key)) ?? reading.key);
    for (const slip of slips) bySlip.set(slip, reading);
  }
  return twin => keys.get(readings.get(twin)?.key ?? '') ?? '';
}

/** The twins by what their names agree in. Where names differ in a code, as `H264` and `H265` do, they do not agree. */
function byName(api: Api, twins: readonly Original[]): { namesakes: Map<string, Original[]>; coded: Set<Original> } {
  const keyOf = agreedKeys(api, twins);
  const numbered = new Map<string, Original[]>();
  for (const twin of twins) if (/\d/.test(twin.name)) addTo(numbered, keyOf(twin), twin);
  // Beside a `Pet7`, the numbers of `Pet100` and `Pet101` only count copies.
  const differInCodes = (group: readonly Original[]): boolean => {
    const codes = new Set(group.map(({ name }) => codesIn(name)));
    return codes.size > 1 && !codes.has('');
  };
  const coded = new Set([...numbered.values()].filter(differInCodes).flat());
  const namesakes = new Map<string, Original[]>();
  for (const twin of twins) addTo(namesakes, keyOf(twin) + (coded.has(twin) ? codesIn(twin.name) : ''), twin);
  return { namesakes, coded };
}

/** Those whose name is another's with one word swapped, as `ContactPhone` is `ContactEmail`. Each group has one name. */
function swapping(groups: Iterable<readonly Original[]>): Set<Original> {
  const framed = [...groups].flatMap(group => framesOf(group[0]?.name ?? '').map(frame => ({ group, frame })));
  return new Set(sharing(framed, ({ frame }) => frame).flatMap(({ group }) => group));
}

/** The schemas that an operation takes or returns as they are. */
const payloads = memoize((api: Api) => {
  const holders = operations(api).flatMap(operation => [
    ...bodyHolders(operation),
    ...entries(operation.node, 'responses')
      .map(resolve)
      .flatMap(response => [response, ...entries(response, 'content').map(resolve)]),
  ]);
  return new Set(holders.flatMap(holder => child(holder, 'schema') ?? []).map(standsFor(api)));
});

const MESSAGE_WORDS =
  /^(?:request|req|response|resp|res|reply|result|input|output|body|payload|params|parameters|command|create|update|patch|post|put|get|list|delete|add|remove)$/;

function isOperationType(api: Api, { name, body }: Original): boolean {
  return splitWords(name).some(word => MESSAGE_WORDS.test(word)) && payloads(api).has(body);
}

export function isEnumOfNumbers({ fields }: Node): boolean {
  return (
    isList(fields.enum) &&
    fields.enum.some(value => typeof value === 'number') &&
    !fields.enum.some(value => typeof value === 'string')
  );
}

/** Whether a schema says so little that another may well say the same by chance. */
function saysLittle(schema: Node, { minProperties }: DuplicateOptions): boolean {
  return isEnumOfNumbers(schema) || (minProperties === undefined && propertyCount(schema) === 1);
}

/** The name to keep, and the others. */
export function keeperFirst(api: Api, twins: readonly Original[]): Twins {
  const references = ({ node, body }: Original): number =>
    [...new Set([node, body])].flatMap(part => referrers(api).get(part) ?? []).filter(from => from !== node).length;
  const live = twins.filter(({ node, body }) => node.fields.deprecated !== true && body.fields.deprecated !== true);
  const candidates = live.length > 0 ? live : twins;
  const shortest = candidates.reduce((a, b) => (b.name.length < a.name.length ? b : a));
  // A name that only adds to the shortest is not the one to keep, whatever the others are called.
  const plain = candidates.filter(({ name }) => !addsTo(name, shortest.name));
  const keeper = plain.reduce((a, b) => (references(b) > references(a) ? b : a));
  return [keeper, ...twins.filter(twin => twin !== keeper)];
}

/** For each word, how many names of schemas and how many paths have it. */
const vocabulary = memoize((api: Api) => {
  const counts = new Map<string, number>();
  const paths = pathEntries(api).map(({ key }) => splitWords(key.replace(/\{[^}]*\}/g, '')).map(stemOf));
  for (const words of [...namedSchemas(api).map(({ name }) => readName(name).words), ...paths]) {
    for (const word of new Set(words)) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return counts;
});

/** Tells the twins that are about something of their own: a word sets each apart, and names other things too. */
function ownSubjects(api: Api, twins: readonly Original[]): (twin: Original) => boolean {
  const inGroup = new Map<string, number>();
  for (const word of twins.flatMap(twin => [...new Set(readingOf(twin).words)]))
    inGroup.set(word, (inGroup.get(word) ?? 0) + 1);
  return twin =>
    readingOf(twin).words.some(word => {
      const count = inGroup.get(word) ?? 0;
      return count < twins.length && (vocabulary(api).get(word) ?? 0) > count;
    });
}

/**
 * Parts twins into those that are likely one thing written twice, each part with its keeper first. Twins whose names
 * agree go together. The rest of a family do too, unless something says that one of them is a thing of its own.
 */
export function partTwins(api: Api, twins: readonly Original[], options: DuplicateOptions): Twins[] {
  const { namesakes, coded } = byName(api, twins);
  const toldApart = new Set([
    ...sideBySide(api, twins),
    ...inSiblings(api, twins),
    ...coded,
    ...swapping(namesakes.values()),
  ]);
  const hasOwnSubject = ownSubjects(api, twins);
  const [plainest = []] = twins.map(twin => readingOf(twin).words).sort((a, b) => a.length - b.length);
  const qualifies = (twin: Original): boolean =>
    plainest.length > 0 && plainest.every(word => readingOf(twin).words.includes(word));
  // `RecipientAddress` is an `Address`, whatever a recipient is.
  const isBase = twins.some(twin => qualifies(twin) && readingOf(twin).words.length > plainest.length);
  const standsApart = (twin: Original): boolean =>
    saysLittle(twin.body, options) ||
    toldApart.has(twin) ||
    isOperationType(api, twin) ||
    (!(isBase && qualifies(twin)) && hasOwnSubject(twin));
  const partOf = new Map(
    [...namesakes].flatMap(([key, group]) => {
      const part = group.some(standsApart) ? key : readName(group[0]?.name ?? '').family;
      return group.map(twin => [twin, part] as const);
    }),
  );
  const parts = new Map<unknown, Original[]>();
  for (const twin of twins) addTo(parts, partOf.get(twin), twin);
  return [...parts.values()].map(part => keeperFirst(api, part));
}
