import { changedAsPlanned } from '../../functions/edit/change';

const rename = { op: 'rename', path: ['a', 'b'], key: 'c' };
const before = () => ({ a: { b: [1], d: {} } });

test('the planned data is accepted, in any key order', () => {
  expect(changedAsPlanned(before(), { a: { d: {}, c: [1] } }, [rename])).toBe(true);
});

test.each([
  before(),
  { a: { c: ['1'], d: {} } },
  { a: { c: [1], d: [] } },
  { a: { c: [1] } },
  { a: { c: [1], d: {}, e: 1 } },
])('the stray result %j is refused', after => {
  expect(changedAsPlanned(before(), after, [rename])).toBe(false);
});

test('depth is no obstacle', () => {
  const deep = () => Array.from({ length: 50_000 }).reduce(items => ({ items }), {});
  expect(changedAsPlanned(deep(), deep(), [])).toBe(true);
});
