// How to give a subject another identifier. Each cure prefers what leaves the wire format alone.
import { renameComponent } from '../../advice/component-key';
import { extract } from '../../advice/extract';
import { setKey } from '../../advice/set-key';
import { freeTypeName, naturalName } from '../../advice/type-name';
import type { Api } from '../../document/api';
import { asText, isList } from '../../document/json';
import { at, type Node, resolve } from '../../document/node';
import { relativeSource } from '../../document/sources';
import { toFlatCase, toPascalCase } from '../../naming/case';
import type { Fix } from '../../report/finding';
import { describe, quote, snippet } from '../../report/text';
import { isSectionEntry, namedByNode } from '../../schema/named';
import { variants } from '../../schema/variants';
import { memoize } from '../../support/memoize';
import type { Subject } from './declaration';
import type { Naming } from './naming';
import { lowerFirst } from './spelling';
import { memberName, valueNames } from './suggest';

/** The name of a property, a parameter or a schema, and words in PascalCase that would do for its identifier. */
export interface Renaming {
  readonly name: string;
  readonly words: string;
}

interface Cure {
  readonly cure: string;
  readonly fix?: Fix | undefined;
  readonly renamings?: readonly Renaming[];
}

export const RENAME_PATH_PARAMETER = 'Rename it and its variable, which changes nothing on the wire';
export const RENAME_ON_THE_WIRE = 'Rename it, which changes the wire format';

/** Gives a node a key. `holder` says what that node is. */
function adding(holder: string, node: Node, key: string, value: unknown): Cure {
  const text = isList(value) && value.length > 4 ? quote(key) : snippet({ [key]: value });
  return {
    cure: key in node.fields ? `Write ${text} in ${holder}` : `Add ${text} to ${holder}`,
    fix: setKey(node, key, value, `gave ${describe(node)} ${text}`),
  };
}

/** A new title keeps the author's words, behind those that tell it apart. */
function retitling(api: Api, node: Node, prefix: string, taken: string): Cure {
  const old = asText(node.fields.title);
  const wish = toFlatCase(prefix).includes(toFlatCase(old)) ? prefix : `${prefix} ${old}`;
  const name = freeTypeName(api, node, [wish], taken);
  const title = wish !== prefix && /^[\w ]+$/.test(wish) && toFlatCase(name) === toFlatCase(wish) ? wish : name;
  const file = relativeSource(api.root.file.source, node.file.source) || (node.file.source.split('/').at(-1) ?? '');
  const note = `replaced the title ${quote(old)} of ${describe(node)} in ${file} by ${quote(title)}`;
  return { ...adding('the schema', node, 'title', title), fix: setKey(node, 'title', title, note) };
}

const SECTION_WORDS: Readonly<Record<string, string>> = {
  parameters: 'Param',
  responses: 'Response',
  requestBodies: 'Body',
};

function forComponent(api: Api, { node, name }: Subject, key: string | undefined, taken: string): Cure {
  const suffix = SECTION_WORDS[node.parent?.key ?? ''];
  const wish =
    suffix === undefined
      ? name.replace(/^New(?=[A-Z])(.*)/, '$1Draft').replace(/Response$/, 'Result')
      : `${name} ${suffix}`;
  // A title tells two schemas apart only if it is not the one that they share.
  if (key === 'title' && 'title' in node.fields && node.ref === undefined) return retitling(api, node, name, taken);
  const fresh = freeTypeName(api, node, [wish], name);
  if (key !== undefined && node.ref === undefined) {
    return adding(suffix === undefined ? 'the schema' : 'the component', node, key, fresh);
  }
  let fix: Fix = renameComponent(api, node, fresh);
  if (variants(api).has(namedByNode(api).get(node)?.body ?? node))
    fix = { skip: 'its name is a value of a discriminator' };
  if (suffix === undefined && !isSectionEntry(node)) fix = { skip: 'it is named by its file' };
  return { cure: `Rename it to ${quote(fresh)}`, fix, renamings: [{ name, words: fresh }] };
}

/** An alias has the title of its target, whatever that is changed to. */
function forSharedTitle({ node }: Subject, rival: Subject | undefined): Cure | undefined {
  const target = resolve(node);
  if (target === undefined || resolve(rival?.node) !== target || !('title' in target.fields)) return undefined;
  const note = `removed the title of ${describe(target)}`;
  return {
    cure: `Remove the "title" of ${describe(target, node)}, which its alias takes too`,
    fix: { edits: [{ op: 'remove', at: at(target, 'title') }], unsafe: true, note },
  };
}

function forInline(api: Api, { node, mustMove }: Subject, key: string | undefined, taken: string): Cure {
  const natural = naturalName(api, node, { titled: false });
  if (key === 'title' && 'title' in node.fields && mustMove !== true)
    return retitling(api, node, natural.trim().replace(/ +option$/, ''), taken);
  const name = freeTypeName(api, node, [natural], taken);
  if (key !== undefined && mustMove !== true) return adding('the schema', node, key, name);
  return { cure: `Move it to a named schema, such as ${quote(name)}`, fix: extract(api, node, name) };
}

