import { api, D, S, schemas } from '../support/documents';
import { testRule } from '../support/rule';

const from = (target, entries) => schemas('3.0', `{A: {$ref: '${target}'}, ${entries}}`);
const at = working => ({ [`${S}/A/$ref`]: `Write "${working}".` });

testRule('codegen-ref-pointer', {
  reports: {
    'an unescaped slash': [from(`${S}/a/b`, 'a/b: {}'), at(`${S}/a~1b`)],
    'an unescaped tilde': [from(`${S}/a~b`, 'a~b: {}'), at(`${S}/a~0b`)],
    'a key that looks escaped': [from(`${S}/a~1b`, 'a~1b: {}'), at(`${S}/a~01b`)],
    "2.0's prefix": [from(`${D}/B/items`, 'B: {items: {}}'), at(`${S}/B/items`)],
    "3.x's prefix": [schemas('2.0', `{A: {$ref: '${S}/B'}, B: {}}`), { [`${D}/A/$ref`]: `Write "${D}/B".` }],
    'a pointer without its slash': [from('#components/schemas/B', 'B: {}'), at(`${S}/B`)],
    'a pointer that YAML takes for a comment': [
      `openapi: 3.0.3\ncomponents:\n  schemas:\n    A:\n      $ref: ${S}/B\n    B: {}`,
      { [`${S}/A/$ref`]: `Write "${S}/B", with the quotes.` },
    ],
    'a path': [
      api(
        '3.0',
        `
        paths:
          /a/{id}: {parameters: [{name: id}]}
          /b: {parameters: [{$ref: '#/paths//a/{id}/parameters/0'}]}`,
      ),
      { '#/paths/~1b/parameters/0/$ref': 'Write "#/paths/~1a~1{id}/parameters/0".' },
    ],
    'a pointer into another file': [
      { 'openapi.yaml': from('b.yaml#/x/y', ''), 'b.yaml': 'x/y: {}' },
      at('b.yaml#/x~1y'),
    ],
  },
  silent: {
    'a working reference': from(`${S}/a~1b`, 'a/b: {}'),
    'a percent-encoded reference': from(`${S}/a%20b`, 'a b: {}'),
    'an anchor': from('#b', 'B: {$anchor: b}'),
    'a property named $ref': schemas('3.0', '{A: {properties: {$ref: {type: string}}}}'),
    'a number, whose target is not plain': schemas('3.0', '{A: {$ref: 1}}'),
    'a missing target': from(`${S}/B`, 'C: {}'),
    'a missing file': from('gone.yaml#/a/b', ''),
    'two readings': from(`${S}/a/b/c`, 'a/b: {c: {}}, a: {b/c: {}}'),
    "a pasted schema's own definitions": schemas('3.0', `{A: {items: {$ref: '${D}/B'}, definitions: {B: {}}}, B: {}}`),
    'a reference in an example': schemas('3.0', `{A: {example: {$ref: '${D}/B'}}, B: {}}`),
  },
});
