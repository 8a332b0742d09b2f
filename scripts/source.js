// Gives the scripts the rules as they are in the source, so that nothing is derived from a stale build.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { readRuleset, ROOT, RULESET_FILES } from './rulesets.js';

const contents = `
export { fromData } from './functions/cli/config';
export { arrange, diagnose, doubtsAbout } from './functions/cli/diagnostics';
export { indexOf } from './functions/files/api';
export { findProblems } from './functions/cli/lint';
export { verdictLine, verdictsOf } from './functions/cli/verdicts';
export { indexContents } from './test/generators/contents';
export { formsOf, hasField, REQUIRED_FIELDS } from './functions/document/forms';
export { fieldOf } from './functions/document/kinds';
export { pathOf } from './functions/document/node';
export { UserError } from './functions/files/errors';
export { Workspace } from './functions/files/workspace';
export { fixAll } from './functions/fix/engine';
export { sightingsOf, weaknessesOf } from './functions/generators/check';
export { SITES } from './functions/generators/description/sites';
export { setUp } from './functions/generators/options/declared';
export { offerFor } from './functions/generators/options/offer';
export { FORMS } from './functions/generators/options/option';
export { failingIn, partName, partOf } from './functions/generators/tables/cells';
export { TARGETS } from './functions/generators/targets';
export { TRAITS } from './functions/generators/traits';
export { copyFor } from './functions/cli/prepare';
export { Copies } from './functions/locate/copies';
export { Description } from './functions/locate/description';
export { excerptFrom } from './functions/locate/excerpt';
export { locate } from './functions/locate/search';`;

const { outputFiles } = buildSync({
  stdin: { contents, resolveDir: ROOT },
  absWorkingDir: ROOT,
  bundle: true,
  packages: 'external',
  platform: 'node',
  write: false,
});
const [bundled, filename] = [{}, path.join(ROOT, 'package.json')];
Function('module', 'require', '__filename', outputFiles[0].text)(bundled, createRequire(filename), filename);
const { arrange, diagnose, doubtsAbout, findProblems, fixAll, fromData, indexOf, Workspace } = bundled.exports;
const { Copies, Description, locate, verdictLine, verdictsOf } = bundled.exports;

export const { excerptFrom, offerFor, pathOf, sightingsOf, SITES, TARGETS, TRAITS, weaknessesOf } = bundled.exports;
export const { FORMS, partName, setUp, UserError } = bundled.exports;
export const { failingIn, fieldOf, formsOf, hasField, indexContents, partOf, REQUIRED_FIELDS } = bundled.exports;

const presets = new Map();

/** Those rules of a preset whose id passes the test, all turned on. */
export function rulesOf(preset, test = () => true) {
  if (!presets.has(preset)) presets.set(preset, fromData(readRuleset(RULESET_FILES[preset]).rules));
  const rules = presets.get(preset).filter(({ id, enabled }) => test(id, enabled));
  return { rulesFor: () => rules.map(rule => ({ ...rule, enabled: true })) };
}

/** The findings in a file, each with its `rule`, `severity` and `finding`. */
export const lintFile = (file, rules) => findProblems(new Workspace([file]), rules);

function checkIn(workspace, rules) {
  const config = { repeatedKeySeverity: 0, ...rules };
  const results = diagnose({ workspace, config, progress: { show() {} } }, workspace.roots[0]);
  return arrange(results.map(({ diagnostic }) => diagnostic));
}

/** What `check --format json` gives for a file. */
export const checkFile = (file, rules) => checkIn(new Workspace([file]), rules);

function summarised(verdict) {
  const causes = verdict.errors.map(({ code, message }) => /\[([\w-]+)\]$/.exec(message)?.[1] ?? code);
  const paths = verdict.errors.map(({ path }) => path);
  return {
    line: verdictLine(verdict),
    causes: [...new Set(causes)],
    paths,
    isSure: verdict.doubts.length === 0,
    losses: verdict.losses,
  };
}

/** By target, the verdicts that `check --generator` prints for a file, with the trait or the rule behind each error. */
export function verdictsOn(file, ids) {
  const rules = ids.flatMap(id => rulesOf(id, rule => rule.startsWith(`codegen-${id}-`)).rulesFor());
  try {
    const workspace = new Workspace([file]);
    const found = checkIn(workspace, { rulesFor: () => rules });
    const verdicts = verdictsOf(rules, found, [], doubtsAbout(workspace, workspace.roots[0]));
    return Object.fromEntries(verdicts.map(verdict => [verdict.target.id, summarised(verdict)]));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const none = id => [id, { line: `${id}: no verdict, since ${error.message}`, causes: [], paths: [] }];
    return Object.fromEntries(ids.map(none));
  }
}

/** The text that `fix --unsafe` would give a file, or `undefined` if it would leave it as it is. */
export function fixedText(file, rules) {
  const workspace = new Workspace([file]);
  if (workspace.roots[0].repetition !== undefined) return undefined;
  fixAll(workspace, () => findProblems(workspace, rules), { unsafe: true, rules: [], places: [] });
  const [{ text, original }] = workspace.roots;
  return text === original ? undefined : text;
}

/** What `prepare` makes of a file for a target: the `text`, the `changes`, and the findings that are `left`. */
export function preparedFor(file, id) {
  const rules = rulesOf(id, rule => rule.startsWith(`codegen-${id}-`)).rulesFor();
  return bundled.exports.copyFor(new Workspace([file]), rules);
}

/** Calls `use` with the file of a description that is given as text, with the other files that it refers to. */
function inFolder(text, others, use) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'codegen-'));
  try {
    for (const [name, content] of Object.entries({ ...others, 'openapi.yaml': text }))
      fs.writeFileSync(path.join(folder, name), content);
    return use(path.join(folder, 'openapi.yaml'));
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** The findings in a text, in the order of their places. */
export function messagesFor(text, rules) {
  const found = inFolder(text, {}, file => lintFile(file, rules)).sort((a, b) => a.spot.start - b.spot.start);
  return found.map(({ finding }) => finding.message);
}

/** The index of a description, which the traits read. */
export function indexFile(file) {
  const workspace = new Workspace([file]);
  return indexOf(workspace, workspace.roots[0]);
}

/** The search of `locate` in a description, and a way to write one of its copies as a file. */
export function locateIn(file) {
  const workspace = new Workspace([file]);
  const description = new Description(indexOf(workspace, workspace.roots[0]), workspace);
  const copies = new Copies(description);
  return {
    search: (test, options) => locate(description, test, options),
    write: (copy, target) => copies.write(copy, copies.as(target)),
  };
}
