import { stringify } from 'yaml';
import { dedent, S, schemas, VERSIONS } from '../support/documents';
import { dataOf, has, kiln, search } from './support';

const yaml = document => stringify(document, { aliasDuplicateObjects: false });
const crashOn = (key, value?) => files => has(files, key, value) && 'Error: cannot go on';

/** The description, after a change to it. */
function changed(change, version = '3.0', count?) {
  const document = kiln(version, count);
  change(document, document.definitions ?? document.components.schemas);
  return document;
}

describe.each(VERSIONS)('in OpenAPI %s', version => {
  const document = changed((_all, { Pot7 }) => (Pot7.properties.glaze.format = 'raku'), version);
  const place = `${version === '2.0' ? '#/definitions' : S}/Pot7/properties/glaze/format`;

  test.each([
    ['a.yaml', yaml(document)],
    ['a.json', JSON.stringify(document)],
    ['a.json', JSON.stringify(document, null, '\t').replaceAll('\n', '\r\n')],
  ])('one cause is found in %s', async (name, text) => {
    const { places, runs, smallest, copies } = await search({ [name]: text }, crashOn('format', 'raku'));
    expect(places).toEqual([place]);
    expect(runs).toBeLessThanOrEqual(20);
    expect(smallest[name]).not.toMatch(/Pot8|A pot|Fires|shelves|minimum/);
    expect(copies[0][name]).toBe(text);
    if (name.endsWith('.json')) for (const copy of copies) JSON.parse(copy[name]);
  });
});

test('two causes that are needed together are both found', async () => {
  const document = changed((all, { Pot2 }) => {
    Pot2.properties.size.format = 'raku';
    all.paths['/shelves9/{id}'].get.deprecated = true;
  });
  const { places } = await search(yaml(document), files => has(files, 'format') && crashOn('deprecated')(files));
  expect(places).toEqual([`${S}/Pot2/properties/size/format`, '#/paths/~1shelves9~1{id}/get/deprecated']);
});

test('two names that clash are both found', async () => {
  const document = changed((_all, { Pot4 }) => (Pot4.properties.Glaze = { type: 'string' }));
  const clashes = files => /Glaze:/.test(files['openapi.yaml']) && dataOf(files['openapi.yaml']).components;
  const { places } = await search(
    yaml(document),
    files => 'glaze' in (clashes(files)?.schemas?.Pot4?.properties ?? {}) && 'a.go:3:1: Glaze redeclared',
  );
  expect(places).toEqual([`${S}/Pot4/properties/Glaze`, `${S}/Pot4/properties/glaze`]);
});

test.each([
  ['#/info/x-odd', all => all.info],
  ['#/servers/0/x-odd', all => all.servers[0]],
  ['#/components/parameters/Page/schema/x-odd', all => all.components.parameters.Page.schema],
  ['#/paths/~1shelves3~1{id}/parameters/0/x-odd', all => all.paths['/shelves3/{id}'].parameters[0]],
  ['#/paths/~1shelves3~1{id}/x-odd', all => all.paths['/shelves3/{id}']],
  ['#/paths/x-odd', all => all.paths],
  ['#/x-odd', all => all],
])('a cause outside any schema or operation is found at %s', async (place, holderIn) => {
  const document = changed(all => (holderIn(all)['x-odd'] = { deep: [1] }));
  expect((await search(yaml(document), crashOn('x-odd'))).places).toEqual([place]);
});

test('a description that is the cause stays in the smallest copy, and other prose goes', async () => {
  const document = changed((_all, { Pot5 }) => {
    Pot5.description = 'Ends */ early';
    Pot5.example = { size: 1 };
  });
  const { places, smallest } = await search(yaml(document), crashOn('description', 'Ends */ early'));
  expect(places).toEqual([`${S}/Pot5/description`]);
  expect(smallest['openapi.yaml']).not.toMatch(/example|Fires/);
});

test('a schema that the generator would prune gets an operation', async () => {
  const document = changed((_all, { Pot7 }) => (Pot7.format = 'raku'));
  const prunes = files => JSON.stringify(dataOf(files['openapi.yaml']).paths).includes('/Pot7');
  const { places, smallest } = await search(yaml(document), files => prunes(files) && crashOn('format')(files));
  expect(places).toEqual([`${S}/Pot7/format`]);
  expect(prunes(smallest)).toBe(true);
});

