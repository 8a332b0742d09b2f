import type { Api } from '../document/api';
import { canonicalJson, keysOf } from '../document/json';
import { at, type Node, reachable } from '../document/node';
import { isIgnored } from '../report/ignore';
import type { Settings } from '../report/run';
import { type DuplicateOptions, findDuplicates, type Original, type Twins } from '../schema/duplicates';
import { partTwins } from '../schema/likeness';
import { isNote } from '../schema/significance';

export const SHALLOW = { skip: 'a shallow match may hide differences' };

/** One group of twins, sorted out. */
export interface Sorted {
  /** Each is likely one thing, with the name to keep first. */
  readonly parts: readonly Twins[];
  /** Those on which `codegen-duplicate-schema` is silenced, which leave the group. */
  readonly silenced: readonly Original[];
}

/** The options of `codegen-duplicate-schema`, which its sibling rules follow unless they have their own. */
export function inheritedOptions(settings: Settings): DuplicateOptions {
  return settings.get('duplicateSchema')?.options ?? {};
}

export function sortTwins(api: Api, options: DuplicateOptions, settings: Settings): Map<Twins, Sorted> {
  const isSilenced = ({ node }: Original): boolean =>
    settings.get('duplicateSchema')?.isSilenced(at(node)) ?? isIgnored(api, at(node), 'codegen-duplicate-schema');
  return new Map(
    findDuplicates(api, options).groups.map(group => {
      const silenced = new Set(group.filter(isSilenced));
      return [
        group,
        {
          silenced: [...silenced],
          parts: partTwins(
            api,
            group.filter(twin => !silenced.has(twin)),
            options,
          ),
        },
      ];
    }),
  );
}

/** The descriptions, examples and other notes in a schema and its inline parts, each with its place among them. */
function notesIn(schema: Node, { belowOnly = false } = {}): string[] {
  const parts = [...reachable([schema], ({ children }) => children)].filter(part => !belowOnly || part !== schema);
  return parts.flatMap(({ fields, key }) =>
    keysOf(fields)
      .filter(isNote)
      .map(note => `${note} ${canonicalJson(fields[note])} ${fields === schema.fields ? '' : key}`),
  );
}

/** Whether a copy documents something that its original does not. `belowOnly` leaves out its own top-level notes. */
export function hasOwnNotes(copy: Node, original: Node, options: { belowOnly?: boolean } = {}): boolean {
  const known = new Set(notesIn(original));
  return notesIn(copy, options).some(note => !known.has(note));
}
