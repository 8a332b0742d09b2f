// Lints the files that the parent names, with every rule on, in Spectral and as `check` does, and answers with the findings.
import fs from 'node:fs';
import core from '@stoplight/spectral-core';
import parsers from '@stoplight/spectral-parsers';
import protobuf from '../../dist/protobuf.js';
import strict from '../../dist/strict.js';
import { GENERATOR_IDS } from '../../scripts/rulesets.js';
import { checkFile, lintFile, rulesOf } from '../../scripts/source.js';
import resolver from './files-only.cjs';

const spectral = new core.Spectral({ resolver });
spectral.setRuleset({ extends: [protobuf, strict] });

const everyRule = rulesOf('protobuf');
const generatorRules = GENERATOR_IDS.flatMap(id => rulesOf(id, rule => rule.startsWith(`codegen-${id}-`)).rulesFor());

const isOwn = ({ code }) => code.startsWith('codegen-');

/** The first result that only one of Spectral and `check` has. The generators' rules are run to show that they end. */
function differenceFromCheck(file, results) {
  try {
    lintFile(file, { rulesFor: () => generatorRules });
    const [linted, checked] = [results, checkFile(file, everyRule).filter(isOwn)].map(
      list =>
        new Set(
          list.map(({ code, source, path, range: { start, end }, message }) =>
            JSON.stringify([code, source, path, start.line, start.character, end.line, end.character, message]),
          ),
        ),
    );
    return [...linted].find(each => !checked.has(each)) ?? [...checked].find(each => !linted.has(each));
  } catch (error) {
    return `check threw ${error.stack}`;
  }
}

function exists(data, path) {
  return (
    path.reduce(
      (value, key) => (value !== null && typeof value === 'object' && key in value ? value[key] : undefined),
      data,
    ) !== undefined
  );
}

async function lint(file) {
  resolver.uriCache.purge();
  const document = new core.Document(fs.readFileSync(file, 'utf8'), parsers.Yaml, file);
  const results = (await spectral.run(document)).filter(isOwn);
  const dataOf = source =>
    source === document.source ? document.data : parsers.Yaml.parse(fs.readFileSync(source, 'utf8')).data;
  const findings = results.map(({ code, path, message, source }) => ({
    code,
    path,
    message,
    exists: exists(dataOf(source), path),
  }));
  return { findings, difference: differenceFromCheck(file, results) };
}

process.on('message', file => {
  lint(file).then(
    outcome => process.send(outcome),
    // Spectral wraps an exception from a rule's function, and lets its own through as they are.
    error =>
      process.send({
        [/threw an exception/.test(String(error.errors ?? error)) ? 'crash' : 'refusal']: String(error.errors ?? error),
      }),
  );
});
