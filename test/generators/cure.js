// Takes away what a target's errors point at, bluntly. If the output then compiles, the errors were the whole cause.
import fs from 'node:fs';
import { indexContents, pathOf, sightingsOf, TARGETS, weaknessesOf } from '../../scripts/source.js';

const MAX_ROUNDS = 12;

const STUBS = {
  Schema: () => ({ type: 'string' }),
  Response: () => ({ description: 'Done' }),
  RequestBody: () => ({ content: { 'application/json': { schema: { type: 'string' } } } }),
  MediaType: () => ({ schema: { type: 'string' } }),
};

const MISSING = { version: '1', title: 'Lamps', description: 'Done', responses: { 200: STUBS.Response() }, paths: {} };

/** The changes of one round. Lists are closed up at its end, so that their indexes hold until then. */
class Round {
  renamed = new Map();
  lists = new Set();

  constructor(freshName) {
    this.freshName = freshName;
  }

  remove(holder, key) {
    if (Array.isArray(holder)) this.lists.add(holder);
    delete holder?.[key];
  }

  rekey({ parent, key, value }, fresh = this.freshName()) {
    delete parent.value[key];
    parent.value[fresh] = value;
    return fresh;
  }

  /** Gives a thing another identifier. */
  rename(node, [key]) {
    const { kind, parent, value } = node;
    if (key === 'enum') value['x-enum-varnames'] = value.enum.map(() => this.freshName().toUpperCase());
    else if (key === 'tags') value.tags = value.tags.length > 1 ? value.tags.slice(0, 1) : [this.freshName()];
    else if (kind === 'Operation') value.operationId = this.freshName();
    else if (kind === 'Parameter' && parent.kind === 'ParameterList') this.removeParameter(node);
    else if (parent.parent?.kind === 'Components' || parent.key === 'definitions') this.renameComponent(node);
    else if (parent.key === 'properties' && !this.isInlineType) this.rekey(node);
    else this.stub(node);
  }

  renameComponent(node) {
    if (!(node.key in node.parent.value)) return;
    this.renamed.set(`${node.parent.key}/${node.key}`, `${node.parent.key}/${this.rekey(node)}`);
    delete node.value.title;
  }

  /** A path parameter goes with its path. */
  removeParameter(node) {
    const { fields } = node.target ?? node;
    const route = fields.in === 'path' ? pathOf(node) : [];
    if (route[0] === 'paths') delete node.file.data.paths[route[1]];
    else this.remove(node.parent.value, node.key);
  }

  stub(node) {
    const { kind, parent, key } = node;
    const isMember = parent.key === 'allOf' && parent.value.filter(Boolean).length > 1;
    const isWholeForm = kind === 'Schema' && /form/.test(parent.key) && parent.kind === 'MediaType';
    if (kind === 'Parameter') this.removeParameter(node);
    else if (isWholeForm || (kind === 'Schema' && /^(?:schemas|definitions)$/.test(parent.key)))
      parent.value[key] = { type: 'object', properties: { lamp: STUBS.Schema() } };
    else if (kind === 'MediaType' && Object.keys(parent.value).length === 1) {
      delete parent.value[key];
      parent.value['application/json'] = STUBS.MediaType();
    } else if (kind in STUBS && kind !== 'MediaType' && !isMember) parent.value[key] = STUBS[kind]();
    else this.remove(parent.value, key);
  }

  cure({ id, trait }, { at: { node, keys }, row = '', what }) {
    const [key] = keys;
    this.isInlineType = /inline schema/.test(what.slice(0, 24));
    if (trait.kind !== 'unsupported' || id === 'invalid-component-key') this.rename(node, keys);
    else if (id === 'missing-field' && row.split('.')[1] in MISSING)
      node.value[row.split('.')[1]] = MISSING[row.split('.')[1]];
    else if (id === 'list-without-items') node.value.items = STUBS.Schema();
    else if (id === 'unknown-status') this.remove(node.parent.value, node.key);
    else if (id === 'optional-path-parameter') node.value.required = true;
    else if (node.kind === 'Info' && key in MISSING) node.value[key] = MISSING[key];
    else if (
      key === undefined ||
      key === '$ref' ||
      (node.kind === 'Schema' && /Of$/.test(key) && !node.value.properties)
    ) {
      if (node.parent !== undefined) this.stub(node);
    } else
      this.remove(
        keys.slice(0, -1).reduce((value, each) => value?.[each], node.value),
        keys.at(-1),
      );
  }

  textOf(data) {
    for (const list of this.lists) list.splice(0, list.length, ...list.filter(() => true));
    return JSON.stringify(data).replace(
      /(?<="#\/(?:components\/)?)\w+\/[^"/]+/g,
      path => this.renamed.get(path) ?? path,
    );
  }
}

/** The description as JSON on which the target has no error, or nothing if blunt changes do not get it there. */
export function curedText(file, id) {
  const target = TARGETS.find(each => each.id === id);
  const fatal = weaknessesOf(target).filter(({ rule }) => rule !== 'loss');
  let names = 0;
  const freshName = () => `cured${[...String(names++)].map(digit => 'abcdefghij'[digit]).join('')}`;
  let text = JSON.stringify(indexContents({ [file]: fs.readFileSync(file) }).root.value);
  for (let rounds = 0; rounds < MAX_ROUNDS; rounds++) {
    const api = indexContents({ 'openapi.json': text });
    const errors = fatal.flatMap(weakness => sightingsOf(api, target, weakness).map(sighting => [weakness, sighting]));
    if (errors.length === 0) return text;
    if (errors.some(([weakness]) => /^(?:unsupported-version|typed-parameter)$/.test(weakness.id))) return undefined;
    const round = new Round(freshName);
    for (const error of errors) round.cure(...error);
    text = round.textOf(api.root.value);
  }
  return undefined;
}
