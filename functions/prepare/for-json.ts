// What YAML can write and JSON cannot: a text that looks like a number, such as `007`, and an infinite number.
import { type Api, typedNodesWith } from '../document/api';
import { isList } from '../document/json';
import { spellingAt } from '../document/spelling';
import { entriesOf, fill, put } from '../edit/data';
import { UserError } from '../files/errors';
import { shown } from '../files/text-file';
import { pointerToHuman } from '../pointer/human';
import { describe, quote } from '../report/text';
import { mergedParts } from '../schema/merging';
import { getPrimaryType } from '../schema/types';
import type { Change } from './change';
import { jsonSpellingAt } from './text';

function quoteTexts(api: Api): Change[] {
  return ['enum', 'const', 'default', 'example'].flatMap(keyword =>
    typedNodesWith(api, keyword).flatMap(schema => {
      const value = schema.fields[keyword];
      const [holder, keys] = isList(value) ? [value, Object.keys(value)] : [schema.fields, [keyword]];
      const respelled = keys.filter(
        key =>
          Reflect.get(holder, key) !== null &&
          (spellingAt(holder, key) ?? '') !== '' &&
          spellingAt(holder, key) !== jsonSpellingAt(holder, key),
      );
      if (respelled.length === 0 || !mergedParts(schema).some(({ fields }) => getPrimaryType(fields) === 'string'))
        return [];
      for (const key of respelled) put(holder, key, spellingAt(holder, key));
      return {
        note: `put the ${quote(keyword)} of ${describe(schema)} in quotes, since JSON cannot spell it otherwise`,
      };
    }),
  );
}

/** No value of JSON is infinite, so such a bound limits nothing, and such a default or example can never be sent. */
function dropInfinite(source: string, holder: object, path: string[], changes: Change[]): void {
  for (const [key, value] of Object.entries(holder) as [string, unknown][]) {
    path.push(key);
    if (typeof value === 'object' && value !== null) dropInfinite(source, value, path, changes);
    else if (typeof value === 'number' && !Number.isFinite(value) && !/\d/.test(spellingAt(holder, key) ?? '')) {
      const where = pointerToHuman(path);
      if (isList(holder) || key === 'const')
        throw new UserError(`${shown(source)}: JSON has no number for the value of ${where}; write the copy as YAML`);
      fill(
        holder,
        entriesOf(holder).filter(([name]) => name !== key),
      );
      Reflect.deleteProperty(holder, key);
      changes.push({ note: `removed ${where}, since JSON has no number for it` });
    }
    path.pop();
  }
}

/** Changes the copy's data so that JSON can hold it. */
export function fitToJson(api: Api): Change[] {
  const changes = quoteTexts(api);
  dropInfinite(api.root.file.source, api.root.fields, [], changes);
  return changes;
}
