// Holds what a schema accepts after a change against what it accepted before.
import { quote } from '../report/text';
import type { Difference, Site } from './difference';
import { type Media, type Serialisation, USUAL_FIELD } from './messages';
import type { Wire } from './read';
import type { Schema } from './schemas';
import { admits, type Shape } from './shapes';
import type { Value } from './values';
import { standsFor, variantsOf } from './variants';

/** How a value travels. A `form` or `multipart` is made of fields, and those of the second are `part`s. */
export type Carrier = 'json' | 'xml' | 'text' | 'bytes' | 'form' | 'multipart' | 'part';

export interface Pair {
  readonly before: Schema;
  readonly after: Schema;
  readonly carrier: Carrier;
  readonly site: Site;
  /** For a parameter or a field of a form, how each side makes text of it. */
  readonly serialisations?: readonly [Serialisation, Serialisation] | undefined;
  /** For a whole body, its two media types. */
  readonly media?: readonly [Media, Media];
  readonly isOutermostItem?: boolean;
  /** How many steps in a row have joined the statements of several schemas. */
  readonly joins?: number;
}

/** Joined statements can unfold without end in a recursive union. Each named schema is also compared by itself. */
const MAX_JOINS = 3;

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

function isOnly({ types }: Shape, type: string): boolean {
  return types?.length === 1 && types[0] === type;
}

/** Whether each item or property is sent under a name of its own, which no text in its place can do. */
function isSpread({ style, explode, mediaType }: Serialisation, type: string): boolean {
  return mediaType === undefined && (style === 'deepobject' ? type === 'object' : explode && style === 'form');
}

/** All that tells two ways to write a value of one type apart. */
function textFormOf({ style, explode }: Serialisation, type: string): string {
  const isDelimited = style?.endsWith('delimited') === true;
  if (type === 'string') return isDelimited || style === 'simple' || style === 'deepobject' ? 'form' : (style ?? '');
  if (style === 'simple') return type === 'object' && explode ? 'pairs' : 'form';
  return style === 'deepobject'
    ? style
    : `${isDelimited && explode ? 'form' : (style ?? '')}${explode ? ' exploded' : ''}`;
}

/** The names that an outermost element may have: that of its schema, and those of the members of its union. */
function elementNames({ shapeOf }: Wire, schema: Schema): string[] {
  const choices = new Set([schema]);
  for (const choice of choices)
    for (const member of (choice.target ?? choice).unions?.flat() ?? []) choices.add(member);
  return [...choices].flatMap(choice => shapeOf(choice).xml?.name ?? choice.target?.name ?? []);
}

export class SchemaComparison {
  private readonly waiting: Pair[] = [];
  private isUnused = false;
  private readonly seen = new Map<object, Map<object, Set<string>>>();

  constructor(
    private readonly wires: readonly [before: Wire, after: Wire],
    private readonly differences: Difference[],
  ) {}

  compare(first: Pair): void {
    this.waiting.push(first);
    for (let pair = this.waiting.pop(); pair !== undefined; pair = this.waiting.pop()) this.step(pair);
  }

  /** For a named schema, once all operations are compared. One that they have led to is passed over. */
  compareUnused(pair: Pair): void {
    this.isUnused = true;
    if (!this.seen.has(this.wires[0].shapeOf(pair.before))) this.compare(pair);
  }

  private isNew(before: object, after: object, role: string): boolean {
    const partners = this.seen.get(before) ?? new Map<object, Set<string>>();
    const roles = partners.get(after) ?? new Set();
    if (roles.has(role)) return false;
    this.seen.set(before, partners.set(after, roles.add(role)));
    return true;
  }

  private report(kind: Difference['kind'], { site }: Pick<Pair, 'site'>, what: string): void {
    this.differences.push({ kind, site, what });
  }

