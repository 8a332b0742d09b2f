// A generator's page, from its profile, its reserved words and what it did with the cases.
import fs from 'node:fs';
import path from 'node:path';
import { CASES } from '../../test/generators/cases/index.js';
import { COMPILERS } from '../../test/generators/compilers.js';
import { GENERATORS } from '../../test/generators/generators.js';
import { ROOT } from '../rulesets.js';
import { TARGETS, traitsIn } from '../source.js';
import { OUTCOMES, table, wordsFor } from './markdown.js';
import { KINDS } from './presets.js';

const RESERVED = JSON.parse(fs.readFileSync(path.join(ROOT, 'functions/generators/reserved.json'), 'utf8'));

const THINGS = {
  schema: 'schemas',
  lowerSchema: 'schemas, as written',
  component: 'other components',
  inline: 'inline schemas',
  property: 'properties',
  pathParameter: 'path parameters',
  parameter: 'parameters',
  operation: 'operations',
  body: 'request bodies',
  enumValue: 'enum values',
};

const code = text => `\`${text}\``;
const sentence = text => text[0].toUpperCase() + text.slice(1);
const plain = text => text.replace(/[*_<[\\]/g, '\\$&');

/** What a message quotes becomes code, and the rest cannot be taken for markup. */
const fromMessage = text =>
  text
    .split(/"((?:[^"\\]|\\.)*)"/)
    .map((part, index) => (index % 2 === 1 ? code(part) : plain(part)))
    .join('');

/** Each case is listed under the first trait that finds it. A trait that finds none is an error. */
function entriesOf(profile) {
  const unshown = new Set(Object.values(profile.traits).flat());
  const entries = new Map([...unshown].map(trait => [trait, []]));
  for (const { name, bad, files } of CASES) {
    const found = traitsIn(bad, files, profile);
    for (const { trait } of found) unshown.delete(trait);
    if (found.length > 0) entries.get(found[0].trait).push({ name, cure: found[0].fault.cure });
  }
  for (const [kind, traits] of Object.entries(profile.traits)) {
    // Reserved words are each tried in a document of their own.
    const index = kind === 'reserved' ? -1 : traits.findIndex(trait => unshown.has(trait));
    if (index >= 0) throw new Error(`No case shows traits.${kind}[${index}] of ${profile.id}.`);
  }
  return entries;
}

function outcomeOf(id, name) {
  const { bad = {}, 'bad with the option': withOption = {} } = OUTCOMES.cases[name] ?? {};
  return id in withOption ? `${wordsFor(withOption[id])} under \`--enum\`` : wordsFor(bad[id]);
}

const MOST_NAMED = 6;

/** One item for the cases of a trait that have one outcome and, but for the names in it, one cure. */
function items(id, cases) {
  const groups = new Map();
  for (const each of cases) {
    const key = outcomeOf(id, each.name) + each.cure.replace(/"[^"]*"/g, quoted => /^"[\w-]+:/.exec(quoted) ?? '');
    groups.set(key, [...(groups.get(key) ?? []), each]);
  }
  return [...groups.values()].map(group => {
    const names = group.map(({ name }) => name);
    const named =
      names.length > MOST_NAMED + 1
        ? [...names.slice(0, MOST_NAMED), `and ${names.length - MOST_NAMED} more like them`]
        : names;
    return `- ${sentence(plain(named.join('; ')))}: _${outcomeOf(id, names[0])}_. ${fromMessage(group[0].cure)}.`;
  });
}

function words(id) {
  const places = Object.entries(RESERVED[id] ?? {}).filter(([, list]) => list !== '');
  return places.map(([place, list]) => `- Reserved for ${THINGS[place]}: ${list.split(' ').map(code).join(', ')}.`);
}

function extensionsOf({ extensions }) {
  const thingsFor = key =>
    Object.keys(extensions)
      .filter(thing => extensions[thing] === key)
      .map(thing => THINGS[thing]);
  const read = [...new Set(Object.values(extensions))].map(key => `${code(key)} for ${thingsFor(key).join(', ')}`);
  return read.length === 0 ? 'None' : read.join('; ');
}

export function generatorPage(id) {
  const profile = TARGETS.find(each => each.id === id);
  const { version, run, compiler } = GENERATORS[id];
  const { passes } = COMPILERS[compiler];
  const entries = entriesOf(profile);
  const sections = Object.entries(KINDS).flatMap(([kind, describe]) => {
    const shown = (profile.traits[kind] ?? []).flatMap(trait => items(id, entries.get(trait)));
    const lines = [...shown, ...(kind === 'reserved' ? words(id) : [])];
    return lines.length === 0 ? [] : [`## codegen-${id}-${kind}`, describe(id), lines.join('\n')];
  });
  return [
    `# ${id}`,
    '<!-- Written by `npm run generate` from the profile and the cases. -->',
    `\`\`\`yaml\n# .spectral.yaml\nextends: [spectral-codegen-ruleset/${id}]\n\`\`\``,
    table(
      ['Version', version],
      [
        ['Run as', run],
        ['Passes when', passes],
        ['Renaming keys', extensionsOf(profile)],
      ],
    ),
    'Each entry names cases that were run, what the generator made of them, and the cure for the first.\n[Generators](README.md) says how to read a result, and what holds for other versions and options.',
    ...sections,
  ].join('\n\n');
}
