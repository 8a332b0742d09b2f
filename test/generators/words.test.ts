// Holds the table of reserved words, and the findings that read it, against the runs that wrote it.
import { RESERVED } from '../../functions/generators/tables/reserved';
import { lint } from '../support/lint';
import { GENERATOR_RULES } from '../support/ruleset';
import { CIRCUMSTANCES, documentWith, RICH } from './cases/words.js';
import { IDS, recorded } from './evidence';

const WORDS = recorded('words');

/** Each word as `[role, circumstance, word]`. */
const listed = (roles, wordsIn) =>
  Object.entries(roles).flatMap(([role, lists]) =>
    Object.entries(lists as object).flatMap(([circumstance, list]) =>
      wordsIn(list).map(word => [role, circumstance, word]),
    ),
  );

describe.each(IDS)('the reserved words of %s', id => {
  const rules = Object.keys(GENERATOR_RULES).filter(
    rule => GENERATOR_RULES[rule].then.functionOptions.id === id && !rule.endsWith('loss'),
  );
  const isReported = async text => (await lint(text, { rules, dereference: false })).length > 0;
  const words = listed(RESERVED[id], list => list.split(' '));

  test('are those on which it failed', () => {
    expect(words).toEqual(listed(WORDS[id], Object.keys));
  });

  test('are each reported in the circumstance in which they failed, and none without it', async () => {
    const wrong = [];
    for (const [role, circumstance, word] of words) {
      if (circumstance === 'use') {
        const losses = await lint(documentWith(role, [word]), { rules: [`codegen-${id}-loss`] });
        if (losses.length === 0) wrong.push(`${role} ${word} in use`);
        continue;
      }
      const isAlways = circumstance === 'always';
      if ((await isReported(documentWith(role, [word], []))) !== isAlways) wrong.push(`${role} ${word}`);
      if (isAlways || (await isReported(documentWith(role, [word], circumstance.split(' and '))))) continue;
      wrong.push(`${role} ${word} with ${circumstance}`);
    }
    expect(wrong).toEqual([]);
  });

  test('leave other names alone', async () => {
    for (const role of Object.keys(CIRCUMSTANCES))
      expect(await isReported(documentWith(role, ['Lantern']))).toBe(false);
    expect(await isReported(RICH)).toBe(false);
  });
});
