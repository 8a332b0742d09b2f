import { parsePathTemplate } from '../../functions/lib';

test('gives literals and expressions with their offsets', () => {
  expect(parsePathTemplate('/a/{id}{?q*,n:3}')).toEqual({
    parts: [
      { type: 'literal', text: '/a/', start: 0, end: 3 },
      { type: 'expression', text: '{id}', start: 3, end: 7, operator: '', variables: [{ name: 'id', explode: false }] },
      {
        type: 'expression',
        text: '{?q*,n:3}',
        start: 7,
        end: 16,
        operator: '?',
        variables: [
          { name: 'q', explode: true },
          { name: 'n', explode: false, prefix: 3 },
        ],
      },
    ],
    problems: [],
  });
});

test.each([
  ['/a/{b', 'unclosed', '{'],
  ['/a/b}', 'unopened', '}'],
  ['/{a{b}}', 'nested', '{a{b}}'],
  ['/{}', 'empty', '{}'],
  ['/{pet-id}', 'name', '{pet-id}'],
  ['/{a..b}', 'name', '{a..b}'],
  ['/{!a}', 'name', '{!a}'],
  ['/{a:0}', 'modifier', '{a:0}'],
  ['/{a:10000}', 'modifier', '{a:10000}'],
  ['/{a:2*}', 'modifier', '{a:2*}'],
])('%s has the problem %s', (template, code, text) => {
  expect(parsePathTemplate(template).problems).toMatchObject([{ code, text }]);
});
