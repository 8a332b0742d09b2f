import type { Api } from '../document/api';
import { formatRef, fragmentSegments } from '../document/locator';
import { at, closest, type Node, pathOf } from '../document/node';
import { splitRef } from '../document/sources';
import type { Fault, Fix } from '../report/finding';
import { describe, quote } from '../report/text';
import { isBareRef } from '../schema/significance';
import { memoize } from '../support/memoize';
import { extract } from './extract';

export interface DeepRef {
  readonly node: Node;
  readonly target: Node;
  /** Where the target lies: in a path, inside another schema, or inside a response, parameter or other component. */
  readonly into: 'paths' | 'schema' | 'component';
}

function regionOf(target: Node): DeepRef['into'] | undefined {
  const { parent } = target;
  if (parent?.parent === undefined) return undefined;
  if (parent.kind !== 'Schema' && ['$defs', 'definitions'].includes(parent.key)) return undefined;
  if (closest(parent, ({ kind }) => kind === 'PathItem') ?? pathOf(target)[0] === 'paths') return 'paths';
  // The walk has not entered a schema of another file that is only ever pointed into.
  const unwalked = parent.kind === 'Unknown' && /^(?:properties|(?:all|any|one)Of)$/.test(parent.key);
  if (unwalked || closest(parent, ({ kind }) => kind === 'Schema')) return 'schema';
  return target.key === 'schema' && parent.kind !== 'Unknown' && parent.kind !== 'SchemaMap' ? 'component' : undefined;
}

/** Whether the pointer only reaches its target by passing through another `$ref`. */
function takesDetour({ ref = '' }: Node, target: Node): boolean {
  const [address, fragment] = splitRef(ref.trim());
  const written = fragmentSegments(fragment) ?? [];
  return (
    written.length > 3 &&
    (address !== '' || written[0] !== '$defs') &&
    JSON.stringify(written) !== JSON.stringify(pathOf(target).slice(-written.length))
  );
}

/** The `$ref`s of schemas that point at something without a name of its own. */
export const deepRefs = memoize((api: Api): readonly DeepRef[] => {
  const regionFor = memoize(regionOf);
  return api.references.flatMap(node => {
    const { kind, target, ref = '' } = node;
    if (kind !== 'Schema' || target === undefined || /^#\/(?:components\/schemas|definitions)\/[^/]*$/.test(ref))
      return [];
    const into = regionFor(target) ?? (takesDetour(node, target) ? 'schema' : undefined);
    return into === undefined ? [] : { node, target, into };
  });
});

export function deepRefFault(api: Api, { node, target, into }: DeepRef): Fault {
  const direct = isBareRef(target) ? target.target : takesDetour(node, target) ? target : undefined;
  const ref = direct && direct !== node && formatRef(node.file.source, direct.file.source, pathOf(direct));
  return {
    at: at(node, '$ref'),
    what: `This $ref points ${into === 'paths' ? 'into a path' : `inside another ${into}`}, at ${describe(target, node)}`,
    cure: ref ? `Write ${quote(ref, 300)}` : 'Move the target to a named schema, and refer to that from both places',
    get fix(): Fix {
      return ref ? { edits: [{ op: 'set', at: at(node, '$ref'), value: ref }], unsafe: true } : extract(api, target);
    },
  };
}
