// Walks two schemas side by side, through their properties, items and variants, and compares each pair that it meets.
import type { Node } from '../document/node';
import { quote } from '../report/text';
import { addTo } from '../support/collections';
import { compareFiles, compareStyles, compareXml, isOnlyFiles } from './compare-encodings';
import { compareProperties, compareTypes, compareValues } from './compare-values';
import type { Difference } from './difference';
import { USUAL_FIELD } from './messages';
import { type Carrier, harmed, loosened, type Pair, type Side } from './pair';
import { isUnchanged } from './reach';
import type { Wire } from './read';
import type { Schema } from './schemas';
import { admits, type Shape } from './shapes';
import { standsFor, variantsOf } from './variants';

const ASPECTS = [compareFiles, compareStyles, compareTypes, compareValues, compareXml, compareProperties];

/** Joined statements can unfold without end in a recursive union. Each named schema is also compared by itself. */
const MAX_JOINS = 3;

/** How the properties and the items of a value travel. */
const INSIDE: Readonly<Record<Carrier, Carrier>> = {
  json: 'json',
  xml: 'xml',
  text: 'text',
  bytes: 'json',
  form: 'text',
  multipart: 'part',
  part: 'json',
};

const ANY_VALUE: Schema = {};

/** Whether all that is known of a schema is that it is malformed, or lies behind a broken reference. */
function isUnknown({ isUnclear, types, properties, isBinary }: Shape): boolean {
  return isUnclear && types === undefined && properties.size === 0 && !isBinary;
}

/** The parts that have a discriminator, by its property. */
function byProperty({ discriminated }: Shape): Map<unknown, Schema[]> {
  const holders = new Map<unknown, Schema[]>();
  for (const holder of discriminated) addTo(holders, holder.discriminator?.property, holder);
  return holders;
}

/** Whether both sides make text of a value in the same way, so that only their schemas can differ. */
function isAsBefore({ serialisations, media }: Pair): boolean {
  if (serialisations === undefined) return media?.every(({ encodings }) => encodings.size === 0) ?? true;
  const [old, now] = serialisations;
  return (
    old.style === now.style && old.explode === now.explode && old.isRaw === now.isRaw && old.mediaType === now.mediaType
  );
}

export class SchemaComparison {
  private readonly waiting: Pair[] = [];
  private readonly seen = new Map<object, Map<object, Set<string>>>();
  private isUnused = false;

  constructor(
    private readonly wires: readonly [before: Wire, after: Wire],
    private readonly differences: Difference[],
    private readonly reach: ReadonlySet<Node> | undefined,
  ) {}

  compare(first: Pair): void {
    this.waiting.push(first);
    for (let pair = this.waiting.pop(); pair !== undefined; pair = this.waiting.pop()) this.step(pair);
  }

  /** For a named schema, once all operations are compared. One that they have led to is passed over. */
  compareUnused(pair: Pair): void {
    this.isUnused = true;
    if (isUnchanged(pair.before, pair.after, this.reach)) return;
    if (!this.seen.has(this.wires[0].shapeOf(pair.before))) this.compare(pair);
  }

  private isNew(before: object, after: object, role: string): boolean {
    const partners = this.seen.get(before) ?? new Map<object, Set<string>>();
    const roles = partners.get(after) ?? new Set();
    if (roles.has(role)) return false;
    this.seen.set(before, partners.set(after, roles.add(role)));
    return true;
  }

  private step(pair: Pair): void {
    if (isAsBefore(pair) && isUnchanged(pair.before, pair.after, this.reach)) return;
    const [old, now] = this.wires;
    const before = { wire: old, schema: pair.before, shape: old.shapeOf(pair.before) };
    const after = { wire: now, schema: pair.after, shape: now.shapeOf(pair.after) };
    // What is sent there depends on more than the two shapes.
    const isOutermost = pair.serialisations !== undefined || pair.media !== undefined || pair.isOutermostItem === true;
    if ((!this.isNew(before.shape, after.shape, pair.carrier) && !isOutermost) || isUnknown(before.shape)) return;
    for (const aspect of ASPECTS)
      for (const found of aspect(before, after, pair)) this.differences.push({ ...found, site: pair.site });
    this.enterProperties(pair, before.shape, after.shape);
    this.enterItems(pair, before, after);
    if (before.shape.discriminated.length === 0) return;
    const successors = byProperty(after.shape);
    for (const [property, holders] of byProperty(before.shape))
      this.enterVariants(pair, holders, successors.get(property) ?? []);
  }

