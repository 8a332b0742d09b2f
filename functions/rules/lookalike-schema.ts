import { inheritedOptions, sortTwins } from '../advice/duplicates';
import { at } from '../document/node';
import { DUPLICATE_OPTIONS } from '../report/options';
import { describe, listOf, quote } from '../report/text';
import type { DuplicateOptions } from '../schema/duplicates';
import { defineRule } from '../spectral/rule';

export const lookalikeSchema = defineRule<DuplicateOptions>(
  'lookalikeSchema',
  function* (api, own, settings) {
    const options = { ...inheritedOptions(settings), ...own };
    for (const { parts } of sortTwins(api, options, settings).values()) {
      const [first, second, ...rest] = (parts.length > 1 ? parts : [])
        .map(([keeper]) => keeper)
        .filter(({ node }) => settings.get('lookalikeSchema')?.isSilenced(at(node)) !== true)
        .sort((a, b) => a.node.order - b.node.order);
      if (first === undefined || second === undefined) continue;
      const others = listOf([first, ...rest].map(({ node }, index) => (index < 3 ? describe(node, second.node) : '')));
      yield {
        at: at(second.node),
        message: `Schema ${quote(second.name)} has the same ${options.mode === 'shallow' ? 'outline' : 'structure'} as ${others}, probably by chance or by design. If they are one thing, keep one and refer to it.`,
        successors: rest.map(({ node }) => at(node)),
      };
    }
  },
  DUPLICATE_OPTIONS,
);
