import { type Api, indexApi } from '../document/api';
import { isObject } from '../document/json';

/** Indexes a record of named schemas, whose references to each other may use either version's prefix. */
export function indexRecord(schemas: unknown): Api {
  if (!isObject(schemas)) throw new TypeError('Expected an object that maps names to schemas.');
  return indexApi({ source: '', data: { components: { schemas }, definitions: schemas } }, { version: '3.1' });
}
