// Plants a cause anywhere in ReadMe's example descriptions. The search must find it, by copies that are all valid.
import fs from 'node:fs';
import { Ruleset } from '@stoplight/spectral-core';
import { oas } from '@stoplight/spectral-rulesets';
import fc from 'fast-check';
import { stringify } from 'yaml';
import { indexApi } from '../../functions/document/api';
import { pathOf } from '../../functions/document/node';
import { declaredVersion } from '../../functions/document/version';
import { TextFile } from '../../functions/files/text-file';
import { formatPointer } from '../../functions/pointer/pointer';
import { has, kiln, search } from '../locate/support';
import { run } from '../support/lint';
import { plain, runs } from './arbitraries';

const EXAMPLES = [
  '2.0/json/petstore',
  '3.0/json/petstore',
  '3.0/json/callbacks',
  '3.0/json/discriminators',
  '3.0/json/link-example',
  '3.0/json/parameters-common',
  '3.0/json/server-variables',
  '3.1/json/train-travel',
  '3.1/json/webhooks',
].map(name => JSON.parse(fs.readFileSync(require.resolve(`@readme/oas-examples/${name}.json`), 'utf8')));

const VALIDITY = `oas2-schema oas3-schema path-params oas2-operation-security-defined oas3-operation-security-defined
  oas3-server-variables oas2-discriminator array-items typed-enum`.split(/\s+/);
const RULESET = new Ruleset({ extends: [[oas, 'off']], rules: Object.fromEntries(VALIDITY.map(id => [id, 'error'])) });

/** OpenAPI allows a server's variable that its URL does not use. */
async function faultsIn(files) {
  const faults = (await run(files, RULESET)).map(({ code, message }) => `${code}: ${message}`);
  return faults.filter(fault => !fault.includes('has unused defined'));
}

/** The paths of the objects that may have an extension. */
function placesIn(document) {
  const file = new TextFile('/a.json', '/a.json', JSON.stringify(document));
  const api = indexApi(file, { version: declaredVersion(document)!, read: () => undefined });
  const objects = [...api.byKind].filter(([kind]) => !/Map$|List$|^Discriminator$/.test(kind));
  const nodes = objects.flatMap(([, { nodes }]) => nodes);
  return nodes.filter(({ ref, value }) => ref === undefined && typeof value === 'object').map(pathOf);
}

const planted = fc
  .constantFrom(...EXAMPLES, kiln('3.1', 3))
  .chain(document => fc.tuple(fc.constant(document), fc.constantFrom(...placesIn(document))));

const STYLES = {
  'a.json': document => JSON.stringify(document, null, 2),
  'block.yaml': document => stringify(document),
  'flow.yaml': document => stringify(document, { collectionStyle: 'flow' }),
  'flat.yaml': document => stringify(document, { indentSeq: false, indent: 4 }).replaceAll('\n', '\r\n'),
};

test('a cause is found wherever it stands, and no copy has a fault that the original lacks', async () => {
  await fc.assert(
    fc.asyncProperty(planted, fc.constantFrom(...Object.keys(STYLES)), async ([original, keys], name) => {
      const document = plain(original);
      keys.reduce((value, key) => value[key], document)['x-cause'] = true;
      const { places, copies } = await search(
        { [name]: STYLES[name](document) },
        files => has(files, 'x-cause') && 'Error: no',
      );
      // A security scheme keeps its flows whole, since operations name their scopes.
      expect(places).toEqual([formatPointer(keys[3] === 'flows' ? keys.slice(0, 3) : [...keys, 'x-cause'])]);
      const known = await faultsIn(copies[0]);
      for (const copy of copies.slice(1)) {
        const faults = (await faultsIn(copy)).filter(fault => !known.includes(fault));
        expect(faults.length === 0 ? [] : [...faults, copy[name]]).toEqual([]);
      }
    }),
    { ...runs(25), endOnFailure: true },
  );
});