test('a name in the error saves runs', async () => {
  const text = yaml(changed((_all, { Pot137 }) => (Pot137.properties.glaze.format = 'raku'), '3.0', 150));
  const says = error => files => files['openapi.yaml'].includes('raku') && error;
  const [blind, led] = [
    await search(text, says('Error: no')),
    await search(text, says('model_pot137.go:9:2: undefined: Pot137Glaze')),
  ];
  expect(led.places).toEqual(blind.places);
  expect(led.runs).toBeLessThanOrEqual(blind.runs - 6);
});

describe('with a second, unrelated failure', () => {
  const text = yaml(
    changed((_all, { Pot1, Pot9 }) => {
      Pot1.pattern = '(';
      Pot9.format = 'raku';
    }),
  );
  const failsTwice = (files, run) => {
    const line = `/tmp/${run}/out.ts(${files['openapi.yaml'].length},1)`;
    const errors = [
      has(files, 'format') && `${line}: error TS2304: Cannot find name 'Inline${run}Response'.`,
      has(files, 'pattern') && `${line}: error TS1005: ')' expected.`,
    ].filter(Boolean);
    return errors.length > 0 && ['warning: this version is deprecated', ...errors].join('\n');
  };

  test('the first error is followed, though its path, its line and its made-up name change', async () => {
    expect(await search(text, failsTwice)).toMatchObject({
      places: [`${S}/Pot9/format`],
      failure: { error: expect.stringContaining('TS2304') },
    });
  });

  test('a text to match chooses the other', async () => {
    expect((await search(text, failsTwice, { match: 'TS1005' })).places).toEqual([`${S}/Pot1/pattern`]);
  });

  test('a text that is not printed stops the search', async () => {
    expect(await search(text, failsTwice, { match: 'TS9' })).toMatchObject({ status: 'no match', runs: 1 });
  });
});

test('it says when the test passes, always fails, or is flaky', async () => {
  const text = yaml(kiln());
  expect(await search(text, () => false)).toMatchObject({ status: 'passes', runs: 1 });
  expect(await search(text, () => 'Error: no licence')).toMatchObject({
    status: 'fails on anything',
    error: 'Error: no licence',
    runs: 3,
  });
  expect(await search(text, (_files, run) => run === 1 && 'Error: at times')).toMatchObject({
    status: 'flaky',
    runs: 15,
  });
});

test('a version that the generator does not read is the place', async () => {
  const { places } = await search(yaml(kiln('2.0')), crashOn('swagger'));
  expect(places).toEqual(['#/swagger']);
});

test('a search that is cut short gives what it has not ruled out, and a copy that fails', async () => {
  const text = yaml(changed((_all, { Pot7 }) => (Pot7.properties.glaze.format = 'raku')));
  const early = await search(text, crashOn('format'), { maxRuns: 5 });
  expect(early).toMatchObject({ status: 'located', runs: 5, places: [], interruption: expect.stringContaining('5') });
  expect(early.candidates).toContain(`${S}/Pot7`);
  expect(early.candidates.length).toBeLessThan(15);
  expect(has(early.smallest, 'format')).toBe(true);
  expect((await search(text, crashOn('format'), { maxRuns: 9 })).places).toEqual([`${S}/Pot7`]);
  expect((await search(text, crashOn('format'), { maxRuns: 1 })).status).toBe('interrupted');
});

test('a place in another file is named there, and only the files that are needed stay', async () => {
  const files = {
    'a.yaml': dedent(`
      openapi: 3.1.0
      info: {title: Kiln, version: '1'}
      paths:
        /pots: {$ref: paths/pots.yaml}
        /lids: {$ref: paths/lids.yaml}`),
    'paths/pots.yaml': "get: {responses: {'200': {$ref: '../parts.json#/Found'}}}",
    'paths/lids.yaml': "get: {responses: {'200': {description: Found}}}",
    'parts.json': { Found: { description: 'Found', content: { 'text/plain': { schema: { $ref: 'pot.yaml' } } } } },
    'pot.yaml': 'type: object\nproperties:\n  size: {type: integer}\n  glaze: {type: string, format: raku}\n',
  };
  const { places, smallest } = await search(files, crashOn('format'));
  expect(places).toEqual(['pot.yaml#/properties/glaze/format']);
  expect(Object.keys(smallest)).toEqual(['a.yaml', 'pot.yaml']);
  expect(smallest['pot.yaml']).toBe('type: object\nproperties:\n  glaze: {type: string, format: raku}\n');
});

