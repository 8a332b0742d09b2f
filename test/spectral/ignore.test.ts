import { api, schema, schemas } from '../support/documents';
import { lint } from '../support/lint';

const ID = 'codegen-nullable-keyword';
const IGNORE = `x-lint-ignore: ${ID}`;
const FAULT = 'type: string, nullable: true';
const split = (root, other = `{${FAULT}}`) => ({ 'openapi.yaml': root, 'a.yaml': other });

test.each(
  Object.entries({
    'on the node': schema('3.1', `{${FAULT}, ${IGNORE}}`),
    'in a list': schema('3.1', `{${FAULT}, x-lint-ignore: [other, ${ID}]}`),
    'on an object above': schema('3.1', `{items: {${FAULT}}, ${IGNORE}}`),
    'on a map above': schema('3.1', `{properties: {p: {${FAULT}}, ${IGNORE}}}`),
    'on the root': schemas('3.1', `A: {${FAULT}}`, IGNORE),
    'on a path item, for its key': api('3.1', `paths: {'/{+p}': {x-lint-ignore: codegen-path-template-rfc6570}}`),
    'in the other file': split(schema('3.1', '{$ref: a.yaml}'), `{${FAULT}, ${IGNORE}}`),
    'on the component that a file stands for': split(schema('3.1', `{$ref: a.yaml, ${IGNORE}}`)),
    'on the root, for other files': split(schemas('3.1', `A: {not: {$ref: a.yaml}, items: {$ref: a.yaml}}`, IGNORE)),
  }),
)('x-lint-ignore works %s', async (_name, input) => {
  expect(await lint(input, { rules: [ID, 'codegen-path-template-rfc6570'] })).toEqual([]);
});

test.each(
  Object.entries({
    'for another rule': schema('3.1', `{${FAULT}, x-lint-ignore: codegen-nullable}`),
    'on a sibling': schemas('3.1', `{A: {${FAULT}}, B: {${IGNORE}}}`),
    'below the node': schema('3.1', `{${FAULT}, not: {${IGNORE}}}`),
    'on one of two referrers': split(schema('3.1', `{not: {$ref: a.yaml, ${IGNORE}}, items: {$ref: a.yaml}}`)),
    'when it is malformed': schema('3.1', `{${FAULT}, x-lint-ignore: {${ID}: true}}`),
  }),
)('x-lint-ignore does nothing %s', async (_name, input) => {
  expect(await lint(input, { rules: [ID] })).toHaveLength(1);
});
