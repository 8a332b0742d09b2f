// Spectral's formatters print names as they are, or escape too little. These steps make up for that, format by format.
import path from 'node:path';
import { sourceOf } from '../files/read';
import { escapeUnprintable } from '../report/text';
import type { Diagnostic } from './diagnostics';
import { withoutLeadingCommands, withoutLogCommands } from './output';

type Escape = (text: string) => string;

export interface Escapes {
  /** For the message and for each key of the path. */
  readonly text?: Escape;
  readonly source?: Escape;
  /** For the formatter's whole output. */
  readonly output?: Escape;
}

const inert: Escape = text => withoutLogCommands(escapeUnprintable(text));

/** For a formatter that makes the name of the file relative to the current folder. */
function relativePart(escape: Escape): Escape {
  return source =>
    `${sourceOf('.').replace(/\/$/, '')}/${escape(path.relative('.', source).replaceAll(path.sep, '/'))}`;
}

/** In JSON an escape reads as the character itself, so the values stay exact. */
const inJson: Escape = json =>
  withoutLogCommands(json).replace(/[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g, escapeUnprintable);

/** XML has no way to write the last two characters of the basic plane, and `]]>` ends a section of raw text. */
const forXml: Escape = text =>
  inert(text)
    .replace(/[\ufffe\uffff]/g, character => `\\u${character.charCodeAt(0).toString(16)}`)
    .replaceAll(']]>', ']]\\u003e');

const forMarkdown: Escape = text => inert(text).replace(/[\\|`]/g, '\\$&');

export const ESCAPES = {
  json: { output: inJson },
  sarif: { source: relativePart(name => name.split('/').map(encodeURIComponent).join('/')), output: inJson },
  plain: { text: inert, source: inert, output: withoutLeadingCommands },
  markdown: { text: forMarkdown, source: forMarkdown },
  junit: { text: forXml, source: source => forXml(source).replace(/[&<>"]/g, mark => `&#${mark.charCodeAt(0)};`) },
  teamcity: { text: inert, source: source => inert(source).replace(/[|'[\]]/g, '|$&') },
  github: {
    text: text => inert(text).replaceAll('%', '%25'),
    source: relativePart(name => inert(name).replace(/[%:,]/g, encodeURIComponent)),
  },
} satisfies Record<string, Escapes>;

export function escaped(result: Diagnostic, { text = same => same, source = same => same }: Escapes): Diagnostic {
  return { ...result, message: text(result.message), path: result.path.map(text), source: source(result.source) };
}