  private step(pair: Pair): void {
    const [before, after] = [this.wires[0].shapeOf(pair.before), this.wires[1].shapeOf(pair.after)];
    const isOutermost = pair.serialisations !== undefined || pair.media !== undefined || pair.isOutermostItem === true;
    if (!this.isNew(before, after, pair.carrier) && !isOutermost) return;
    if (before.isUnclear && before.types === undefined && before.properties.size === 0 && !before.isBinary) return;
    const isFile = this.compareFiles(pair, before, after);
    if (pair.serialisations !== undefined) this.compareTextForms(pair, pair.serialisations, before, after);
    if (!isFile) this.compareTypes(pair, before, after);
    this.compareValues(pair, before, after);
    if (pair.carrier === 'xml') this.compareXml(pair, before, after);
    if (after.isReadOnly && !before.isReadOnly) this.report('harmed', pair, 'would become read-only');
    const isForm = pair.carrier === 'form' || pair.carrier === 'multipart';
    if (isForm || !after.isFree) this.compareProperties(pair, before, after, isForm);
    else if (!before.isFree && admits(before, 'object')) this.report('loosened', pair, 'would take any object');
    for (const holder of before.discriminated) this.compareVariants(pair, holder, after);
    if (
      (before.items ?? after.items) !== undefined &&
      admits(before, 'array') &&
      !isFile &&
      (after.types !== undefined || before.types === undefined)
    )
      this.descend(pair, '', before.items, after.items, pair.carrier === 'part' ? 'part' : INSIDE[pair.carrier], {
        isOutermostItem: pair.carrier === 'xml' && pair.media !== undefined,
      });
  }

  private descend(pair: Pair, name: string, before = ANY_VALUE, after = ANY_VALUE, carrier: Carrier, more = {}): void {
    const joins = before.node === undefined || after.node === undefined ? (pair.joins ?? 0) + 1 : 0;
    const site = { above: pair.site, name, schema: before };
    if (joins <= MAX_JOINS) this.waiting.push({ before, after, carrier, site, joins, ...more });
  }

  /** One file is sent as a list of one is. Gives whether both sides are files alone, of which no more need be said. */
  private compareFiles(pair: Pair, before: Shape, after: Shape): boolean {
    if (pair.carrier !== 'part' && pair.carrier !== 'bytes') return false;
    const [[had, old], [has, now]] = [before, after].map((shape, side) => {
      const items = shape.items && pair.carrier === 'part' ? this.wires[side]?.shapeOf(shape.items) : undefined;
      return [shape.isBinary || items?.isBinary === true, items] as const;
    }) as [[boolean, Shape | undefined], [boolean, Shape | undefined]];
    if (had && !has) this.report('harmed', pair, 'would no longer be sent as a file');
    if (has && !had && !before.isUnclear && before.types !== undefined && pair.carrier === 'part')
      this.report('harmed', pair, 'would become a file');
    if (had && has && old !== undefined && now === undefined) this.report('harmed', pair, 'would take only one file');
    return had && has && before.types?.every(type => type === 'string' || type === 'array') === true;
  }

  private compareTextForms(
    pair: Pair,
    [old, now]: readonly [Serialisation, Serialisation],
    before: Shape,
    after: Shape,
  ): void {
    if (old.mediaType !== now.mediaType || old.isRaw !== now.isRaw)
      this.report('harmed', pair, 'would be encoded in another way');
    const isStructured = before.types?.some(type => type === 'array' || type === 'object') === true;
    if (old.style === undefined && now.style !== undefined && isStructured)
      this.report('harmed', pair, 'would be written in a style that is only a guess');
    if (old.style === undefined || before.isUnclear) return;
    for (const type of ['array', 'object', 'string']) {
      const had =
        type === 'string'
          ? before.types?.some(each => each !== 'array' && each !== 'object')
          : before.types?.includes(type);
      if (had === false || (had === undefined && type !== 'string')) continue;
      const isKept = type === 'string' || after.types?.includes(type) === true;
      const isPartOfItsOwn = pair.carrier === 'part' && type === 'object';
      if (isKept && textFormOf(old, type) !== textFormOf(now, type))
        this.report('harmed', pair, 'would be written in another style');
      else if (!isKept && isOnly(before, type) && isSpread(old, type) && !isPartOfItsOwn)
        this.report(
          'harmed',
          pair,
          `would be sent as one value, and no longer ${type === 'array' ? 'once for each item' : 'as its properties'}`,
        );
    }
  }

