// A schema from another file may need a new name in the copy, while its old one is sent: as a discriminator's value, or in XML.
import { keepingElementName } from '../advice/xml-name';
import { mappingFor } from '../cures/mappings';
import type { Api } from '../document/api';
import { type Node, pathOf, pathOfPlace } from '../document/node';
import { stemOf } from '../document/sources';
import { applyToData } from '../edit/change';
import { indexOf } from '../files/api';
import type { EditableFile } from '../files/location';
import { formatPointer, parsePointer } from '../pointer/pointer';
import { describe, quote } from '../report/text';
import { namedSchemas } from '../schema/named';
import { discriminated } from '../schema/variants';
import type { Bundle } from './bundle';
import type { Change } from './change';
import type { Copy } from './copy';

/** By its pointer in the copy, the name that each schema had if it has another now. */
function formerNames(original: Api, { homeOf }: Bundle): Map<string, string> {
  const names = new Map<string, string>();
  const note = (node: Node, name: string): void => {
    const home = homeOf({ file: node.file as EditableFile, path: pathOf(node) });
    if (home !== undefined && !names.has(formatPointer(home))) names.set(formatPointer(home), name);
  };
  for (const { name, node } of namedSchemas(original)) note(node, name);
  // A component that adds something to the file that it points at leaves that file a schema of its own.
  for (const { body } of namedSchemas(original))
    if (body) note(body, body.parent ? body.key : stemOf(body.file.source));
  return new Map([...names].filter(([pointer, name]) => parsePointer(pointer).at(-1) !== name));
}

/** Gives the copy the mappings and the `xml.name`s that keep those names on the wire. */
export function keepNamesOnTheWire(original: Api, bundled: Bundle, copy: Copy): Change[] {
  const names = formerNames(original, bundled);
  if (names.size === 0) return [];
  const api = indexOf(copy, copy);
  const formerName = (schema: Node): string | undefined => names.get(formatPointer(pathOf(schema)));
  const mappings = discriminated(api).flatMap(schema => mappingFor(api, schema, formerName) ?? []);
  const elements = namedSchemas(api).flatMap(({ node }) => {
    const name = formerName(node);
    const edits = name === undefined ? [] : (keepingElementName(api, node, name) ?? []);
    return edits.length === 0
      ? []
      : { edits, note: `gave ${describe(node)} its old name ${quote(name ?? '')} as "xml.name"` };
  });
  const remedies = [...mappings, ...elements];
  const edits = remedies.flatMap(remedy => remedy.edits);
  applyToData(
    copy.data,
    edits.map(({ at, ...edit }) => ({ ...edit, file: copy, path: pathOfPlace(at) })),
  );
  return remedies.map(({ note }) => ({ note }));
}
