// The bad and the good example of each default rule's page, as complete documents.
import fs from 'node:fs';
import path from 'node:path';
import { complete } from './complete.js';
import { NULL_KEPT } from './nulls.js';

const ROUTES = [/["'`]\/pets["'`$]/, /["'`]\/(?:v2\/pets|toys)["'`$]/];

/** What must reach the output, for the rules whose fault can be a silent loss. */
const KEEPS = {
  'codegen-nullable-enum': NULL_KEPT,
  'codegen-nullable-keyword': NULL_KEPT,
  'codegen-nullable-ref': NULL_KEPT,
  'codegen-nullable-untyped': NULL_KEPT,
  'codegen-type-array-invalid': NULL_KEPT,
  'codegen-type-array-version': NULL_KEPT,
  'codegen-path-template-syntax': [/^(?![^]*["'`]\/pets\/:id)/],
  'codegen-operation-collision': ROUTES,
  'codegen-tag-collision': ROUTES,
  'codegen-schema-name-collision': [/colour/, /weight/],
  'codegen-inline-name-collision': [/street/, /verified/],
  'codegen-yaml-scalar': [/["']NO["']/],
  'codegen-property-collision': { 'openapi-generator-python': [/^(?![^]*\n {4}user_id: .*\n {4}user_id: )/] },
};

export function examplesIn(root, ids) {
  return ids.map(name => {
    const page = fs.readFileSync(path.join(root, `docs/rules/${name}.md`), 'utf8');
    const [bad, good] = [...page.matchAll(/^```yaml\n([^]*?)^```/gm)].map(([, text]) => complete(text));
    return { name, bad, good, keeps: KEEPS[name], files: {} };
  });
}
