import type { Api } from '../document/api';
import { clip, describe } from '../report/text';
import type { NamedSchema } from '../schema/named';
import { indexRecord } from '../schema/record';
import { type Exclusion, findExclusions } from '../schema/unions';

/** How many links of a long chain a reason shows before its last. */
const SHOWN_LINKS = 4;

/** Why each named schema that cannot be a plain message cannot, as a clause without its subject. */
export function exclusionReasons(api: Api): Map<NamedSchema, string> {
  const exclusions = findExclusions(api);
  const explain = (schema: NamedSchema, exclusion: Exclusion | undefined, from: NamedSchema): string => {
    if (exclusion === undefined) return '';
    if (exclusion.cause === 'variant') return `is a variant of the oneOf of ${describe(exclusion.union, from.node)}`;
    if (exclusion.cause === 'holds') {
      return exclusion.union === schema.body
        ? 'holds a oneOf'
        : `holds a oneOf at ${describe(exclusion.union, from.node)}`;
    }
    const { origin, hops } = exclusion;
    const links: string[] = [];
    for (
      let link: Exclusion | undefined = exclusion;
      link?.cause === 'refers' && link.next !== origin && links.length < SHOWN_LINKS;
      link = exclusions.get(link.next)
    ) {
      links.push(clip(link.next.name, 60));
    }
    const hidden = hops - 1 - links.length;
    const chain = [...links, ...(hidden > 0 ? [`(${hidden} more)`] : []), clip(origin.name, 60)].join(' -> ');
    return `refers to ${chain}, which ${explain(origin, exclusions.get(origin), from)}`;
  };
  return new Map([...exclusions].map(([schema, exclusion]) => [schema, explain(schema, exclusion, schema)]));
}

export interface ProtobufClassification {
  /** The names that can be plain messages. */
  readonly messages: string[];
  /** From each other name to the reason. */
  readonly excluded: Record<string, string>;
}

/** Sorts a record of named schemas as `codegen-protobuf-union` does. */
export function classifyForProtobuf(schemas: Readonly<Record<string, unknown>>): ProtobufClassification {
  const reasons = new Map([...exclusionReasons(indexRecord(schemas))].map(([{ name }, reason]) => [name, reason]));
  return { messages: Object.keys(schemas).filter(name => !reasons.has(name)), excluded: Object.fromEntries(reasons) };
}
