import { dedent, S } from '../support/documents';
import { fix } from '../support/fix';

const around = (quote, lists, property) =>
  dedent(`
  openapi: 3.1.0
  components:
    schemas:
      B:
        type: object
        required:${lists}
      A:
        properties:
          p:
  ${property.replaceAll("'", quote).replace(/^/gm, '          ').replaceAll('\n', '\n  ')}
          q:
            $ref: ${quote}${S}/B${quote}`);

const [INDENTED, FLUSH, FLOW, PADDED] = ['\n          - a', '\n        - a', ' [a]', ' [ a ]'];
const [TYPED, REF] = ['type: string\nnullable: true', `$ref: '${S}/B'\nnullable: true`];

describe.each(["'", '"'])('with %s for quotes', quote => {
  test.each([
    [INDENTED, TYPED, "type:\n  - string\n  - 'null'"],
    [FLUSH, TYPED, "type:\n- string\n- 'null'"],
    [FLOW, TYPED, "type: [string, 'null']"],
    [PADDED, TYPED, "type: [ string, 'null' ]"],
    [INDENTED, 'type: string # why\nnullable: true', "type: # why\n  - string\n  - 'null'"],
    [INDENTED, REF, `anyOf:\n  - $ref: '${S}/B'\n  - type: 'null'`],
    [FLUSH, REF, `anyOf:\n- $ref: '${S}/B'\n- type: 'null'`],
    [FLOW, REF, `anyOf:\n  - $ref: '${S}/B'\n  - type: 'null'`],
    [INDENTED, 'oneOf:\n  - type: string\nnullable: true', "oneOf:\n  - type: string\n  - type: 'null'"],
    [INDENTED, 'oneOf:\n  - {type: string}\nnullable: true', "oneOf:\n  - {type: string}\n  - {type: 'null'}"],
  ])('and lists like %j, %j follows the file', async (lists, before, after) => {
    expect((await fix(around(quote, lists, before))).text).toBe(around(quote, lists, after));
  });
});

test('a list in JSON has a line for each item where the others do', async () => {
  const text = A =>
    JSON.stringify({ openapi: '3.1.0', components: { schemas: { A: { required: ['a'], ...A } } } }, null, 2);
  expect((await fix({ 'a.json': text({ type: 'object', nullable: true }) })).text).toBe(
    text({ type: ['object', 'null'] }),
  );
});

test('a file that only a lenient parser reads is fixed too', async () => {
  const text = keywords => `openapi: 3.1.0\ncomponents: {\n  schemas: {A: {${keywords}}}\n}\n`;
  expect((await fix(text('type: string, nullable: true'))).text).toBe(text("type: [string, 'null']"));
});