test('a copy keeps the spelling of its scalars, and what an alias stood for once its anchor is cut', async () => {
  const text = dedent(`
    openapi: 3.0.3
    info: {title: Kiln, version: '1'}
    paths: {}
    components:
      schemas:
        Base: &base
          type: object
          x-odd: [no, 1.50, 0x10, 12345678901234567890, 'on', 2001-01-01]
        Pot:
          <<: *base
          title: Pot`);
  const inPot = files => 'x-odd' in (dataOf(files['openapi.yaml']).components?.schemas?.Pot ?? {}) && 'Error';
  const { places, smallest } = await search(text, inPot);
  expect(places).toEqual([`${S}/Pot/x-odd`]);
  expect(smallest['openapi.yaml']).toContain("[no, 1.50, 0x10, 12345678901234567890, 'on', 2001-01-01]");
  expect(smallest['openapi.yaml']).not.toContain('Base');
});

describe('a reference that the failure needs', () => {
  const textOf = files => files['openapi.yaml'];

  test('is no place if it only leads to the cause', async () => {
    const document = changed((_all, { Pot7 }) => (Pot7.format = 'raku'));
    const viaPot6 = files => dataOf(textOf(files)).components?.schemas?.Pot6?.properties?.next !== undefined;
    const { places } = await search(yaml(document), files => viaPot6(files) && crashOn('format')(files));
    expect(places).toEqual([`${S}/Pot7/format`]);
  });

  test('is a place if it points into a schema', async () => {
    const document = changed((_all, { Pot2 }) => (Pot2.properties.lid = { $ref: `${S}/Pot7/properties/glaze` }));
    const { places } = await search(yaml(document), files => textOf(files).includes('/properties/glaze') && 'Error');
    expect(places).toEqual([`${S}/Pot2/properties/lid`, `${S}/Pot7/properties/glaze`]);
  });

  test('is a place, and its target is not ruled out, if a stub of that name fails too', async () => {
    const document = changed((_all, { Pot2 }) => (Pot2.properties.lid = { $ref: `${S}/File` }));
    document.components.schemas.File = { type: 'string', minLength: 1 };
    const isUsed = files => /lid:/.test(textOf(files)) && 'Error';
    expect(await search(yaml(document), isUsed)).toMatchObject({
      places: [`${S}/Pot2/properties/lid`],
      candidates: [`${S}/File`],
    });
  });

  test('is a place if it is in a cycle', async () => {
    const isCycle = files => textOf(files).match(/next:/g)?.length === 2 && 'Error';
    const { places } = await search(yaml(kiln('3.0', 2)), isCycle);
    expect(places).toEqual([`${S}/Pot0/properties/next`, `${S}/Pot1/properties/next`]);
  });
});

test('a path variable whose name stands in the error is not ruled out, since no copy can do without it', async () => {
  const document = changed(all => (all.paths['/shelves3/{id}'].get.deprecated = true));
  const text = yaml(document).replaceAll('{id}', '{shelf}').replaceAll('name: id', 'name: shelf');
  const { places, candidates } = await search(text, files => has(files, 'deprecated') && 'a.go:1:1: shelf redeclared');
  expect(places).toEqual(['#/paths/~1shelves3~1{shelf}/get/deprecated']);
  expect(candidates).toEqual(['#/paths/~1shelves3~1{shelf}/parameters/0']);
});

test('an alias that contains itself can be the cause', async () => {
  const text = schemas('3.1', 'Lid: {type: string}\nPot: &pot\n  properties: {size: {}, inner: *pot}');
  const { places } = await search(text, files => /&pot[^]*\*pot/.test(files['openapi.yaml']) && 'RangeError');
  expect(places).toEqual([`${S}/Pot/properties/inner`]);
});
