// Spectral's SARIF and Code Climate reports, completed to what their specifications, GitHub and GitLab ask for.
import { createHash } from 'node:crypto';
import { sharing } from '../support/collections';
import type { Diagnostic } from './diagnostics';

interface Position {
  line: number;
  column: number;
}

interface CodeQualityIssue {
  fingerprint: string;
  readonly location: { readonly positions: Readonly<Record<'begin' | 'end', Position>> };
}

/** Lines and columns count from 1. GitLab keeps one issue for each fingerprint, so those at one place differ by their message. */
export function completeCodeQuality(report: string, results: readonly Diagnostic[]): string {
  const issues = JSON.parse(report) as CodeQualityIssue[];
  const ambiguous = new Set(sharing(issues, ({ fingerprint }) => fingerprint));
  for (const [index, issue] of issues.entries()) {
    for (const position of Object.values(issue.location.positions)) {
      position.line++;
      position.column++;
    }
    const identity = JSON.stringify([results[index]?.path, results[index]?.message]);
    if (ambiguous.has(issue))
      issue.fingerprint += `:${createHash('sha256').update(identity).digest('hex').slice(0, 12)}`;
  }
  return JSON.stringify(issues, null, '\t');
}

interface Message {
  text: string;
}

interface SarifRule {
  readonly id: string;
  shortDescription: Message;
  fullDescription?: Message;
  help?: Message;
}

interface SarifRun {
  readonly tool: {
    readonly driver: { name: string; informationUri?: string | undefined; readonly rules?: SarifRule[] };
  };
  readonly results?: readonly { readonly message: Message }[];
}

/** What is found as the files are read, whatever the ruleset, in the shape in which Spectral's formatter takes rules. */
export const READING_RULES = {
  'invalid-ref': { name: 'invalid-ref', description: 'A $ref that leads nowhere.' },
  parser: { name: 'parser', description: 'A key that stands twice in one map.' },
};

/** In SARIF a single brace starts a placeholder. */
function asSarifText(text: string): Message {
  return { text: text.replace(/[{}]/g, '$&$&') };
}

export function completeSarif(report: string): string {
  const log = JSON.parse(report) as { readonly runs: readonly SarifRun[] };
  for (const { tool, results = [] } of log.runs) {
    Object.assign(tool.driver, { name: 'spectral-codegen', informationUri: undefined });
    for (const rule of tool.driver.rules ?? []) {
      const { text } = rule.shortDescription;
      const silencing = rule.id.startsWith('codegen-')
        ? ` To accept a finding, put "x-lint-ignore: ${rule.id}" on its object.`
        : '';
      rule.shortDescription = rule.fullDescription = asSarifText(text);
      rule.help = asSarifText(`${text} Each message says what to write instead.${silencing}`);
    }
    for (const { message } of results) message.text = asSarifText(message.text).text;
  }
  return JSON.stringify(log, null, 2);
}
