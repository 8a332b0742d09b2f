import { createRulesetFunction as real } from '@stoplight/spectral-core';
import { DUPLICATE_OPTIONS, NAMING_OPTIONS } from '../../functions/report/options';
import { createRulesetFunction as standIn } from '../../functions/spectral/standalone/core';

const call = (create, options, given) => () => create({ input: null, options }, () => 'ran')(null, given, {});

test.each([
  [null, null],
  [DUPLICATE_OPTIONS, null],
  [DUPLICATE_OPTIONS, { mode: 'none', minProperties: 0, ignore: ['A'] }],
  [NAMING_OPTIONS, { conventions: ['snake'] }],
])('valid options #%# pass as they do in Spectral', (options, given) => {
  expect([real, standIn].map(create => call(create, options, given)())).toEqual(['ran', 'ran']);
});

test.each([
  [null, {}, 'does not accept any options'],
  [DUPLICATE_OPTIONS, { modus: 'none' }, '"modus"'],
  [DUPLICATE_OPTIONS, { mode: 'fast' }, '"mode"'],
  [DUPLICATE_OPTIONS, { minProperties: 1.5 }, '"minProperties"'],
  [DUPLICATE_OPTIONS, { minProperties: -1 }, '"minProperties"'],
  [DUPLICATE_OPTIONS, { ignore: [1] }, '"ignore"'],
  [NAMING_OPTIONS, { conventions: [] }, '"conventions"'],
])('invalid options #%# are named, where Spectral refuses them too', (options, given, message) => {
  expect(call(real, options, given)).toThrow();
  expect(call(standIn, options, given)).toThrow(message);
});
