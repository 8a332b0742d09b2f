// The presets that are derived from ruleset.yaml.
import { readRuleset, RULESET_FILES } from '../rulesets.js';

const RAISED = { warn: 'error', info: 'warn' };

const defaults = readRuleset(RULESET_FILES.index).rules;

export function strictSeverity({ severity, recommended }) {
  return recommended === false ? severity : (RAISED[severity] ?? severity);
}

export function strictPreset() {
  const changed = Object.entries(defaults).filter(([, rule]) => rule.recommended === false || rule.severity in RAISED);
  return [
    '# Written by `npm run generate` from ruleset.yaml.',
    'description: Every default rule turned on, with warnings raised to errors and infos to warnings.',
    'extends: [../ruleset.yaml]',
    'rules:',
    ...changed.map(([id, rule]) => `  ${id}: ${strictSeverity(rule)}`),
  ].join('\n');
}

export const KINDS = {
  collision: id => `Names that ${id} makes one identifier of, so that it fails.`,
  reserved: id => `A name that the output of ${id}, or its language, uses itself.`,
  identifier: id => `A name that ${id} cannot make an identifier of.`,
  unsupported: id => `A construct that ${id} refuses, crashes on or writes broken code for.`,
  loss: id => `Something that ${id} silently drops, or fails on under a common option.`,
};

export function generatorPreset(id) {
  const replaced = Object.keys(defaults).filter(rule => defaults[rule].extensions?.generic);
  const own = Object.entries(KINDS).flatMap(([kind, describe], index) => [
    `  codegen-${id}-${kind}:`,
    `    <<: ${index === 0 ? "&whole-document { given: $, resolved: false, message: '{{error}}' }" : '*whole-document'}`,
    `    description: ${describe(id)}`,
    `    severity: ${kind === 'loss' ? 'warn' : 'error'}`,
    `    then: { function: generator, functionOptions: { id: ${id}, kind: ${kind} } }`,
  ]);
  return [
    '# Written by `npm run generate`.',
    `description: The default rules, with those on names and structure replaced by what breaks ${id}.`,
    'extends: [../ruleset.yaml]',
    'formats: [oas2, oas3]',
    'functionsDir: ../dist/functions',
    'functions: [generator]',
    'rules:',
    ...replaced.map(rule => `  ${rule}: 'off'`),
    ...own,
    `  codegen-${id}-options:`,
    '    <<: *whole-document',
    `    description: State it again, with "x-options" and "x-lint-ignore", to say how ${id} is set up.`,
    '    then: []',
  ].join('\n');
}
