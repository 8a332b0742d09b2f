import { hasOwnNotes, inheritedOptions, SHALLOW, sortTwins } from '../advice/duplicates';
import type { Api } from '../document/api';
import { canonicalJson, isList, keysOf } from '../document/json';
import { at, closest, type Node } from '../document/node';
import { namesakeTest } from '../naming/likeness';
import type { Edit, Fix } from '../report/finding';
import { DUPLICATE_OPTIONS } from '../report/options';
import { describe, snippet } from '../report/text';
import { composedInto } from '../schema/composition';
import { type DuplicateOptions, findDuplicates, type Original, refTo, type Twins } from '../schema/duplicates';
import { isEnumOfNumbers, keeperFirst, readingOf } from '../schema/likeness';
import { namedByNode } from '../schema/named';
import { isNote, standsFor } from '../schema/significance';
import { memoize } from '../support/memoize';
import { defineRule } from '../spectral/rule';

/** Keeps the copy's notes, but for those that the named schema repeats and the title, which would name a new type. */
function replace(copy: Node, to: Original, $ref: string, siblingsCount: boolean): Fix {
  if (hasOwnNotes(copy, to.body, { belowOnly: true }))
    return { skip: 'its parts have descriptions or examples of their own' };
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

/** Two values, or numbers, are often equal by chance. Such an enum only counts where the names say so too. */
function isSmallEnum(schema: Node): boolean {
  const values = schema.fields.enum;
  return isList(values) && (values.filter(value => value !== null).length <= 2 || isEnumOfNumbers(schema));
}

/** The twin after which the copy's property or parameter is named. */
function namesakeOf(api: Api, copy: Node, twins: Twins): Original | undefined {
  const holder = closest(
    copy,
    node => node.kind === 'Parameter' || node.parent?.kind === 'SchemaMap' || node.parent?.kind === 'HeaderMap',
  );
  const member = holder?.kind === 'Parameter' ? holder.fields.name : holder?.key;
  const owner = namedByNode(api).get(holder?.parent?.parent ?? copy)?.name;
  if (typeof member !== 'string') return undefined;
  const isNamesake = namesakeTest(member, owner);
  return twins.find(twin => isNamesake(readingOf(twin)));
}

export const duplicateInlineSchema = defineRule<DuplicateOptions>(
  'duplicateInlineSchema',
  function* (api, options, settings) {
    const shallow = options.mode === 'shallow';
    const { copies } = findDuplicates(api, options);
    const sorted = [
      ...sortTwins(api, { minProperties: inheritedOptions(settings).minProperties, ...options }, settings).values(),
    ];
    const doomed = new Set(sorted.flatMap(({ parts }) => parts.flatMap(part => part.slice(1))));
    const staying = memoize((twins: Twins) =>
      keeperFirst(
        api,
        twins.filter(twin => !doomed.has(twin)),
      ),
    );
    const originals = new Map<Node, Original>();
    for (const [copy, twins] of copies) {
      const original = isSmallEnum(copy) ? namesakeOf(api, copy, staying(twins)) : staying(twins)[0];
      if (original !== undefined) originals.set(copy, original);
    }
    const reported = new Set([...doomed, ...sorted.flatMap(({ silenced }) => silenced)].map(({ body }) => body));
    const hasTwinBeside = (copy: Node): boolean =>
      composedInto(copy) !== undefined &&
      (copy.parent?.children ?? []).some(
        other =>
          other !== copy &&
          (copies.get(other) === copies.get(copy) ||
            copies.get(copy)?.some(({ body }) => body === standsFor(api)(other))),
      );
    for (const [copy, original] of originals) {
      if (closest(copy.parent, node => reported.has(node) || originals.has(node))) continue;
      const $ref = refTo(original, copy.file.source);
      const what = `This inline ${'enum' in copy.fields ? 'enum' : 'object'} has the same ${shallow ? 'outline' : 'structure'}`;
      yield {
        at: at(copy),
        message: `${what} as ${describe(original.node, copy)}, so generators make a second type. If they mean the same thing, write ${snippet({ $ref })}.`,
        // Only the fix command asks for it, and comparing the notes takes long.
        get fix(): Fix {
          if (hasTwinBeside(copy)) return { skip: 'a composition would list the same schema twice' };
          return shallow ? SHALLOW : replace(copy, original, $ref, api.version >= '3.1');
        },
      };
    }
  },
  DUPLICATE_OPTIONS,
);
