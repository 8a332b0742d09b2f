// However malformed a description is, `prepare` writes a copy, and the check of the wire format finds no fault with its text.
import fc from 'fast-check';
import { parse, stringify } from 'yaml';
import { TARGETS } from '../../functions/generators/targets';
import { prepared } from '../prepare/run';
import { read } from '../support/ruleset';
import { faultyDocument, plain, runs, slotsOf } from './arbitraries';

const JUNK = [
  null,
  true,
  0,
  1.5,
  '',
  'text',
  [],
  [null],
  [[]],
  {},
  { $ref: '#' },
  { $ref: 'b.yaml' },
  { $ref: 5 },
  { toString: 1 },
];

const HEADS = [{ swagger: '2.0', openapi: undefined }, ...['3.0.3', '3.1.0', '3.2.0'].map(openapi => ({ openapi }))];

test('a copy is written when a node is replaced by a value of another type', () => {
  const originals = fc.oneof(fc.constant(parse(read('test/properties/every-kind.yaml'))), faultyDocument);
  const changes = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.constantFrom(...JUNK)), { minLength: 1, maxLength: 6 });
  const targets = fc.uniqueArray(fc.constantFrom(...TARGETS.map(({ id }) => id)), { minLength: 1, maxLength: 2 });
  fc.assert(
    fc.property(originals, fc.constantFrom(...HEADS), changes, targets, (original, head, replacements, ids) => {
      const document = plain({ ...original, ...head });
      const slots = slotsOf(document).filter(([, key]) => key !== 'openapi' && key !== 'swagger');
      for (const [index, value] of replacements) {
        const [holder, key] = slots[index % slots.length];
        holder[key] = structuredClone(value);
      }
      const copy = prepared({ 'a.yaml': stringify(document), 'b.yaml': 'description: A part' }, ids);
      for (const { note } of copy.changes) expect(note).not.toMatch(/undefined|\[object Object/);
      expect(copy.data.openapi ?? copy.data.swagger).toMatch(/^[23]\./);
    }),
    runs(60),
  );
});
