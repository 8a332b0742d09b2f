// A target's page: how it was run, and its table with a link to each trait.
import { COMPILERS } from '../../test/generators/compilers.js';
import { GENERATORS } from '../../test/generators/generators.js';
import { FILES, readRecorded } from '../../test/generators/recorded.js';
import { TARGETS, weaknessesOf } from '../source.js';
import { code, fromMessage, GENERATED, sentence, table } from './markdown.js';
import { KINDS } from './presets.js';
import { detailsOf, doesOf, extentOf } from './rows.js';
import { linkTo } from './trait-pages.js';

const THINGS = {
  schema: 'schemas',
  lowerSchema: 'schemas, to the letter',
  component: 'other components',
  inline: 'inline schemas',
  property: 'properties',
  pathParameter: 'path parameters',
  parameter: 'parameters',
  operation: 'operations',
  bareOperation: 'operations without arguments',
  body: 'request bodies',
  enumValue: 'enum values',
};

const CIRCUMSTANCES = {
  always: '',
  body: ', beside a request body',
  query: ', beside a parameter outside the path',
  response: ', beside a response with a model or a list',
  part: ', if another schema refers to them',
  payload: ', if an operation takes or returns them',
  use: ', only once the model is used',
};

function reservedWords({ naming: { reserved = {} } }) {
  const lines = Object.entries(reserved).flatMap(([role, lists]) =>
    Object.entries(lists).map(
      ([circumstance, words]) =>
        `- For ${THINGS[role]}${circumstance
          .split(' and ')
          .map(each => CIRCUMSTANCES[each])
          .join('')}: ${words.split(' ').map(code).join(', ')}.`,
    ),
  );
  const intro = 'A name is reserved if it becomes the same identifier as one of these, each of which broke a run.';
  return lines.length === 0 ? [] : ['## Reserved words', intro, lines.join('\n')];
}

function extensionsOf({ naming: { extensions } }) {
  const thingsFor = key => Object.keys(extensions).filter(thing => extensions[thing].includes(key));
  const keys = [...new Set(Object.values(extensions).flat())];
  const read = keys.map(
    key =>
      `${code(key)} for ${thingsFor(key)
        .map(thing => THINGS[thing])
        .join(', ')}`,
  );
  return read.length === 0 ? 'None' : read.join('; ');
}

function ruleSection(target, rule) {
  const rows = weaknessesOf(target)
    .filter(weakness => weakness.rule === rule)
    .sort((a, b) => a.id.localeCompare(b.id, 'en'))
    .map(weakness => [
      linkTo(weakness.id),
      doesOf(weakness),
      weakness.row.cells ? extentOf(weakness) : detailsOf(target, weakness),
    ]);
  if (rows.length === 0) return [];
  return [`## codegen-${target.id}-${rule}`, KINDS[rule](target.id), table(['Trait', 'Outcome', 'When'], rows)];
}

const TAKES = { switch: '`true` or `false`', text: 'a text', pairs: 'a map', names: 'a list' };

function optionsOf({ id, options = {} }) {
  const rows = Object.entries(options).map(([name, { takes, does }]) => [code(name), TAKES[takes], does]);
  const intro = `[Declare](../configuration.md#a-generators-options) those that you use in the rule \`codegen-${id}-options\`.`;
  return rows.length === 0 ? [] : ['## Options', intro, table(['Option', 'Takes', 'What it does'], rows)];
}

/** The other set-ups that were run beside this one, with how often the outcome was another. */
function alikeOf({ id }) {
  const rows = Object.entries(readRecorded(FILES.alike)[id] ?? {}).map(([setUp, { cases, descriptions }]) => [
    code(setUp),
    ...[cases, descriptions].map(({ run, differing }) => `${run - differing.length} of ${run}`),
    cases.differing.length === 0 ? '' : [...new Set(cases.differing)].map(linkTo).join(', '),
  ]);
  const intro = 'The preset also serves these, as far as they compile and fail on the same documents.';
  const heads = ['In its place', 'Same on the cases', 'Same on real descriptions', 'Differs in'];
  return rows.length === 0 ? [] : ['## Other set-ups', intro, table(heads, rows)];
}

export function generatorPage(id) {
  const target = TARGETS.find(each => each.id === id);
  const { version, run, compiler } = GENERATORS[id];
  const facts = [
    ['Run as', run],
    ['Passes when', COMPILERS[compiler].passes],
    ['Renaming keys', extensionsOf(target)],
    ...(target.tolerates
      ? [
          [
            'Spared',
            sentence(
              `a fault in ${fromMessage(target.tolerates.text)}, unless its row says otherwise or it is refused as the file is read`,
            ),
          ],
        ]
      : []),
  ];
  return [
    `# ${id}`,
    GENERATED,
    `\`\`\`yaml\n# .spectral.yaml\nextends: [spectral-codegen-ruleset/${id}]\n\`\`\``,
    table(['Version', version], facts),
    'Each trait links to an example and its cure. [Generators](README.md) says what holds for other versions.',
    ...optionsOf(target),
    ...alikeOf(target),
    ...Object.keys(KINDS).flatMap(rule => ruleSection(target, rule)),
    ...reservedWords(target),
  ].join('\n\n');
}
