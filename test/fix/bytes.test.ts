import { dedent, schemas } from '../support/documents';
import { fix } from '../support/fix';

const YAML = [
  `
  # head
  openapi: "3.1.0"
  components:
      schemas:
          größe:   # 😀
              nullable: true   # since v2
              "type": "string"
              enum:
              -   a    # first

              description: >-
                  folded
                  text
          B:
              allOf:
                - nullable: true
                  type: integer
                  default: 0x1F`,
  `
  # head
  openapi: "3.1.0"
  components:
      schemas:
          größe:   # 😀
              # since v2
              "type":
              - "string"
              - "null"
              enum:
              -   a    # first
              - null

              description: >-
                  folded
                  text
          B:
              allOf:
                - type:
                  - integer
                  - "null"
                  default: 0x1F`,
].map(dedent);

const JSON_TEXT = [
  '{\n\t"openapi" : "3.0.3",\n\t"components": {"schemas": {"A": {\n\t\t"default": 1.0e400,\n\t\t"type": ["number", "null"]\n\t}}}\n}\n',
  '{\n\t"openapi" : "3.0.3",\n\t"components": {"schemas": {"A": {\n\t\t"default": 1.0e400,\n\t\t"type": "number",\n\t\t"nullable": true\n\t}}}\n}\n',
];

describe.each([
  ['a.yaml', YAML],
  ['a.json', JSON_TEXT],
])('every other byte of %s stays', (name, [before, after]) => {
  test.each([
    ['as it is', text => text],
    ['with a BOM', text => `\ufeff${text}`],
    ['with CRLF', text => text.replaceAll('\n', '\r\n')],
    ['without a last line end', text => text.trimEnd()],
  ])('%s', async (_name, vary) => {
    expect((await fix({ [name]: vary(before) })).text).toBe(vary(after));
  });
});

test('the comments of a replaced block list stay', async () => {
  const { text } = await fix(schemas('3.0', `A:\n  type:\n    - string # text\n    - 'null' # or not\n  title: A`));
  expect(text).toBe(schemas('3.0', `A:\n  type: string # text\n  # or not\n  nullable: true\n  title: A`));
});

test.each([
  ['{A: {items: &s {type: string, nullable: true}, not: *s}}', 'aliases share it through the YAML anchor &s'],
  ['{A: {type: &t string, nullable: true}, B: {type: *t}}', 'aliases share it through the YAML anchor &t'],
  ['{A: {type: &t string}, B: {type: *t, nullable: true}}', 'its value is a YAML alias'],
  ['{A: &a {type: string}, B: {<<: *a, nullable: true}}', 'it comes from a YAML alias or merge key'],
])('%s is skipped, with the reason', async (entries, reason) => {
  expect(await fix(schemas('3.1', entries))).toMatchObject({ text: schemas('3.1', entries), skips: [reason] });
});

test('a comment in a flow mapping stays when its neighbour goes', async () => {
  const { text } = await fix(schemas('3.1', 'A: {\n  title: A, # name\n  nullable: true\n  }'));
  expect(text).toBe(schemas('3.1', 'A: {\n  title: A # name\n  \n  }'));
});

test('an explicit YAML key is skipped, with the reason', async () => {
  const text = schemas('3.1', 'A:\n  ? nullable\n  : true');
  expect(await fix(text)).toMatchObject({ text, skips: ['its key is not a plain YAML key'] });
});

test('an anchor without an alias is no obstacle', async () => {
  expect((await fix(schemas('3.1', 'A: &a {type: null}'))).text).toBe(schemas('3.1', `A: &a {type: 'null'}`));
});
