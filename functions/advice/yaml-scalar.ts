import { type Api, typedNodesWith } from '../document/api';
import { bareValueAt } from '../document/bare';
import { isList } from '../document/json';
import { at, type Node } from '../document/node';
import type { Fault } from '../report/finding';
import { typeAdmitsNull } from '../schema/nullability';
import { hasType } from '../schema/types';

/** The words that YAML 1.1 takes for booleans, and YAML 1.2 for text. */
export const BOOLEANS = /^(?:yes|Yes|YES|no|No|NO|on|On|ON|off|Off|OFF)$/;

/** Whether an enum's value is written as exactly this word, without quotes or a tag. */
function isBare(schema: Node, index: number, word: string): boolean {
  return bareValueAt(at(schema, 'enum', index)) === word;
}

/** The index of an unquoted `NULL` that was meant as one more upper-case string, or -1. */
export function nullMeantAsText(api: Api, schema: Node): number {
  const values = schema.fields.enum;
  if (!isList(values) || !hasType(schema.fields, 'string') || !values.includes(null)) return -1;
  const others = values.filter(value => value !== null);
  const shouts =
    others.every(value => typeof value === 'string' && value === value.toUpperCase()) &&
    others.some(value => typeof value === 'string' && /\p{Lu}/u.test(value));
  if (!shouts || typeAdmitsNull(schema.fields, api.version) !== false) return -1;
  return values.findIndex((value, index) => value === null && isBare(schema, index, 'NULL'));
}

export interface MisreadScalar extends Fault {
  readonly word: string;
}

/** The unquoted values of string enums that a YAML reader takes for something else. */
export function* misreadScalars(api: Api): Iterable<MisreadScalar> {
  for (const schema of typedNodesWith(api, 'enum')) {
    const { fields } = schema;
    const values = fields.enum;
    if (!isList(values)) continue;
    const fault = (index: number, word: string, reading: string): MisreadScalar => {
      const place = at(schema, 'enum', index);
      return {
        at: place,
        word,
        what: `Without quotes, ${word} is ${reading}`,
        cure: `Write '${word}'`,
        fix: { edits: [{ op: 'set', at: place, value: word }] },
      };
    };
    for (const [index, value] of values.entries()) {
      if (typeof value !== 'string' || !BOOLEANS.test(value)) continue;
      const ofStrings =
        fields.type === undefined
          ? values.every(each => typeof each === 'string' || each === null)
          : hasType(fields, 'string');
      if (ofStrings && isBare(schema, index, value)) yield fault(index, value, 'a boolean to readers of YAML 1.1');
    }
    const index = nullMeantAsText(api, schema);
    if (index !== -1) yield fault(index, 'NULL', "YAML's null and not a string");
  }
}
