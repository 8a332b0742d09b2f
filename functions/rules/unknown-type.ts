import type { Api } from '../document/api';
import type { JsonObject } from '../document/json';
import type { Kind } from '../document/kinds';
import { at, type Node, pathOf } from '../document/node';
import { formatPointer } from '../pointer/pointer';
import { quote, snippet } from '../report/text';
import { namedSchemas } from '../schema/named';
import { nearestType } from '../schema/type-aliases';
import { TYPE_NAMES } from '../schema/types';
import { defineRule } from '../spectral/rule';
import { memoize } from '../support/memoize';

/** Where a version lacks `null` or `file`, codegen-type-array-version and codegen-version-keyword say so. */
const KNOWN = [...TYPE_NAMES, 'file'];

const CHOICES = 'Use string, number, integer, boolean, array or object';

const schemasByName = memoize((api: Api) => new Map(namedSchemas(api).map(({ name, node }) => [name, node])));

/** `string[]`, `[]string` and `List<string>` give `string`. */
function itemTypeIn(name: string): string | undefined {
  return /^(?:(\w+)\[\]|\[\](\w+)|(?:array|list)[<[(](\w+)[>\])])$/i.exec(name)?.slice(1).join('');
}

function keywordsFor(api: Api, holder: Node, name: string): JsonObject | undefined {
  if (api.version === '2.0' && name.toLowerCase() === 'file') return { type: 'file' };
  const item = itemTypeIn(name);
  if (item !== undefined) return { type: 'array', items: keywordsFor(api, holder, item) ?? {} };
  const named = holder.kind === 'Schema' ? schemasByName(api).get(name) : undefined;
  const isReferable = named?.file === holder.file && named !== holder && !TYPE_NAMES.includes(name.toLowerCase());
  if (isReferable) return { $ref: formatPointer(pathOf(named)) };
  if (holder.kind === 'Schema' && name.startsWith('#/')) return { $ref: name };
  const keywords = nearestType(name);
  if (keywords?.type === 'null' && api.version < '3.1') return undefined;
  return keywords && 'format' in holder.fields ? { type: keywords.type } : keywords;
}

function advise(api: Api, holder: Node, name: string): string {
  if (/^(?:any|mixed|unknown|\*)$/i.test(name) && holder.kind === 'Schema')
    return 'Leave "type" out to accept any value';
  const keywords = keywordsFor(api, holder, name);
  return keywords === undefined ? CHOICES : `Write ${snippet(keywords)}`;
}

export const unknownType = defineRule('unknownType', function* (api) {
  const kinds: Kind[] = api.version === '2.0' ? ['Schema', 'Parameter', 'Header'] : ['Schema'];
  for (const [name, holders] of kinds.flatMap(kind => [...(api.byKind.get(kind)?.byType ?? [])])) {
    if (name === undefined || KNOWN.includes(name)) continue;
    for (const holder of holders.filter(({ kind, ref }) => kind === 'Schema' || ref === undefined)) {
      yield {
        at: at(holder, 'type'),
        message: `${quote(name, 60)} is not a type of OpenAPI ${api.version}. ${advise(api, holder, name)}.`,
      };
    }
  }
});
