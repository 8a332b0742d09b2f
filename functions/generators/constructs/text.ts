import { nodesWith } from '../../document/api';
import type { ObjectKind } from '../../document/kinds';
import { at } from '../../document/node';
import type { Finder } from '../profile';

/** Descriptions of these kinds of object that hold the characters which end a block comment. */
export function commentEnds(...kinds: readonly ObjectKind[]): Finder {
  return api =>
    kinds.flatMap(kind =>
      nodesWith(api, kind, 'description').flatMap(node => {
        const { description } = node.fields;
        if (typeof description !== 'string' || !description.includes('*/') || node.ref !== undefined) return [];
        return {
          at: at(node, 'description'),
          what: 'This description holds "*/", which ends the comment that it is copied into',
          cure: 'Write "*&#47;", which Markdown shows alike, or reword it',
        };
      }),
    );
}
