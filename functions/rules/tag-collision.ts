import { isList } from '../document/json';
import { at, entries, type Node, type Place } from '../document/node';
import { operations } from '../document/operations';
import { findCollisions, type Name } from '../naming/collisions';
import { identifierOf, NAMING_OPTIONS, type NamingOptions } from '../report/options';
import { clip, describe, describeOperation, quote } from '../report/text';
import { defineRule } from '../spectral/rule';
import { firstOfEach } from '../support/collections';

interface TagUse extends Name {
  readonly at: Place;
  readonly where: (from: Node) => string;
}

export const tagCollision = defineRule<NamingOptions>(
  'tagCollision',
  (api, options) => {
    const declared = entries(api.root, 'tags').flatMap((entry): TagUse[] => {
      const tag = entry.target ?? entry;
      const { name } = tag.fields;
      return typeof name === 'string' ? [{ name, at: at(tag, 'name'), where: from => describe(tag, from) }] : [];
    });
    const used = operations(api).flatMap(operation => {
      const { tags } = operation.node.fields;
      return (isList(tags) ? tags : []).flatMap((name, index): TagUse[] => {
        if (typeof name !== 'string') return [];
        return [{ name, at: at(operation.node, 'tags', index), where: from => describeOperation(operation, from) }];
      });
    });
    const spellings = firstOfEach([...declared, ...used], ({ name }) => name);
    return findCollisions(spellings, identifierOf(options)).map(({ earlier, later, identifier }) => ({
      at: later.at,
      partner: earlier.at,
      message: `Tags ${quote(earlier.name)} (${earlier.where(later.at.node)}) and ${quote(later.name)} both become the class name ${clip(identifier)}. Write ${quote(earlier.name)} throughout, or rename one.`,
    }));
  },
  NAMING_OPTIONS,
);
