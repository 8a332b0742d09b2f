// Turns the part of a description that a case is about into a whole one.
import { Document, isMap, parseDocument } from 'yaml';
import { gives, ref } from './parts.js';

const METHODS = ['get', 'put', 'post', 'delete', 'patch'];

/** A document as the case wrote it, as text or as data. */
export function asWritten(source) {
  const document =
    typeof source === 'string'
      ? parseDocument(source, { uniqueKeys: false })
      : new Document(source, { aliasDuplicateObjects: false, compat: 'yaml-1.1' });
  document.delete('isUnused');
  return document;
}

/**
 * A document's text with what a valid description needs: a version, `info` and responses. Some generators leave out a
 * schema that no operation uses, so each gets one, unless the case is about that.
 */
export function complete(source) {
  const document = asWritten(source);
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
  for (const [index, name] of Object.keys((!source.isUnused && data.components?.schemas) || {}).entries()) {
    const used = gives(ref(name.replace(/[[\] ]/g, encodeURIComponent)));
    fill(['paths', `/uses/${index}`], { get: { operationId: `use${index}`, ...used } });
  }
  // The symbol stands for the control character, which a writer of YAML would escape.
  return document.toString({ lineWidth: 0 }).replaceAll('␡', '\x7f');
}
