import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { TRAITS } from '../../functions/generators/traits';
import * as lib from '../../functions/lib';
import * as functions from '../../functions/rules';
import { CODEGEN_EXTENSIONS } from '../../functions/schema/extensions';
import { lint } from '../support/lint';
import { blocksOf } from '../support/markdown';
import { ALL_IDS, DEFAULT_RULES, read, ROOT, RULES } from '../support/ruleset';

const PAGES = [
  'README.md',
  ...fs.readdirSync(path.join(ROOT, 'docs'), { recursive: true }).map(name => `docs/${name}`),
].filter(name => name.endsWith('.md'));

describe.each(ALL_IDS)('the page of %s', id => {
  const [bad, messages, good] = blocksOf(`docs/rules/${id}.md`).map(({ code }) => code);

  test('shows the messages that its bad example gets', async () => {
    expect((await lint(bad, { rules: [id] })).map(({ message }) => `${message}\n`).join('')).toBe(messages);
  });

  test('has a good example that no other rule objects to', async () => {
    expect(await lint(good, { rules: id in DEFAULT_RULES ? Object.keys(DEFAULT_RULES) : ALL_IDS })).toEqual([]);
  });
});

test('each function has a rule of its name, and each rule a test', () => {
  const names = ALL_IDS.map(id => id.replace('codegen-', ''));
  const camel = name => name.replace(/-(.)/g, (_match, letter) => letter.toUpperCase());
  expect(ALL_IDS.map(id => RULES[id].then.function)).toEqual(names.map(camel));
  expect(Object.keys(functions).sort()).toEqual(names.map(camel).sort());
  expect(fs.readdirSync(path.join(ROOT, 'test/rules')).sort()).toEqual(names.map(name => `${name}.test.ts`).sort());
});

test.each(ALL_IDS.filter(id => !read(`docs/rules/${id}.md`).endsWith('## Options\n\nNone.\n')))(
  'the page of %s names the function that takes its options',
  id => {
    expect(read(`docs/rules/${id}.md`)).toContain(`\`${RULES[id].then.function}\``);
  },
);

test('no page has a JavaScript value in its prose', () => {
  const prose = page => read(page).replace(/^```[^]*?^```|^- For .*/gm, '');
  const leaks = PAGES.flatMap(page =>
    [...prose(page).matchAll(/=>|\bfunction\*? ?\w*\(|\[object \w+\]|\$\{\w+\.|(?<!`)\b(?:undefined|NaN)\b/g)].map(
      ([leak]) => `${page}: ${leak}`,
    ),
  );
  expect(leaks).toEqual([]);
});

test('the generated presets and pages are up to date', () => {
  const checked = spawnSync(process.execPath, ['scripts/generate.js', '--check'], { cwd: ROOT, encoding: 'utf8' });
  expect(checked).toMatchObject({ status: 0, stderr: '' });
});

test('each trait has one section in the manual, and each page of traits has only such sections', () => {
  const pages = PAGES.filter(page => /^docs.traits.(?!README)/.test(page));
  const sections = pages.map(page => [...read(page).matchAll(/^## (.*)/gm)].map(([, id]) => id));
  expect(sections.flat().sort()).toEqual(Object.keys(TRAITS).sort());
  expect(pages.filter((_page, index) => sections[index].length === 0)).toEqual([]);
});

test('the extensions that count are all listed', () => {
  const listed = [...read('docs/duplicates.md').matchAll(/`(x-[\w-]+)`/g)].map(([, name]) => name);
  expect(listed.sort()).toEqual([...CODEGEN_EXTENSIONS].sort());
});

test('the library page has an example of every export', () => {
  const code = blocksOf('docs/library.md')
    .map(block => block.code)
    .join('');
  expect(Object.keys(lib).filter(name => !code.includes(`${name}(`))).toEqual([]);
});

test('every link leads to a page and a heading', () => {
  const anchorsOf = page =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap(page =>
    [...read(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, file, anchor]) => {
      const target = file === '' ? page : path.join(path.dirname(page), file);
      return fs.existsSync(path.join(ROOT, target)) && (anchor === '' || anchorsOf(target).includes(anchor))
        ? []
        : `${page} ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});