  private enter(above: Pair, name: string, below: Omit<Pair, 'site'>): void {
    const joins = below.before.node === undefined || below.after.node === undefined ? (above.joins ?? 0) + 1 : 0;
    const site = { above: above.site, name, schema: below.before };
    if (joins <= MAX_JOINS) this.waiting.push({ ...below, site, joins });
  }

  private enterProperties(pair: Pair, old: Shape, now: Shape): void {
    const [carrier, isForm] = [INSIDE[pair.carrier], pair.carrier === 'form' || pair.carrier === 'multipart'];
    if (now.isFree && !isForm) return;
    const media = isForm ? pair.media : undefined;
    for (const [name, before] of old.properties) {
      const after = now.properties.get(name);
      const serialisations =
        media && ([media[0].encodings.get(name) ?? USUAL_FIELD, media[1].encodings.get(name) ?? USUAL_FIELD] as const);
      if (after === undefined || (media === undefined && isUnchanged(before, after, this.reach))) continue;
      this.enter(pair, quote(name, 60), { before, after, carrier, serialisations });
    }
    const [before = ANY_VALUE, after = ANY_VALUE] = [old.further, now.further];
    if (before !== after && before && after && !old.isUnclear && admits(old, 'object'))
      this.enter(pair, 'a further property', { before, after, carrier });
  }

  private enterItems(pair: Pair, old: Side, now: Side): void {
    const [before = ANY_VALUE, after = ANY_VALUE] = [old.shape.items, now.shape.items];
    const takesAnything = now.shape.types === undefined && old.shape.types !== undefined;
    if (before === after || !admits(old.shape, 'array') || takesAnything || isOnlyFiles(old, pair)) return;
    const carrier = pair.carrier === 'part' ? 'part' : INSIDE[pair.carrier];
    this.enter(pair, '', { before, after, carrier, isOutermostItem: carrier === 'xml' && pair.media !== undefined });
  }

  /**
   * Wherever a variant is sent, it must keep its value. Where the schema with the discriminator is sent, each variant must
   * also stay one.
   */
  private enterVariants(pair: Pair, holders: readonly Schema[], successors: readonly Schema[]): void {
    const [holder = ANY_VALUE, successor] = [holders[0], successors[0]];
    const isSent = holder.unions !== undefined || (!this.isUnused && standsFor(pair.before, holder));
    if (successor === undefined)
      this.differences.push({ ...loosened('would lose its discriminator'), site: pair.site });
    if (successor === undefined || !this.isNew(holder, successor, `${isSent} ${holders.length}`)) return;
    // Where one of several has gone, the values that only it had are no longer told apart.
    const isFewer = successors.length < holders.length;
    if (isFewer) this.differences.push({ ...loosened('would lose a discriminator'), site: pair.site });
    const [old, now] = [variantsOf(this.wires[0], holders), variantsOf(this.wires[1], successors)];
    const site = { above: pair.site, name: '', schema: holder };
    const lose = (value: string, schema: Schema = holder): void => {
      const what = value === '' ? 'its "defaultMapping"' : `the discriminator's value ${quote(value, 60)}`;
      this.differences.push({ ...harmed(`would lose ${what}`), site: { above: site, name: '', schema } });
    };
    const isMended = old.strayValues.some(value => now.byValue.has(value));
    // A value that goes while another comes is a variant under a new name.
    const needsEachValue = (isSent && !isFewer) || [...now.byValue.keys()].some(value => !old.byValue.has(value));
    for (const [value, before] of old.byValue) {
      const after = now.byValue.get(value);
      if (after === undefined) {
        if (needsEachValue && !(isMended && old.names.has(value))) lose(value, before);
      } else if (isSent && !isFewer && old.heirs.has(before) && !now.heirs.has(after)) lose(value, before);
      else if (isSent) this.enter({ ...pair, site }, '', { before, after, carrier: pair.carrier });
    }
    for (const value of old.strayValues) if (!now.byValue.has(value) && !now.strayValues.includes(value)) lose(value);
  }
}
