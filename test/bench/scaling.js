// The time that all rules take at 1 and 10 times the size. Spectral's own work is left out, to show their growth.
import core from '@stoplight/spectral-core';
import parsers from '@stoplight/spectral-parsers';
import resolvers from '@stoplight/spectral-ref-resolver';
import protobuf from '../../dist/protobuf.js';
import { GENERATOR_IDS } from '../../scripts/rulesets.js';
import { median } from './process.js';
import { SHAPES } from './shapes.js';

let spent = 0;

function timed(rule) {
  // The entry for a generator's options has no function.
  if (rule.then.function === undefined) return rule;
  const check = (...parameters) => {
    const start = performance.now();
    const results = rule.then.function(...parameters);
    spent += performance.now() - start;
    return results;
  };
  return { ...rule, recommended: true, then: { ...rule.then, function: check } };
}

async function withEveryRule() {
  const presets = await Promise.all(GENERATOR_IDS.map(id => import(`../../dist/${id}.js`)));
  const rules = Object.assign({}, ...presets.map(preset => preset.default.rules), protobuf.rules);
  const spectral = new core.Spectral({ resolver: new resolvers.Resolver({ dereferenceInline: false }) });
  spectral.setRuleset({ rules: Object.fromEntries(Object.entries(rules).map(([id, rule]) => [id, timed(rule)])) });
  return spectral;
}

async function measure(spectral, document) {
  const text = JSON.stringify(document, null, 1);
  const times = [];
  let results;
  for (let round = 0; round < 3; round++) {
    spent = 0;
    results = await spectral.run(new core.Document(text, parsers.Json));
    times.push(spent);
  }
  const own = results.filter(({ code }) => code.startsWith('codegen-'));
  return { time: median(times), longest: own.reduce((most, { message }) => Math.max(most, message.length), 0) };
}

export async function scaling() {
  const [spectral, rows] = [await withEveryRule(), {}];
  for (const [name, make] of Object.entries(SHAPES)) {
    const large = await measure(spectral, make(10));
    const small = await measure(spectral, make(1));
    rows[name] = {
      'ms at 1': +small.time.toFixed(1),
      'ms at 10': +large.time.toFixed(1),
      ratio: +(large.time / small.time).toFixed(1),
      'longest message': large.longest,
    };
    console.error(`${name}: ${JSON.stringify(rows[name])}`);
  }
  console.log('\nAll rules, by size');
  console.table(rows);
}
