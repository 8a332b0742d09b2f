// The pages of the traits, one for each family: a section for each trait, with the documents of its first case.
import fs from 'node:fs';
import path from 'node:path';
import { isCollection, visit } from 'yaml';
import { asWritten } from '../../test/generators/cases/complete.js';
import { CASES, SET_UPS } from '../../test/generators/cases/index.js';
import { ROOT } from '../rulesets.js';
import { setUp, TARGETS, TRAITS, weaknessesOf } from '../source.js';
import { code, fromMessage, GENERATED, sentence, table } from './markdown.js';
import { detailsOf, doesOf } from './rows.js';

const FOLDER = path.join(ROOT, 'functions/generators/traits');

/** The rows that a target has only once an option is declared. */
const WITH_OPTIONS = TARGETS.flatMap(target =>
  SET_UPS.filter(({ option }) => target.options?.[option] !== undefined).flatMap(({ option, options }) =>
    weaknessesOf(setUp(target, { options: [options], silenced: [] }))
      .filter(({ id }) => !weaknessesOf(target).some(each => each.id === id))
      .map(weakness => ({ target, option, weakness })),
  ),
);

/** Each file of traits, in the order of the index. Its first line says what they have in common. */
export const FAMILIES = fs
  .readdirSync(FOLDER)
  .filter(file => file !== 'index.ts')
  .map(file => {
    const source = fs.readFileSync(path.join(FOLDER, file), 'utf8');
    const ids = Object.keys(TRAITS).filter(id => new RegExp(`\\n  '?${id}'?: \\w+[(<]`).test(source));
    return { name: path.basename(file, '.ts'), about: /^\/\/ (.*)/.exec(source)[1], ids };
  })
  .filter(({ ids }) => ids.length > 0)
  .sort((a, b) => Object.keys(TRAITS).indexOf(a.ids[0]) - Object.keys(TRAITS).indexOf(b.ids[0]));

const titleOf = ({ name }) => sentence(name.replaceAll('-', ' '));

/** A link to a trait's section, from a page in another folder of the manual. */
export const linkTo = id => `[${id}](../traits/${FAMILIES.find(({ ids }) => ids.includes(id)).name}.md#${id})`;

const ONE_LINE = 84;

const SECTIONS = ['paths', 'components', 'schemas', 'properties'];

const isVersion = ({ key }) => ['openapi', 'swagger'].includes(String(key));

/** The part of a description that a case wrote, with whatever is short enough on one line. */
function exampleOf(source) {
  const document = asWritten(source);
  // The version goes first, where a reader looks for it.
  document.contents.items.sort((a, b) => isVersion(b) - isVersion(a));
  visit(document, {
    Pair(_key, { key, value }, above) {
      const indent = above.filter(isCollection).length * 2;
      if (isCollection(value))
        value.flow = !SECTIONS.includes(String(key)) && indent + JSON.stringify(value).length <= ONE_LINE;
    },
  });
  return document.toString({ lineWidth: 0, singleQuote: true, flowCollectionPadding: false });
}

function rowsOf(id) {
  return TARGETS.flatMap(target => {
    const cells = (weakness, when) => [
      `[${target.id}](../generators/${target.id}.md)`,
      code(weakness.rule),
      doesOf(weakness),
      when,
    ];
    const declared = WITH_OPTIONS.filter(each => each.target === target && each.weakness.id === id);
    const options = [...new Set(declared.map(({ option }) => code(option)))].join(' or ');
    return [
      ...weaknessesOf(target)
        .filter(weakness => weakness.id === id)
        .map(weakness => cells(weakness, detailsOf(target, weakness))),
      ...declared.slice(0, 1).map(({ weakness }) => cells(weakness, `only with ${options}`)),
    ];
  });
}

/** A trait that only an option brings about has no case, since no change to the description is its cure. */
function sectionOf(id) {
  const { summary, cure } = TRAITS[id];
  const { make } = CASES.find(({ trait }) => trait === id) ?? {};
  const example = (label, isGood) => (make ? [`\`\`\`yaml\n# ${label}\n${exampleOf(make(isGood))}\`\`\``] : []);
  const rows = rowsOf(id);
  const columns = rows.some(row => row[3] !== '') ? 4 : 3;
  return [
    `## ${id}`,
    fromMessage(summary),
    ...example('Bad', false),
    `${fromMessage(cure)}.`,
    ...example('Good', true),
    rows.length === 0
      ? 'The harness tries it with every target, and none fails on it.'
      : table(
          ['Target', 'Rule', 'Outcome', 'When'].slice(0, columns),
          rows.map(row => row.slice(0, columns)),
        ),
  ];
}

export function familyPage(family) {
  const intro = `${family.about} [Traits](README.md) says how to read this page.`;
  return [`# ${titleOf(family)}`, GENERATED, intro, ...family.ids.flatMap(sectionOf)].join('\n\n');
}

export function familyList() {
  const rows = FAMILIES.map(family => [
    `[${titleOf(family)}](${family.name}.md)`,
    family.ids.map(id => `[${id}](${family.name}.md#${id})`).join(', '),
  ]);
  return rows.map(([page, traits]) => `- **${page}**: ${traits}.`).join('\n');
}