/** A value of an enum as text, unless it is null, a list or an object. */
function textOfValue(value: unknown): string | undefined {
  return typeof value === 'object' ? undefined : asText(value);
}

function nameValues(api: Api, node: Node, key: string, needsPrefix: boolean): Cure {
  const all = node.fields.enum as readonly unknown[];
  const values = (all.at(-1) === null ? all.slice(0, -1) : all).map(textOfValue);
  if (new Set(values).size < values.length) return { cure: 'Remove the repeated value' };
  const prefix = needsPrefix ? (namedByNode(api).get(node)?.name ?? naturalName(api, node)) : '';
  const names = values.every(value => value !== undefined) ? valueNames(values, prefix) : undefined;
  if (names !== undefined) return adding("the enum's schema", node, key, names);
  return { cure: `Name the values with ${quote(key)}, beside "enum"`, fix: { skip: 'the names need a decision' } };
}

/** One cure serves all the values of an enum, however many of them are reported. */
const valueCures = memoize((_node: Node) => new Map<string, Cure>());

function forValue(api: Api, { node }: Subject, key: string, taken: string, rival: Subject | undefined): Cure {
  // The enum's name tells a value apart from what stands outside that enum, and from a reserved word.
  const needsPrefix = rival === undefined ? taken !== '' : rival.node !== node;
  const variant = `${key} ${String(needsPrefix)}`;
  const cure = valueCures(node).get(variant) ?? nameValues(api, node, key, needsPrefix);
  valueCures(node).set(variant, cure);
  return cure;
}

function locationOf({ kind, node }: Subject): unknown {
  return kind === 'parameter' ? resolve(node)?.fields.in : undefined;
}

function betterName(subject: Subject, rival: Subject | undefined): string | undefined {
  const location = locationOf(subject);
  const isToldByLocation = subject.kind === 'parameter' && (rival === undefined || locationOf(rival) !== location);
  if (isToldByLocation) return memberName(subject.name, `${asText(location)} param`);
  return rival === undefined ? memberName(subject.name, 'field') : memberName(subject.name);
}

/** A name for what suggests none. Its place keeps it apart from those of its neighbours. */
function placeholderFor({ node }: Subject): string {
  const place = node.parent?.children.indexOf(node) ?? 0;
  return place > 0 ? `OtherName${String(place + 1)}` : 'OtherName';
}

function forMember(subject: Subject, key: string | undefined, rival: Subject | undefined): Cure {
  const kind = subject.kind === 'parameter' ? 'parameter' : 'property';
  const fresh = betterName(subject, rival);
  if (key !== undefined) {
    const holder = kind === 'parameter' ? (resolve(subject.node) ?? subject.node) : subject.node;
    return fresh === undefined
      ? { cure: `Add ${quote(key)} to the ${kind}` }
      : adding(`the ${kind}`, holder, key, fresh);
  }
  const renamings = [{ name: subject.name, words: fresh ?? placeholderFor(subject) }];
  if (rival?.kind === kind) {
    renamings.push({ name: rival.name, words: betterName(rival, subject) ?? placeholderFor(rival) });
  }
  return { cure: locationOf(subject) === 'path' ? RENAME_PATH_PARAMETER : RENAME_ON_THE_WIRE, renamings };
}

function forOperation({ node, endpoint }: Subject, taken: string): Cure {
  if ((node.fields.operationId ?? '') !== '' || endpoint === undefined) {
    return {
      cure: `Give it ${taken === '' ? 'an operationId that starts with an ASCII letter' : 'another operationId'}`,
    };
  }
  const route = endpoint.path.replaceAll('{', ' by ').replace(/(?<=.)\/$/, ' index');
  return adding('the operation', node, 'operationId', lowerFirst(toPascalCase(`${endpoint.method} ${route}`)));
}

function forBody({ node }: Subject, key: string | undefined): Cure {
  if (key === undefined)
    return { cure: 'Rename the parameter, which changes the wire format unless it is in the path' };
  return adding('the request body', resolve(node) ?? node, key, 'payload');
}

/** The cure for a subject whose identifier is `taken`, by `rival` if there is one. An empty `taken` is no identifier. */
export function cureFor(api: Api, naming: Naming, subject: Subject, taken: string, rival?: Subject): Cure {
  const { kind } = subject;
  if (kind === 'operation') return forOperation(subject, taken);
  if (kind === 'tag') {
    return { cure: rival ? `Write ${quote(rival.name)} throughout` : 'Give it a name that starts with a letter' };
  }
  const key = naming.extensions[kind]?.[0];
  switch (kind) {
    case 'component':
      return forComponent(
        api,
        subject,
        naming.losesNamedResponses && subject.node.kind === 'Response' ? undefined : key,
        taken,
      );
    case 'schema':
      return (key === 'title' ? forSharedTitle(subject, rival) : undefined) ?? forComponent(api, subject, key, taken);
    case 'inline':
      return forInline(api, subject, key, taken);
    case 'enumValue':
      return forValue(api, subject, key ?? 'x-enum-varnames', taken, rival);
    case 'property':
    case 'parameter':
      return forMember(subject, key, rival);
    case 'body':
      return forBody(subject, key);
  }
}
