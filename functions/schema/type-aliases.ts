import type { JsonObject } from '../document/json';
import { editDistance } from '../naming/distance';
import { TYPE_NAMES } from './types';

/** What programming languages and databases call a type, in lower case, by the keywords that OpenAPI has for it. */
const ALIASES: readonly (readonly [JsonObject, string])[] = [
  [{ type: 'string' }, 'str text char varchar enum'],
  [{ type: 'string', format: 'date' }, 'date'],
  [{ type: 'string', format: 'date-time' }, 'datetime date-time'],
  [{ type: 'string', format: 'uuid' }, 'uuid guid'],
  [{ type: 'string', format: 'uri' }, 'uri url'],
  [{ type: 'string', format: 'email' }, 'email'],
  [{ type: 'string', format: 'binary' }, 'file binary blob'],
  [{ type: 'integer' }, 'int int8 int16 short uint uint8 uint16'],
  [{ type: 'integer', format: 'int32' }, 'int32'],
  [{ type: 'integer', format: 'int64' }, 'int64 long bigint uint32 uint64'],
  [{ type: 'number' }, 'num numeric decimal float float32 float64 double real'],
  [{ type: 'boolean' }, 'bool'],
  [{ type: 'array' }, 'list set'],
  [{ type: 'object' }, 'obj dict dictionary map hash record struct'],
  [{ type: 'null' }, 'none nil'],
];

const BY_ALIAS = new Map(ALIASES.flatMap(([keywords, names]) => names.split(' ').map(name => [name, keywords])));

/** The keywords for a type's name in any case, or for another language's name for it. */
export function keywordsForType(name: string): JsonObject | undefined {
  const lower = name.trim().toLowerCase();
  return TYPE_NAMES.includes(lower) ? { type: lower } : BY_ALIAS.get(lower);
}

/** The same, or else the type of which the name is a misspelling. */
export function nearestType(name: string): JsonObject | undefined {
  const lower = name.trim().toLowerCase();
  const slips = lower.length > 5 ? 2 : 1;
  const isNear = (type: string): boolean =>
    Math.abs(type.length - lower.length) <= slips && editDistance(type, lower) <= slips;
  const type = TYPE_NAMES.find(isNear);
  return keywordsForType(name) ?? (type === undefined ? undefined : { type });
}
