import type { Api } from '../document/api';
import { isList, type JsonObject } from '../document/json';
import type { Node } from '../document/node';
import { memoize } from '../support/memoize';
import { CODEGEN_EXTENSIONS } from './extensions';

const NOTES = new Set([
  'title',
  'description',
  'summary',
  'example',
  'examples',
  'externalDocs',
  'deprecated',
  '$comment',
]);

/** Whether a keyword only documents a schema. */
export function isNote(keyword: string): boolean {
  return keyword.startsWith('x-') ? !CODEGEN_EXTENSIONS.has(keyword) : NOTES.has(keyword);
}

/** Schemas with the same keys share their list, so it is sorted once. */
const weightyAmong = memoize((keys: readonly string[]): readonly string[] => keys.filter(key => !isNote(key)).sort());

function isDefault(keyword: string, fields: JsonObject): boolean {
  if (keyword === 'nullable') return fields.nullable === false;
  return keyword === 'required' && isList(fields.required) && fields.required.length === 0;
}

/** The keywords of a schema that are neither notes nor defaults spelled out, in alphabetical order. */
export function significantKeywords({ fields, keys }: Node): readonly string[] {
  const keywords = weightyAmong(keys);
  for (const keyword of keywords) {
    if (isDefault(keyword, fields)) return keywords.filter(each => !isDefault(each, fields));
  }
  return keywords;
}

/** Whether the schema is `true`, `{}` or no more than notes. */
export function acceptsAnything(schema: Node): boolean {
  return schema.value !== false && significantKeywords(schema).length === 0;
}

/** Whether the schema is a working `$ref` with nothing of weight beside it. */
export function isBareRef(schema: Node): boolean {
  return schema.target !== undefined && significantKeywords(schema).length === 1;
}

/** Gives the schema that a chain of bare `$ref`s stands for. */
export const standsFor = memoize((_api: Api) => {
  const ends = new Map<Node, Node>();
  return (schema: Node): Node => {
    if (schema.target === undefined) return schema;
    const chain: Node[] = [];
    let step = schema;
    while (step.target !== undefined && !ends.has(step) && isBareRef(step)) {
      ends.set(step, step);
      chain.push(step);
      step = step.target;
    }
    const end = ends.get(step) ?? step;
    for (const link of chain) ends.set(link, end);
    return end;
  };
});
