import { hasOwnNotes, SHALLOW, sortTwins } from '../advice/duplicates';
import { namesAnElement } from '../advice/xml-name';
import { at } from '../document/node';
import type { Fix } from '../report/finding';
import { DUPLICATE_OPTIONS } from '../report/options';
import { describe, quote } from '../report/text';
import type { DuplicateOptions, Original } from '../schema/duplicates';
import { sideBySide } from '../schema/likeness';
import { defineRule } from '../spectral/rule';

function merge({ name, node, body }: Original, to: Original): Fix {
  const isFile = node.parent === undefined;
  const leftover = body === node && !isFile ? '' : `; ${describe(body, node)} is now unused`;
  const notes = hasOwnNotes(body, to.body) ? ', without its own descriptions and examples' : '';
  return {
    edits: isFile ? [] : [{ op: 'remove', at: at(node) }],
    redirects: [...new Set([node, body])].map(from => ({ from, to })),
    unsafe: true,
    note: `merged schema ${quote(name)} into ${quote(to.name)}${notes}${leftover}`,
  };
}

export const duplicateSchema = defineRule<DuplicateOptions>(
  'duplicateSchema',
  function* (api, options, settings) {
    const shallow = options.mode === 'shallow';
    for (const part of [...sortTwins(api, options, settings).values()].flatMap(({ parts }) => parts)) {
      const [keeper, ...twins] = part;
      const others = twins.length > 1 ? ` and ${twins.length - 1} more` : '';
      const members = sideBySide(api, part);
      for (const twin of twins) {
        const likeness = `has the same ${shallow ? 'outline' : 'structure'} as ${describe(keeper.node, twin.node)}`;
        yield {
          at: at(twin.node),
          message: `Schema ${quote(twin.name)} ${likeness}${others}, so generators make a type for each. If they mean the same thing, remove it and refer to ${quote(keeper.name)}.`,
          // Only the fix command asks for it, and comparing the notes takes long.
          get fix(): Fix {
            if (members.has(twin)) return { skip: 'a composition would list the same schema twice' };
            if (namesAnElement(api, twin.node)) return { skip: 'its name is that of an XML element' };
            return shallow ? SHALLOW : merge(twin, keeper);
          },
        };
      }
    }
  },
  DUPLICATE_OPTIONS,
);