  private compareTypes(pair: Pair, before: Shape, after: Shape): void {
    if (before.isUnclear) return;
    if (after.isUnclear && after.types === undefined) {
      this.report('harmed', pair, 'would lose its schema');
      return;
    }
    const isText = pair.carrier !== 'json' && pair.carrier !== 'xml';
    const isLost = (type: string): boolean => !admits(after, type);
    const narrows = before.types === undefined ? after.types !== undefined : before.types.some(isLost);
    // Any value can be written as text by its sender, and a field that is repeated may well come once.
    const isRepeated = pair.serialisations !== undefined && isSpread(pair.serialisations[1], 'array');
    const isStillSendable =
      isText && (admits(after, 'string') || before.types === undefined || (isRepeated && admits(after, 'array')));
    if (narrows && !isStillSendable) this.report('harmed', pair, 'would no longer take every type that it did');
    else if (
      narrows
        ? before.types !== undefined
        : (after.types?.some(type => !admits(before, type)) ?? before.types !== undefined)
    )
      this.report('loosened', pair, 'would take other types');
    if (!isText && before.isNullable && !after.mentionsNull && after.types !== undefined)
      this.report('harmed', pair, 'would no longer take null');
  }

  private compareValues(pair: Pair, before: Shape, after: Shape): void {
    const isText = isOnly(before, 'string') && (after.types === undefined || isOnly(after, 'string'));
    const missingIn = (others: readonly Value[], values: readonly Value[]): Value | undefined => {
      const known = new Set(others.map(value => (isText ? value.text : value.meaning)));
      return values.find(value => !known.has(isText ? value.text : value.meaning));
    };
    const gained = after.defaults.length === 0 ? undefined : missingIn(before.defaults, after.defaults);
    if (gained !== undefined) this.report('harmed', pair, `would have the default ${quote(gained.text, 60)}`);
    else if (after.defaults.length === 0 && before.defaults.length > 0)
      this.report('omitted', pair, 'would lose its default');
    if (before.values === undefined) {
      if (after.values !== undefined && !before.isUnclear && before.types?.length !== 0)
        this.report('harmed', pair, 'would take only some values');
      return;
    }
    const lost = after.values && missingIn(after.values, before.values);
    if (lost !== undefined) this.report('harmed', pair, `would lose the value ${quote(lost.text, 60)}`);
    else if (after.values === undefined ? before.values.length > 0 : missingIn(before.values, after.values))
      this.report('loosened', pair, 'would take other values');
  }

  /** The outermost element, and the items of an outermost list, are named after their schema unless it says otherwise. */
  private compareXml(pair: Pair, before: Shape, after: Shape): void {
    const isNamedAfterSchema = pair.media !== undefined || pair.isOutermostItem === true;
    const namesOf = (side: 0 | 1, schema: Schema, { xml }: Shape): string[] =>
      isNamedAfterSchema ? elementNames(this.wires[side], schema) : xml?.name === undefined ? [] : [xml.name];
    const [old, now] = [namesOf(0, pair.before, before), new Set(namesOf(1, pair.after, after))];
    const isRenamed = old.length === 0 ? pair.after.xml?.name !== undefined : old.some(name => !now.has(name));
    if (isRenamed || (before.xml?.form ?? '') !== (after.xml?.form ?? ''))
      this.report('harmed', pair, 'would be written differently in XML');
  }

