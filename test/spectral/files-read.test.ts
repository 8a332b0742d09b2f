import { Document, Spectral } from '@stoplight/spectral-core';
import { Yaml } from '@stoplight/spectral-parsers';
import { Resolver } from '@stoplight/spectral-ref-resolver';
import { resolver as ours } from '../../functions/files/resolver';
import { schema, schemas } from '../support/documents';
import { folderWith } from '../support/folder';
import { rulesetOf } from '../support/ruleset';

const FAULT = '{type: string, nullable: true}';

function spectralWith(resolver) {
  const spectral = new Spectral({ resolver });
  spectral.setRuleset(rulesetOf(['codegen-nullable-keyword']));
  return async (text, source) =>
    (await spectral.run(new Document(text, Yaml, source))).map(({ code, source: file }) => `${code} ${file}`);
}

const reading = files => new Resolver({ resolvers: { file: { resolve: async ref => files[ref.href()] } } });

test.each([
  ['/api/a.yaml', '/s/b.yaml', '/api/s/b.yaml'],
  ['/api/a.yaml', 'file:///else/b.yaml', '/api/else/b.yaml'],
  ['/api/a.yaml', 'file:/else/b.yaml', '/else/b.yaml'],
  ['file:///api/a.yaml', './b.yaml', '/api/b.yaml'],
  ['C:\\api\\a.yaml', 'b.yaml', 'c:/api/b.yaml'],
  ['c:/api/a.yaml', 'C:/else/b.yaml', 'c:/else/b.yaml'],
  ['file:///C:/api/a.yaml', 'file:///C:/else/b.yaml', 'c:/api/else/b.yaml'],
])('from %s, the file that Spectral reads for %s is checked', async (source, ref, file) => {
  const lint = spectralWith(reading({ [file]: FAULT }));
  expect(await lint(schema('3.1', `{$ref: '${ref}'}`), source)).toEqual([`codegen-nullable-keyword ${file}`]);
});

const BESIDE = schemas('3.1', `{A: {$ref: '#/components/schemas/B', items: {$ref: b.yaml}}, B: {}}`);

test('a file that only another run read gives no finding', async () => {
  const lint = spectralWith(reading({ '/api/b.yaml': FAULT }));
  expect(await lint(schema('3.1', '{$ref: b.yaml}'), '/api/other.yaml')).toHaveLength(1);
  expect(await lint(BESIDE, '/api/a.yaml')).toEqual([]);
});

describe('our resolver', () => {
  test('reads a file that is named beside a $ref, anew on each run', async () => {
    const folder = folderWith({ 'b.yaml': FAULT });
    const lint = spectralWith(ours);
    expect(await lint(BESIDE, folder.path('a.yaml'))).toEqual([`codegen-nullable-keyword ${folder.path('b.yaml')}`]);
    folder.write('b.yaml', '{}');
    expect(await lint(BESIDE, folder.path('a.yaml'))).toEqual([]);
  });

  test('reports what leads nowhere, in the file that says it, and follows nothing remote', async () => {
    const folder = folderWith({ 'b.yaml': `items: {$ref: '#/gone'}`, 'note.md': '# A note' });
    const root = schema(
      '3.1',
      `{allOf: [{$ref: b.yaml}, {$ref: gone.yaml}, {$ref: 'https://example.invalid/a'}, {$ref: '#anchor'}], description: {$ref: note.md}}`,
    );
    const [a, b] = ['a.yaml', 'b.yaml'].map(name => `invalid-ref ${folder.path(name)}`);
    expect(await spectralWith(ours)(root, folder.path('a.yaml'))).toEqual([a, a, a, b]);
  });
});
