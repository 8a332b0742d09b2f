import { at } from '../document/node';
import type { Fix } from '../report/finding';
import { DUPLICATE_OPTIONS } from '../report/options';
import { describe, quote } from '../report/text';
import { type DuplicateOptions, findDuplicates, type Original } from '../schema/duplicates';
import { defineRule } from '../spectral/rule';

function merge({ name, node, body }: Original, to: Original): Fix {
  const leftover = body === node ? '' : `; ${describe(body, node)} is now unused`;
  return {
    edits: [{ op: 'remove', at: at(node) }],
    redirects: [...new Set([node, body])].map(from => ({ from, to })),
    unsafe: true,
    note: `merged schema ${quote(name)} into ${quote(to.name)}${leftover}`,
  };
}

export const duplicateSchema = defineRule<DuplicateOptions>(
  'duplicateSchema',
  function* (api, options) {
    const shallow = options.mode === 'shallow';
    for (const [canonical, ...twins] of findDuplicates(api, options).groups) {
      const others = twins.length > 1 ? ` and ${twins.length - 1} more` : '';
      for (const twin of twins) {
        const original = describe(canonical.node, twin.node);
        const likeness = shallow ? 'has the same outline as' : 'has the same structure as';
        yield {
          at: at(twin.node),
          message: `Schema ${quote(twin.name)} ${likeness} ${original}${others}, so generators make a type for each. If they mean the same thing, remove it and refer to ${quote(canonical.name)}.`,
          fix: shallow ? { skip: 'a shallow match may hide differences' } : merge(twin, canonical),
        };
      }
    }
  },
  DUPLICATE_OPTIONS,
);
