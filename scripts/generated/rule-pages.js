// The parts of the rules' pages that come from the rules themselves, and from what the generators did.
import { readRuleset, RULESET_FILES } from '../rulesets.js';
import { messagesFor, TARGETS, rulesOf } from '../source.js';
import { OUTCOMES, table, wordsFor } from './markdown.js';
import { strictSeverity } from './presets.js';

const FIXES = { safe: '`fix`', unsafe: '`fix --unsafe`' };

const defaults = readRuleset(RULESET_FILES.index).rules;

export function ruleTable() {
  const rows = Object.entries(readRuleset(RULESET_FILES.protobuf).rules).map(([id, rule]) => {
    const own = rule.recommended === false ? 'off' : rule.severity;
    const severities = id in defaults ? [own, strictSeverity(rule)] : [`${own} in \`protobuf\``, ''];
    const description = rule.description.replace(/\{\+path\}|\/:id|\$ref|oneOf/g, '`$&`');
    return [`[${id}](${id}.md)`, description, ...severities, FIXES[rule.extensions?.fix] ?? ''];
  });
  return table(['Rule', 'Finds', 'Default', '`strict`', 'Fixed by'], rows);
}

/** What each generator made of a page's two examples, and of the bad one once it was fixed. */
export function outcomeTable(rule) {
  const { bad = {}, good = {}, fixed } = OUTCOMES.examples[rule] ?? {};
  const forms = fixed === undefined ? [bad, good] : [bad, good, fixed];
  const rows = TARGETS.map(({ id }) => [`[${id}](../generators/${id}.md)`, ...forms.map(form => wordsFor(form[id]))]);
  return table(['Generator', 'Bad', 'Good', 'Bad, after `fix --unsafe`'].slice(0, forms.length + 1), rows);
}

/** A page with the messages that its bad example gets. */
export function withMessages(page, rule) {
  const [, bad] = /^```yaml\n([^]*?)^```/m.exec(page);
  const found = messagesFor(
    bad,
    rulesOf('protobuf', id => id === rule),
  );
  return page.replace(/(?<=^```text\n)[^]*?(?=^```)/m, () => found.map(message => `${message}\n`).join(''));
}
