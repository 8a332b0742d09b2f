import { canonicalJson, keysOf } from '../document/json';
import { at, type Node } from '../document/node';
import type { Edit, Fix } from '../report/finding';
import { DUPLICATE_OPTIONS } from '../report/options';
import { describe, snippet } from '../report/text';
import { type DuplicateOptions, findDuplicates, type Original, refTo } from '../schema/duplicates';
import { isNote } from '../schema/significance';
import { defineRule } from '../spectral/rule';

/** Keeps the copy's notes, but for those that the named schema repeats and the title, which would name a new type. */
function replace(copy: Node, to: Original, $ref: string, siblingsCount: boolean): Fix {
  const keys = keysOf(copy.fields);
  const kept = keys.filter(key => {
    return isNote(key) && key !== 'title' && canonicalJson(copy.fields[key]) !== canonicalJson(to.body.fields[key]);
  });
  const [first = '', ...rest] = keys.filter(key => !kept.includes(key));
  // Before 3.1 a $ref's siblings are ignored, so notes can only stay beside an allOf.
  const [key, value] = kept.length === 0 || siblingsCount ? ['$ref', $ref] : ['allOf', [{ $ref }]];
  const edits: Edit[] = [
    { op: 'rename', at: at(copy, first), key },
    { op: 'set', at: at(copy, first), value },
    ...rest.map((other): Edit => ({ op: 'remove', at: at(copy, other) })),
  ];
  return { edits, redirects: [{ from: copy, to, stays: true }], unsafe: true };
}

export const duplicateInlineSchema = defineRule<DuplicateOptions>(
  'duplicateInlineSchema',
  function* (api, options) {
    const shallow = options.mode === 'shallow';
    for (const [copy, original] of findDuplicates(api, options).copies) {
      const $ref = refTo(original, copy.file.source);
      const what = `This inline ${'enum' in copy.fields ? 'enum' : 'object'} has the same ${shallow ? 'outline' : 'structure'}`;
      yield {
        at: at(copy),
        message: `${what} as ${describe(original.node, copy)}, so generators make a second type. If they mean the same thing, write ${snippet({ $ref })}.`,
        // Only the fix command asks for it, and comparing the notes takes long.
        get fix(): Fix {
          return shallow
            ? { skip: 'a shallow match may hide differences' }
            : replace(copy, original, $ref, api.version >= '3.1');
        },
      };
    }
  },
  DUPLICATE_OPTIONS,
);
