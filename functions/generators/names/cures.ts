import { renameComponent } from '../../advice/component-key';
import { extract } from '../../advice/extract';
import { setKey } from '../../advice/set-key';
import { freeTypeName, naturalName } from '../../advice/type-name';
import type { Api } from '../../document/api';
import { asText, isList } from '../../document/json';
import { at, closest, type Node, resolve } from '../../document/node';
import { toPascalCase } from '../../naming/case';
import type { Fault, Fix } from '../../report/finding';
import { describe, quote, snippet } from '../../report/text';
import { isSectionEntry, namedByNode } from '../../schema/named';
import { variants } from '../../schema/variants';
import { memoize } from '../../support/memoize';
import type { Profile } from '../profile';
import { lowerFirst } from '../spelling';
import type { Subject } from './subject';
import { memberName, valueNames } from './suggest';

type Cure = Pick<Fault, 'cure' | 'fix'>;

function adding(node: Node, key: string, value: unknown): Cure {
  const text = isList(value) && value.length > 4 ? quote(key) : snippet({ [key]: value });
  return {
    cure: `${key in node.fields ? 'Write' : 'Add'} ${text}`,
    fix: setKey(node, key, value, `gave ${describe(node)} ${text}`),
  };
}

const SECTION_WORDS: Readonly<Record<string, string>> = {
  parameters: 'Param',
  responses: 'Response',
  requestBodies: 'Body',
};

function forComponent(api: Api, { node, name }: Subject, key: string | undefined, taken: string): Cure {
  const suffix = SECTION_WORDS[node.parent?.key ?? ''];
  const wishes =
    suffix === undefined
      ? [name.replace(/^New(?=[A-Z])(.*)/, '$1Draft').replace(/Response$/, 'Result')]
      : [`${name} ${suffix}`];
  // A title tells two schemas apart only if it is not the one that they share.
  const isOwn = key === 'title' && 'title' in node.fields;
  const fresh = freeTypeName(api, node, isOwn ? [name] : wishes, isOwn ? taken : name);
  if (key !== undefined && node.ref === undefined) return adding(node, key, fresh);
  const body = namedByNode(api).get(node)?.body ?? node;
  let fix: Fix = renameComponent(node, fresh);
  if (variants(api).has(body)) fix = { skip: 'its name is a value of a discriminator' };
  if (suffix === undefined && !isSectionEntry(node)) fix = { skip: 'it is named by its file' };
  return { cure: `Rename it to ${quote(fresh)}`, fix };
}

/** An alias has the title of its target, whatever that is changed to. */
function forSharedTitle({ node }: Subject, rival: Subject | undefined, key: string | undefined): Cure | undefined {
  const target = resolve(node);
  if (key !== 'title' || target === undefined || resolve(rival?.node) !== target || !('title' in target.fields))
    return undefined;
  return {
    cure: `Remove the "title" of ${describe(target, node)}, which its alias takes too`,
    fix: {
      edits: [{ op: 'remove', at: at(target, 'title') }],
      unsafe: true,
      note: `removed the title of ${describe(target)}`,
    },
  };
}

function forInline(api: Api, { node, mustMove }: Subject, key: string | undefined, taken: string): Cure {
  const name = freeTypeName(api, node, [naturalName(api, node, { titled: false })], taken);
  if (key !== undefined && mustMove !== true) return adding(node, key, name);
  return { cure: `Move it to a named schema, such as ${quote(name)}`, fix: extract(api, node, name) };
}

function forEnum(api: Api, { node }: Subject, key: string, needsPrefix: boolean): Cure {
  const all = node.fields.enum as readonly unknown[];
  const values = (all.at(-1) === null ? all.slice(0, -1) : all).map(value =>
    typeof value === 'string' ? value : typeof value === 'object' ? undefined : JSON.stringify(value),
  );
  if (new Set(values).size < values.length) return { cure: 'Remove the repeated value' };
  const owner = closest(node, step => namedByNode(api).has(step));
  const prefix = owner === node ? (namedByNode(api).get(node)?.name ?? '') : naturalName(api, node);
  const names = values.every(value => value !== undefined) ? valueNames(values, needsPrefix ? prefix : '') : undefined;
  return names
    ? adding(node, key, names)
    : { cure: `Name the values with ${quote(key)}`, fix: { skip: 'the names need a decision' } };
}

/** One cure serves all the values of an enum, however many of them are reported. */
const valueCures = memoize((_node: Node) => new Map<string, Cure>());

function forValue(api: Api, subject: Subject, key: string, needsPrefix: boolean): Cure {
  const [known, variant] = [valueCures(subject.node), JSON.stringify([key, needsPrefix])];
  const cure = known.get(variant) ?? forEnum(api, subject, key, needsPrefix);
  known.set(variant, cure);
  return cure;
}

function forMember({ kind, node, name }: Subject, key: string | undefined, rival: Subject | undefined): Cure {
  const holder = kind === 'parameter' ? (resolve(node) ?? node) : node;
  const location = holder.fields.in;
  const elsewhere = kind === 'parameter' && (rival === undefined || resolve(rival.node)?.fields.in !== location);
  const fresh = memberName(name, elsewhere ? `${asText(location)} param` : rival ? undefined : 'field');
  if (key === undefined)
    return {
      cure: location === 'path' ? 'Rename it and its variable, which changes nothing on the wire' : 'Rename it',
    };
  return fresh === undefined ? { cure: `Add ${quote(key)}` } : adding(holder, key, fresh);
}

function forOperation({ node, operation }: Subject, taken: string): Cure {
  if ((node.fields.operationId ?? '') !== '' || operation?.path === undefined)
    return {
      cure: taken === '' ? 'Give it an operationId that starts with an ASCII letter' : 'Give it another operationId',
    };
  const route = operation.path.replaceAll('{', ' by ').replace(/(?<=.)\/$/, ' index');
  return adding(node, 'operationId', lowerFirst(toPascalCase(`${operation.method} ${route}`)));
}

/** How to give a subject another identifier than `taken`. It prefers what leaves the wire format alone. */
export function cureFor(
  api: Api,
  { extensions, alternatives }: Profile,
  subject: Subject,
  taken: string,
  rival?: Subject,
): Cure {
  const { kind, node } = subject;
  const key = extensions[kind];
  const cures: Record<Subject['kind'], () => Cure> = {
    schema: () => forSharedTitle(subject, rival, key) ?? forComponent(api, subject, key, taken),
    component: () => forComponent(api, subject, key, taken),
    inline: () => forInline(api, subject, key, taken),
    enumValue: () =>
      forValue(api, subject, key ?? 'x-enum-varnames', rival === undefined ? /\w/.test(taken) : rival.node !== node),
    property: () => forMember(subject, key, rival),
    parameter: () => forMember(subject, key, rival),
    operation: () => forOperation(subject, taken),
    body: () =>
      key === undefined || node.kind !== 'RequestBody'
        ? { cure: 'Rename the parameter' }
        : adding(resolve(node) ?? node, key, 'payload'),
    tag: () => ({
      cure:
        rival?.kind === 'tag' ? `Write ${quote(rival.name)} throughout` : 'Give it a name that starts with a letter',
    }),
  };
  const { cure, fix } = cures[kind]();
  // A prefix does not tell apart the values that have no name at all.
  const other = kind === 'enumValue' && taken === '' ? undefined : alternatives?.[kind];
  return { cure: other === undefined ? cure : `${cure}, or ${other}`, fix };
}
