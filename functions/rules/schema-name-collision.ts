import { at } from '../document/node';
import { toFlatCase } from '../naming/case';
import { findCollisions } from '../naming/collisions';
import { conventionsOf, identifierOf, NAMING_OPTIONS, type NamingOptions } from '../report/options';
import { clip, describe, quote } from '../report/text';
import { typeNames } from '../schema/named';
import { defineRule } from '../spectral/rule';
import { sharing } from '../support/collections';

export const schemaNameCollision = defineRule<NamingOptions>(
  'schemaNameCollision',
  function* (api, options) {
    const identify = identifierOf(options);
    const suspects = sharing(typeNames(api), ({ name }) => toFlatCase(name));
    const exact = findCollisions(suspects, identify);
    const reported = new Set(exact.map(({ later }) => later));
    const rest = conventionsOf(options).includes('pascal') ? suspects.filter(name => !reported.has(name)) : [];
    for (const { earlier, later } of [...exact, ...findCollisions(rest, name => identify(name)?.toLowerCase())]) {
      const [first, second] = [clip(identify(earlier.name) ?? ''), clip(identify(later.name) ?? '')];
      const other = earlier.node.file === later.node.file ? quote(earlier.name) : describe(earlier.node, later.node);
      const outcome = reported.has(later)
        ? `both become ${first} in generated code`
        : `become ${first} and ${second}, which share a file on Windows and macOS`;
      yield {
        at: at(later.node),
        partner: at(earlier.node),
        message: `Schemas ${other} and ${quote(later.name)} ${outcome}. Rename one.`,
      };
    }
  },
  NAMING_OPTIONS,
);
