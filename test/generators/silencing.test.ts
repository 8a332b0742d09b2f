import { lint } from '../support/lint';

const RULES = ['codegen-oapi-codegen-unsupported', 'codegen-openapi-generator-java-unsupported'];

const description = ({ root = '', day = '', size = '' }) => `
openapi: 3.0.3
info: { title: Lamps, version: '1' }
${root}
paths:
  /lamps:
    get:
      responses:
        '200': { description: Done, content: { application/json: { schema: { $ref: '#/components/schemas/Lamp' } } } }
components:
  schemas:
    Lamp:
      type: object
      properties:
        day: { type: string, format: date, enum: ['2020-01-01'], ${day} }
        size: { type: integer, enum: [s, m], ${size} }
`;

const traitsIn = async (marks, rules = RULES) =>
  (await lint(description(marks), { rules })).map(
    ({ at, message }) => `${at.split('/').at(-2)} ${message.split(' ').at(-1)}`,
  );

const DAY = 'day [enum-with-format]';
const SIZE = 'size [words-in-number-enum]';

test.each([
  ['nothing', {}, [DAY, DAY, SIZE, SIZE]],
  ['a trait on its node', { day: 'x-lint-ignore: enum-with-format' }, [SIZE, SIZE]],
  ['a trait on the root', { root: 'x-lint-ignore: words-in-number-enum' }, [DAY, DAY]],
  ['a trait on another node', { size: 'x-lint-ignore: enum-with-format' }, [DAY, DAY, SIZE, SIZE]],
  ['a trait and a rule', { root: `x-lint-ignore: [enum-with-format, ${RULES[0]}]` }, [SIZE]],
])('x-lint-ignore with %s', async (_name, marks, expected) => {
  expect(await traitsIn(marks)).toEqual(expected);
});

test('a trait that is silenced uncovers another at the same place', async () => {
  const marked = mark => `
openapi: 3.0.3
info: { title: Lamps, version: '1' }
${mark}
paths: {}
components: { schemas: { Size: { type: string }, Lamp: { allOf: [{ $ref: '#/components/schemas/Size' }, { description: Lit }] } } }`;
  const traits = async mark =>
    (await lint(marked(mark), { rules: ['codegen-openapi-python-client-unsupported'] })).map(({ message }) =>
      message.split(' ').at(-1),
    );
  expect(await traits('')).toEqual(['[merged-non-object]']);
  expect(await traits('x-lint-ignore: merged-non-object')).toEqual(['[misplaced-value]']);
});
