// Nothing in a target's table goes without evidence: change any part of a row, and a recorded run must contradict it.
import { sightingsOf, weaknessesOf } from '../../functions/generators/check';
import { declaredIn, setUp } from '../../functions/generators/options/declared';
import { offerFor } from '../../functions/generators/options/offer';
import { TARGETS } from '../../functions/generators/targets';
import { TRAITS } from '../../functions/generators/traits';
import { CASES, NEAR_MISSES, SET_UPS } from './cases/index.js';
import { asOptions } from './cases/options.js';
import { indexOf, OUTCOMES, statusIn } from './evidence';

const DOCUMENTS = [
  ...CASES.map(each => ({ ...each, forms: OUTCOMES.cases[each.name] ?? {} })),
  ...NEAR_MISSES.map(each => ({ ...each, forms: OUTCOMES.nearMisses[each.name] ?? {} })),
].map(each => ({ ...each, api: indexOf(each) }));

const isLoss = ({ rule }) => rule === 'loss';

const has = ({ api }, target, weakness) => sightingsOf(api, target, weakness).length > 0;

/** The row without each of its arguments, and without each item of a list, by what is gone. */
function mutantsOf(row) {
  const { outcome, unless, onlyWith, ...rest } = row;
  return Object.entries(rest).flatMap(([name, value]) => {
    const changed = replacement => ({ outcome, unless, onlyWith, ...rest, [name]: replacement });
    const items = Array.isArray(value) ? value : [];
    const shorter = items.map(item => [`${name}: ${item}`, changed(items.filter(other => other !== item))]);
    // A trait needs its own lists, and does without the rest.
    const isOptional = !Array.isArray(value) || name === 'at' || name === 'versions';
    return isOptional ? [...shorter, [name, changed(undefined)]] : shorter;
  });
}

describe.each(TARGETS)('$id', target => {
  const weaknesses = weaknessesOf(target);
  const found = new Map(
    weaknesses.map(weakness => [weakness, new Set(DOCUMENTS.filter(each => has(each, target, weakness)))]),
  );

  /** A table's row may cover a part of what one written by hand does, and then excuses it only for what fails otherwise. */
  const isRival = (other, { row }) => other.id in target.traits || ![row.outcome].flat().includes(other.row.outcome);

  /** The documents whose verdict would rest on this row alone, with those that were written for its trait first. */
  const leftTo = weakness => {
    const rivals = weaknesses.filter(
      other => other !== weakness && isRival(other, weakness) && (!isLoss(other) || isLoss(weakness)),
    );
    const decided = new Set(rivals.flatMap(other => [...found.get(other)!]));
    const isOwn = ({ trait }) => Number(trait === weakness.id);
    return DOCUMENTS.filter(document => !decided.has(document)).sort((a, b) => isOwn(b) - isOwn(a));
  };

  // tables.test.ts has the rows that the harness wrote.
  describe.each(weaknesses.filter(({ id }) => id in target.traits))('$id', weakness => {
    const { row } = weakness;
    const undecided = leftTo(weakness);
    const shownBy = undecided.filter(document => found.get(weakness)!.has(document));

    test('has the outcomes that its cases had, and no other', () => {
      const form = row.onlyWith === undefined ? 'bad' : 'bad with the option';
      const statuses = new Set(shownBy.map(({ forms }) => statusIn(forms[form], target.id)));
      expect([...statuses].sort()).toEqual([row.outcome].flat().sort());
    });

    test('has no argument that no case shows', () => {
      const unshown = mutantsOf(row).filter(([, mutant]) =>
        undecided.every(each => has(each, target, { ...weakness, row: mutant }) === found.get(weakness)!.has(each)),
      );
      expect(unshown.map(([gone]) => gone)).toEqual([]);
    });

    if (row.unless !== undefined) {
      test(`is lifted by ${row.unless}, as its messages give that`, () => {
        const offers = shownBy
          .filter(({ trait }) => trait === weakness.id)
          .map(({ api, forms }) => ({
            options: asOptions(sightingsOf(api, target, weakness).map(sighting => offerFor(target, row, sighting))),
            ran: forms.lifted?.[target.id],
            api,
          }))
          .filter(({ options }) => options !== undefined);
        expect(offers).not.toEqual([]);
        for (const { options, ran, api } of offers) {
          expect(ran).toBe(`passes with ${JSON.stringify(options)}`);
          const declared = setUp(target, declaredIn({ 'x-options': options }));
          const left = weaknessesOf(declared).filter(each => each.id === weakness.id || !isLoss(each));
          expect(left.flatMap(each => sightingsOf(api, declared, each).map(({ what }) => what))).toEqual([]);
        }
      });
    }

    if (row.onlyWith !== undefined) {
      test(`fails only with ${row.onlyWith}`, () => {
        for (const { forms } of shownBy) {
          expect(statusIn(forms.bad, target.id)).toBe('passes');
          expect(forms['bad with the option'][target.id]).toContain(JSON.stringify({ [row.onlyWith!]: true }));
        }
        expect(target.options).toHaveProperty([row.onlyWith]);
      });
    }
  });

  if (target.tolerates !== undefined) {
    test('has a case of what it tolerates', () => {
      const strict = { ...target, tolerates: undefined };
      const passing = DOCUMENTS.filter(({ forms }) => statusIn(forms.bad, target.id) === 'passes');
      const isSpared = weakness => passing.some(each => !found.get(weakness)!.has(each) && has(each, strict, weakness));
      expect(weaknesses.some(isSpared)).toBe(true);
    });
  }
});

const HARMFUL = new Set(TARGETS.flatMap(target => weaknessesOf(target).map(({ id }) => id)));

test('every trait has a target, unless it is one that the harness tries for targets to come', () => {
  const setUps = TARGETS.flatMap(target =>
    SET_UPS.filter(({ option }) => target.options?.[option]).map(each =>
      setUp(target, declaredIn({ 'x-options': each.options })),
    ),
  );
  const used = new Set([...HARMFUL, ...setUps.flatMap(({ traits }) => Object.keys(traits))]);
  expect(Object.keys(TRAITS).filter(trait => !used.has(trait) && !('table' in TRAITS[trait]))).toEqual([]);
});

test.each([...HARMFUL])('%s has a case and a near miss', trait => {
  expect(CASES.some(each => each.trait === trait)).toBe(true);
  expect(NEAR_MISSES.some(each => each.trait === trait)).toBe(true);
});

test('every case names a trait that exists', () => {
  const named = [...CASES, ...NEAR_MISSES].flatMap(({ trait }) => trait ?? []);
  expect(named.filter(trait => !(trait in TRAITS))).toEqual([]);
});
