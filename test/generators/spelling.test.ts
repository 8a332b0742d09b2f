// Holds each target's spelling against a sample of what its generator's own functions answered.
import { TARGETS } from '../../functions/generators/targets';
import { recorded } from './evidence';

const SPELLINGS = recorded('spellings');

test.each(Object.keys(SPELLINGS))('%s spells names as its generator does', id => {
  const { spell } = TARGETS.find(target => target.id === id)!.naming;
  const [[, ...kinds], ...rows] = SPELLINGS[id].map(line => line.split('\t'));
  expect(rows.length).toBeGreaterThan(100);
  expect(rows.map(([name]) => [name, ...kinds.map(kind => spell[kind](name))])).toEqual(rows);
});

test('every spelling that changes a name has a sample', () => {
  const unsampled = TARGETS.flatMap(({ id, naming }) =>
    Object.entries(naming.spell)
      .filter(([, spell]) => spell('a lamp') !== 'a lamp')
      .filter(([kind]) => kind !== 'enumNumber' && !SPELLINGS[id]?.[0].split('\t').includes(kind))
      .map(([kind]) => `${id} ${kind}`),
  );
  expect(unsampled).toEqual([]);
});
