// Cures for references that lead nowhere, or stand where a generator does not follow them.
import { extract } from '../advice/extract';
import { type Api, schemasWith } from '../document/api';
import { formatRef } from '../document/locator';
import { at, closest, type Node, pathOf, resolve } from '../document/node';
import { findTarget } from '../document/reach';
import { repairRef } from '../document/repair';
import { isRemote } from '../document/sources';
import { clone, cloneWith } from '../edit/data';
import type { Edit } from '../report/finding';
import { describe, quote } from '../report/text';
import { memoize } from '../support/memoize';
import {
  type Case,
  changing,
  type Cure,
  faithful,
  loosening,
  type Remedy,
  remedyFrom,
  removing,
  removingKeys,
  setting,
} from './cure';
import { stubFor } from './fields';
import { withNotesOf } from './unions';

function targetOf({ api, node }: Case): Node | undefined {
  return node.ref === undefined ? undefined : findTarget(api.locator, node, node.ref);
}

export const repair = faithful(({ api, node }) => {
  const { ref } = (node.ref !== undefined && repairRef(api, node)) || {};
  return ref === undefined
    ? undefined
    : setting(at(node, '$ref'), ref, `wrote ${quote(ref, 200)} in ${describe(node)}`);
});

/** For a schema where a response, a body or a header belongs. */
export const fitKind: Cure = found => {
  const [{ node }, target] = [found, targetOf(found)];
  const note = `made the $ref of ${describe(node)} fit its place`;
  const schema = { $ref: node.ref };
  const fitting = {
    Response: { ...stubFor('Response'), content: { 'application/json': { schema } } },
    RequestBody: { content: { 'application/json': { schema } } },
    Header: { schema },
  };
  return target?.kind === 'Schema' && node.kind in fitting
    ? setting(at(node), fitting[node.kind as keyof typeof fitting], note)
    : undefined;
};

/** Nothing is known of what a broken reference stood for. A parameter, a body or a path has no stub that is safe. */
export const stubTarget: Cure = ({ node, value }) => {
  if (isRemote(node.ref ?? '')) return undefined;
  const note = `wrote a stub for ${describe(node)}, whose $ref ${typeof value === 'string' ? `${quote(value)} ` : ''}leads to nothing that fits`;
  if (node.kind === 'Schema')
    return loosening(
      node,
      changing(node, { $ref: undefined }, note.replace('wrote a stub for', 'allowed any value for')),
    );
  if (node.kind === 'Response' || node.kind === 'Header')
    return setting(at(node), withNotesOf(node, stubFor(node.kind)), note);
  if (node.kind === 'Example' || node.kind === 'Link') return removing(at(node));
  return node.kind === 'Unknown' ? removingKeys(node, '$ref') : undefined;
};

export const writeOut: Cure = found => {
  const { api, node, key, place, value } = found;
  if (key === 'description' || key === 'example') {
    const text = typeof value === 'string' ? findTarget(api.locator, node, value)?.value : undefined;
    return typeof text === 'string'
      ? changing(node, { [key]: text }, `wrote out the ${key} of ${describe(node)}`)
      : removingKeys(node, key);
  }
  const target = resolve(node);
  if (target === undefined || closest(node, step => step === target) !== undefined) return undefined;
  const written = cloneWith(target.value, clone(cloneWith(node.value, { $ref: undefined })));
  return setting(at(place.node), written, `wrote ${describe(target)} out in ${describe(node)}`);
};

/** What stands beside the `$ref` of a path item counts, and beside another it does not. */
export const writeOutPath: Cure = found =>
  found.node.kind === 'PathItem' ? writeOut({ ...found, key: '' }) : undefined;

export const nameTarget: Cure = ({ api, node }) => node.target && remedyFrom(extract(api, node.target), at(node));

const withPointers = memoize((api: Api): Remedy => {
  const rewritten = api.references.flatMap(node => {
    const { target, file, ref = '' } = node;
    if (target === undefined || api.locator.locate(file, ref) !== undefined) return [];
    return { op: 'set', at: at(node, '$ref'), value: formatRef('', '', pathOf(target)) } as const;
  });
  const removed = schemasWith(api, '$id').map((schema): Edit => ({ op: 'remove', at: at(schema, '$id') }));
  return {
    edits: [...rewritten, ...removed],
    note: 'wrote a pointer for each reference by "$id" or "$self", and removed each "$id"',
  };
});

/** Below an `$id` a pointer starts from that schema, so all of them go at once. */
export const pointersForIdentifiers: Cure = ({ api, node }) =>
  api.locator.locate(node.file, node.ref ?? '') === undefined ? withPointers(api) : undefined;
