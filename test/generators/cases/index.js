// Every case, as two complete documents: one with a fault, and the same with our advice followed.
import { createHash } from 'node:crypto';
import { Document, isMap, parseDocument } from 'yaml';
import names from './names.js';
import nulls from './nulls.js';
import operations from './operations.js';
import { gives, ref } from './parts.js';
import schemas from './schemas.js';

const METHODS = ['get', 'put', 'post', 'delete', 'patch'];

/**
 * A document's text with what a valid description needs: a version, `info` and responses. Some generators leave out a
 * schema that no operation uses, so each gets one.
 */
export function complete(source) {
  const document =
    typeof source === 'string'
      ? parseDocument(source)
      : new Document(source, { aliasDuplicateObjects: false, compat: 'yaml-1.1' });
  const fill = (path, value) => document.hasIn(path) || document.setIn(path, document.createNode(value));
  if (!document.has('swagger')) fill(['openapi'], '3.0.3');
  fill(['info'], { title: 'Lamps', version: '1' });
  fill(['paths'], {});
  const data = document.toJS();
  for (const [path, item] of Object.entries(data.paths)) {
    for (const method of METHODS.filter(each => isMap(document.getIn(['paths', path])) && each in item)) {
      fill(['paths', path, method, 'responses'], { 204: { description: 'Done' } });
    }
  }
  for (const [index, name] of Object.keys(data.components?.schemas ?? {}).entries()) {
    const used = gives(ref(name.replace(/[[\] ]/g, encodeURIComponent)));
    fill(['paths', `/uses/${index}`], { get: { operationId: `use${index}`, ...used } });
  }
  return document.toString({ lineWidth: 0 });
}

/**
 * `keeps` lists what must be found in the output, for every generator or by its id, where the fault is a silent loss.
 * `under` has a common option to run a generator with as well. `files` are the others that the documents may refer to.
 */
export const CASES = Object.entries({ ...names, ...operations, ...schemas, ...nulls }).map(([name, written]) => {
  const { make = written, keeps, under = {}, files = {} } = written;
  return { name, bad: complete(make(false)), good: complete(make(true)), keeps, under, files };
});

/** Changes whenever a case does, so that an outcome cannot outlive its documents. */
export function fingerprint({ bad, good, keeps = [], under, files }) {
  return createHash('sha256')
    .update(JSON.stringify([bad, good, Object.values(keeps).map(String), under, files]))
    .digest('hex')
    .slice(0, 12);
}
