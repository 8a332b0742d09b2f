// Runs the cases and the pages' examples through the generators, and keeps what each did in outcomes.json.
import fs from 'node:fs';
import path from 'node:path';
import { readRuleset, ROOT, RULESET_FILES } from '../../scripts/rulesets.js';
import { fixedText, rulesOf } from '../../scripts/source.js';
import { examplesIn } from './cases/examples.js';
import { CASES, fingerprint } from './cases/index.js';
import { fileWith } from './documents.js';
import { GENERATORS } from './generators.js';
import { outcomeOf } from './outcome.js';
import { HERE } from './toolchains.js';
import { completeTrial } from './trial.js';

const FILE = path.join(HERE, 'outcomes.json');

/** Each form of a case that a generator is run on. `rulesFor` gives the rules whose fixes make the form `fixed`. */
function jobsOf(each, id, rulesFor) {
  const { bad, good, files, under } = each;
  const fixed = fixedText(fileWith(bad, files), rulesFor(id, each.name));
  const forms = [['bad', bad], ['good', good], ...(fixed === undefined ? [] : [['fixed', fixed]])];
  const withOption =
    id in under
      ? [
          ['bad with the option', bad, under[id]],
          ['good with the option', good, under[id]],
        ]
      : [];
  return [...forms, ...withOption].map(([form, text, options]) => ({
    id,
    form,
    options,
    each,
    file: fileWith(text, files),
  }));
}

/** For each case, the generators for which a form does not simply pass. Those that ran `fixed` are all listed. */
async function record(cases, ids, before, rulesFor) {
  const results = await completeTrial(cases.flatMap(each => ids.flatMap(id => jobsOf(each, id, rulesFor))));
  const entries = new Map(
    cases.map(each => {
      const { hash, ...forms } = before[each.name] ?? {};
      const others = Object.entries(hash === fingerprint(each) ? forms : {}).map(([form, byId]) => [
        form,
        Object.fromEntries(Object.entries(byId).filter(([id]) => !ids.includes(id))),
      ]);
      return [each, { hash: fingerprint(each), ...Object.fromEntries(others) }];
    }),
  );
  for (const result of results) {
    const { each, form, id } = result;
    const outcome = outcomeOf(result, each.keeps);
    if (outcome !== 'passes' || form === 'fixed') (entries.get(each)[form] ??= {})[id] = outcome;
  }
  const tidy = entry =>
    Object.entries(entry)
      .filter(([, value]) => Object.keys(value).length > 0)
      .map(([key, value]) => [key, key === 'hash' ? value : Object.fromEntries(Object.entries(value).sort())])
      .sort();
  return Object.fromEntries([...entries].map(([{ name }, entry]) => [name, Object.fromEntries(tidy(entry))]));
}

/** Gives the names of the cases whose outcomes differ from the committed ones. With `write`, it replaces those. */
export async function runCases(ids, write) {
  const before = fs.existsSync(FILE)
    ? JSON.parse(fs.readFileSync(FILE, 'utf8'))
    : { versions: {}, cases: {}, examples: {} };
  const examples = examplesIn(ROOT, Object.keys(readRuleset(RULESET_FILES.index).rules));
  const after = {
    versions: { ...before.versions, ...Object.fromEntries(ids.map(id => [id, GENERATORS[id].version])) },
    cases: await record(CASES, ids, before.cases, id => rulesOf(id, rule => rule.startsWith(`codegen-${id}-`))),
    examples: await record(examples, ids, before.examples, (_id, name) => rulesOf('index', rule => rule === name)),
  };
  if (write) fs.writeFileSync(FILE, `${JSON.stringify(after, null, 2)}\n`);
  const changed = ['cases', 'examples'].flatMap(part =>
    Object.keys(after[part]).filter(name => JSON.stringify(after[part][name]) !== JSON.stringify(before[part][name])),
  );
  return { total: CASES.length + examples.length, changed };
}
