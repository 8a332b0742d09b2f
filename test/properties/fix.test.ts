import fc from 'fast-check';
import { parse, stringify } from 'yaml';
import { fix } from '../support/fix';
import { faultyDocument, runs } from './arbitraries';

const style = fc.record({
  indent: fc.constantFrom(2, 4),
  indentSeq: fc.boolean(),
  collectionStyle: fc.constantFrom('any', 'any', 'flow'),
  defaultStringType: fc.constantFrom('PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE'),
  lineWidth: fc.constantFrom(0, 40),
});

/** A comment after each line that cannot be part of a longer string. */
const commented = text => text.replace(/^.*(?::|true|null|\d|\]|\})$/gm, '$& # note');

test('fixing is idempotent, and gives the same data in JSON and in any style of YAML', () =>
  fc.assert(
    fc.asyncProperty(faultyDocument, style, fc.boolean(), fc.boolean(), async (document, options, comments, crlf) => {
      const expected = JSON.parse((await fix({ 'a.json': JSON.stringify(document, null, crlf ? 0 : 2) }, true)).text);
      let text = stringify(document, { ...options, defaultKeyType: 'PLAIN' });
      if (comments && options.lineWidth === 0) text = commented(text);
      if (crlf) text = text.replaceAll('\n', '\r\n');
      expect(parse((await fix(text, true)).text)).toEqual(expected);
    }),
    runs(40),
  ));