  private compareProperties(pair: Pair, before: Shape, after: Shape, isForm: boolean): void {
    for (const [name, property] of before.properties) {
      const counterpart = after.properties.get(name);
      const encodings = isForm && pair.media?.map(({ encodings: all }) => all.get(name) ?? USUAL_FIELD);
      if (counterpart !== undefined)
        this.descend(
          pair,
          quote(name, 60),
          property,
          counterpart,
          INSIDE[pair.carrier],
          encodings && { serialisations: encodings },
        );
      else {
        const isRefused = isForm || (after.further === false && admits(after, 'object'));
        this.report(
          isRefused ? 'harmed' : 'loosened',
          pair,
          `would no longer have the ${isForm ? 'field' : 'property'} ${quote(name, 60)}`,
        );
        if (isRefused) break;
      }
    }
    if (before.isUnclear || !admits(before, 'object')) return;
    for (const name of after.properties.size > 0 ? after.properties.keys() : []) {
      const isImplied = (holder: Schema): boolean => holder.discriminator?.property === name;
      if (!before.properties.has(name) && !before.discriminated.some(isImplied))
        this.report('harmed', pair, `would gain the property ${quote(name, 60)}`);
    }
    if (before.required.length + after.required.length > 0) {
      const [old, now] = [new Set(before.required), new Set(after.required)];
      const demanded = after.required.find(name => !old.has(name));
      if (demanded !== undefined) this.report('harmed', pair, `would require ${quote(demanded, 60)}`);
      else if (now.size < old.size) this.report('loosened', pair, 'would require less');
    }
    this.compareFurther(pair, before, after);
  }

  private compareFurther(pair: Pair, { further: old }: Shape, { further: now }: Shape): void {
    if (old === now) return;
    if (now === false) this.report('harmed', pair, 'would take no further properties');
    else if (old === false) this.report('loosened', pair, 'would take further properties');
    else this.descend(pair, 'a further property', old, now, INSIDE[pair.carrier]);
  }

  /**
   * Wherever a variant is sent, it must keep its value. Where the schema with the discriminator is sent, each variant must
   * also stay one.
   */
  private compareVariants(pair: Pair, holder: Schema, after: Shape): void {
    const [first, another] = after.discriminated.filter(
      each => each.discriminator?.property === holder.discriminator?.property,
    );
    if (first?.discriminator === undefined || holder.discriminator === undefined) {
      this.report('loosened', pair, 'would lose its discriminator');
      return;
    }
    const isSent = holder.unions !== undefined || (!this.isUnused && standsFor(pair.before, holder));
    if (another !== undefined || !this.isNew(holder.discriminator, first.discriminator, String(isSent))) return;
    const old = variantsOf(this.wires[0].schemas, this.wires[0].shapeOf, holder);
    const now = variantsOf(this.wires[1].schemas, this.wires[1].shapeOf, first);
    const site = { above: pair.site, name: '', schema: holder };
    const lose = (value: string, variant: Schema = holder): void => {
      const what = value === '' ? 'its "defaultMapping"' : `the discriminator's value ${quote(value, 60)}`;
      this.report('harmed', { site: { above: site, name: '', schema: variant } }, `would lose ${what}`);
    };
    const isMended = old.strayValues.some(value => now.byValue.has(value));
    const hasNewValue = [...now.byValue.keys()].some(value => !old.byValue.has(value));
    for (const [value, variant] of old.byValue) {
      const counterpart = now.byValue.get(value);
      if (counterpart === undefined) {
        if ((isSent || hasNewValue) && !(isMended && old.names.has(value))) lose(value, variant);
      } else if (isSent && old.heirs.has(variant) && !now.heirs.has(counterpart)) lose(value, variant);
      else if (isSent) this.descend({ ...pair, site }, '', variant, counterpart, pair.carrier);
    }
    for (const value of old.strayValues) if (!now.byValue.has(value) && !now.strayValues.includes(value)) lose(value);
  }
}
