import { schema } from '../support/documents';
import { lint } from '../support/lint';

const failure = (rule, options) =>
  Promise.resolve()
    .then(() => lint(schema('3.1', '{}'), { rules: [`codegen-${rule}`], options }))
    .then(
      () => 'no error',
      error => (error.errors ?? [error]).map(({ message }) => message).join('\n'),
    );

test.each([
  ['duplicate-schema', { minproperties: 2 }, 'does not support "minproperties" option'],
  ['duplicate-schema', { mode: 'fast' }, '"mode" option accepts only the following values: "deep", "shallow", "none"'],
  ['duplicate-schema', { minProperties: -1 }, '"minProperties" option cannot be negative'],
  ['duplicate-inline-schema', { ignore: 'Pet' }, '"ignore" option accepts only the following types: array'],
  ['duplicate-schema', { ignore: ['(Pet'] }, '(Pet\\" is not a valid regular expression.'],
  ['tag-collision', { conventions: ['kebab'] }, '"snake", "pascal"'],
  ['enum-collision', { conventions: [] }, '"conventions" option needs'],
  ['nullable-ref', { mode: 'deep' }, '"nullableRef" function does not accept any options'],
])('%s names the fault in %j', async (rule, options, message) => {
  expect(await failure(rule, options)).toContain(message);
});
