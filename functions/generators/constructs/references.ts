import { type DeepRef, deepRefFault, deepRefs } from '../../advice/deep-ref';
import { extract } from '../../advice/extract';
import { selfReference } from '../../advice/self-reference';
import { type Api, referrers, schemasWith } from '../../document/api';
import { isList } from '../../document/json';
import { valueAtPath } from '../../document/json';
import { at, child, closest, entries, isInline, type Node, pathOf, resolve } from '../../document/node';
import { isRemote, splitRef } from '../../document/sources';
import { describe, quote } from '../../report/text';
import { hasDiscriminator, unionMembers } from '../../schema/composition';
import { type Loop, loops } from '../../schema/loops';
import { namedByNode, namedSchemas } from '../../schema/named';
import { declaresNull } from '../../schema/nullability';
import { cyclicGroups } from '../../support/cycles';
import type { Finder } from '../profile';

/** Tests a deep reference. It also gets the keys that lead from the component or the operation's schema to the target. */
export type DeepTest = (found: DeepRef, steps: readonly string[], api: Api) => boolean;

export function deepReferences(test: DeepTest = () => true): Finder {
  return api =>
    deepRefs(api).flatMap(found => {
      const path = pathOf(found.target);
      const steps = path.slice(found.into === 'schema' ? (path[0] === 'components' ? 3 : 2) : path.indexOf('schema'));
      return test(found, steps, api) ? deepRefFault(api, found) : [];
    });
}

/** References to an entry of a schema's `$defs` or `definitions`. */
export function localDefinitions(...keywords: readonly string[]): Finder {
  return api =>
    api.references.flatMap(node => {
      const { target } = node;
      if (target?.parent?.parent?.kind !== 'Schema' || !keywords.includes(target.parent.key) || !isInline(target))
        return [];
      const what = `This $ref points at an entry of ${quote(target.parent.key)} in ${describe(target.parent.parent, node)}`;
      return {
        at: at(node, '$ref'),
        what,
        cure: 'Move the entry to a named schema',
        fix: target.parent.key === '$defs' ? extract(api, target) : undefined,
      };
    });
}

function localMisses(api: Api): [Node, Node | undefined][] {
  const misses = api.references.filter(({ target, ref = '' }) => target === undefined && ref.startsWith('#/'));
  return misses.map(node => [node, api.locator.locate(node.file, node.ref ?? '')]);
}

export const brokenReferences: Finder = api =>
  localMisses(api).flatMap(([node, found]) =>
    found
      ? []
      : {
          at: at(node, '$ref'),
          what: `${quote(node.ref ?? '', 200)} leads nowhere`,
          cure: 'Point it at something that exists',
        },
  );

/** A response or parameter that refers to a schema, and the like. */
export const referencesToOtherKinds: Finder = api =>
  localMisses(api).flatMap(([node, found]) => {
    if (found?.kind !== 'Schema' || node.kind !== 'Response') return [];
    return {
      at: at(node, '$ref'),
      what: `This response refers to ${describe(found, node)}, which is a schema`,
      cure: 'Write a response with a "description", and the $ref under its "content"',
    };
  });

/** The first reference to another file, since one cure serves for all. */
export function otherFiles(cure: string): Finder {
  return ({ references }) =>
    references
      .filter(
        ({ ref = '', kind, file, target }) =>
          splitRef(ref)[0] !== '' && kind !== 'Example' && (isRemote(ref) || target?.file !== file),
      )
      .slice(0, 1)
      .map(node => ({ at: at(node, '$ref'), what: 'This $ref leads to another file', cure }));
}

/** The schema with a discriminator in a loop where a parent lists its own heirs. */
export function chooserIn({ isHierarchy, members }: Loop): Node | undefined {
  return isHierarchy ? [...members].find(hasDiscriminator) : undefined;
}

export function selfMembers(test: (loop: Loop) => boolean = () => true): Finder {
  return api =>
    loops(api)
      .filter(test)
      .flatMap(loop => loop.closers.map(closer => selfReference(api, closer, loop)));
}

export const listsOfThemselves: Finder = api =>
  schemasWith(api, 'items').flatMap(schema => {
    const items = child(schema, 'items');
    if (items?.target !== schema) return [];
    return {
      at: at(items, '$ref'),
      what: `${describe(schema, items)} is a list of itself`,
      cure: 'Make the items an object that holds the inner list',
    };
  });

/** Named unions that an inline part of their own refers to. */
export const unionsInThemselves: Finder = api =>
  namedSchemas(api).flatMap(({ body }) => {
    const inner =
      body && unionMembers(body).length > 1
        ? referrers(api)
            .get(body)
            ?.find(node => closest(node, above => above === body))
        : undefined;
    return inner
      ? {
          at: at(inner, '$ref'),
          what: 'This $ref leads to the union in whose inline member it stands',
          cure: 'Move that member to a named schema',
        }
      : [];
  });

/** Schemas that an extension hides from the generator, though something refers to them. */
export function hiddenButUsed(extension: string): Finder {
  return api =>
    schemasWith(api, extension)
      .filter(
        schema =>
          schema.fields[extension] === true &&
          namedByNode(api).has(schema) &&
          referrers(api)
            .get(schema)
            ?.some(from => !closest(from, ({ fields }) => fields[extension] === true)),
      )
      .map(schema => ({
        at: at(schema, extension),
        what: `${quote(extension)} leaves this schema out, yet something that stays refers to it`,
        cure: 'Remove it, or pass --openapi-normalizer REMOVE_X_INTERNAL=true and silence this',
      }));
}

/** Objects that need a value of their own type, through required properties alone. */
export const endlessObjects: Finder = api => {
  const needs = (node: Node): readonly Node[] => {
    const { required } = node.fields;
    if (node.target !== undefined) return [node.target];
    const own = isList(required)
      ? entries(node, 'properties').filter(({ key, fields }) => required.includes(key) && fields.readOnly !== true)
      : [];
    return own.filter(
      property =>
        (property.target !== undefined || property.children.length > 0) &&
        !declaresNull(api, property) &&
        resolve(property)?.fields.readOnly !== true,
    );
  };
  return cyclicGroups(schemasWith(api, 'required'), needs).flatMap(group =>
    group
      .filter(({ target, parent }) => target !== undefined && parent?.key === 'properties')
      .slice(-1)
      .map(node => ({
        at: at(node),
        what: `The required property ${quote(node.key)} leads back to its own object, which no value can satisfy`,
        cure: 'Take it out of "required"',
      })),
  );
};

export const encodedReferences: Finder = ({ references }) =>
  references
    .filter(({ ref = '', target }) => target !== undefined && /^#\/components\/\w+\/[^/]*%[^/]*$/.test(ref))
    .map(node => ({
      at: at(node, '$ref'),
      what: 'This $ref is percent-encoded, and is taken as it stands',
      cure: 'Give its target a name of letters and digits',
    }));

/** Whether a `$ref` has the prefix of 2.0 before the name of a schema that exists. */
export function hasOldPrefix({ ref = '', file }: Node, api: Api): boolean {
  return api.locator.locate(file, ref.replace(/^#\/definitions\//, '#/components/schemas/')) !== undefined;
}

/** Whether even what should hold a `$ref`'s target is missing. */
export function hasNoSection({ ref = '', file }: Node): boolean {
  return valueAtPath(file.data, ref.split('/').slice(1, 2)) === undefined;
}
