// Holds the wire format of a description after a change against the one before.
import type { Node } from '../document/node';
import { quote } from '../report/text';
import type { Server } from './access';
import { SchemaComparison } from './compare-schemas';
import type { Difference, Site } from './difference';
import { type Field, isForm, type Media, type Message } from './messages';
import type { Carrier } from './pair';
import { isUntouched } from './reach';
import type { Operation, Wire } from './read';
import type { Schema } from './schemas';

function carrierOf(mediaType: string): Carrier {
  if (isForm(mediaType)) return mediaType.startsWith('multipart/') ? 'multipart' : 'form';
  if (/json|yaml/.test(mediaType)) return 'json';
  return /[/+]xml(?:;|$)/.test(mediaType) ? 'xml' : 'bytes';
}

function isWithinRange(mediaType: string, range: string): boolean {
  return range === '*/*' || (range.includes('/*') && mediaType.startsWith(range.slice(0, range.indexOf('*'))));
}

/** In 2.0 a host without a scheme is reached as the description was, which a later version has to spell out. */
function areSameServers(before: readonly Server[], after: readonly Server[]): boolean {
  const isKept = ({ url, defaults }: Server): boolean =>
    after.some(
      other =>
        (other.url === url || (url.startsWith('//') && other.url === `https:${url}`)) &&
        [...defaults].every(([name, value]) => !url.includes(`{${name}}`) || other.defaults.get(name) === value),
    );
  return after.length <= before.length && before.every(isKept);
}

class Comparison {
  readonly differences: Difference[] = [];
  private readonly schemas: SchemaComparison;

  constructor(
    private readonly wires: readonly [before: Wire, after: Wire],
    private readonly reach: ReadonlySet<Node> | undefined,
  ) {
    this.schemas = new SchemaComparison(wires, this.differences, reach);
  }

  run(): void {
    const [before, after] = this.wires;
    const whole: Site = { above: undefined, name: '', nodes: [before.root] };
    if (!areSameServers(before.servers, after.servers))
      this.harm({ ...whole, name: 'the description' }, 'would have other servers');
    for (const [name, { node, text }] of before.schemes) {
      if ((after.schemes.get(name)?.text ?? text) !== text)
        this.harm({ above: whole, name: `the security scheme ${quote(name, 60)}`, nodes: [node] }, 'would change');
    }
    for (const [key, operations] of before.operations) {
      for (const [index, { title, nodes, operation }] of operations.entries()) {
        const [site, counterpart] = [{ above: whole, name: title, nodes }, after.operations.get(key)?.[index]];
        if (counterpart === undefined) this.harm(site, 'would be lost');
        else if (!nodes.every((node, place) => isUntouched(node, counterpart.nodes[place], this.reach)))
          this.compareOperations(site, operation(), counterpart.operation());
      }
    }
    for (const [name, schema] of before.schemas.named) {
      const counterpart = after.schemas.named.get(name);
      const site = { above: whole, name: `schema ${quote(name, 60)}`, schema };
      if (counterpart !== undefined)
        this.schemas.compareUnused({ before: schema, after: counterpart, carrier: 'json', site });
    }
  }

  private harm(site: Site, what: string): void {
    this.differences.push({ kind: 'harmed', site, what });
  }

  private compareOperations(site: Site, before: Operation, after: Operation): void {
    const [old, now] = this.wires;
    const isOwn = before.servers !== old.servers || after.servers !== now.servers;
    if (isOwn && !areSameServers(before.servers, after.servers)) this.harm(site, 'would go to another server');
    if (before.security.join('\n') !== after.security.join('\n')) {
      const nodes = [...old.schemes.values()].map(({ node }) => node);
      this.harm({ above: site, name: 'the security', nodes }, 'would change');
    }
    this.compareFields(site, 'parameter', before.parameters, after.parameters);
    for (const [key, { name }] of after.parameters)
      if (!before.parameters.has(key) && !before.mayGain(key))
        this.harm(site, `would gain the parameter ${quote(name, 60)}`);
    if (before.body !== undefined) this.compareMessages(site, 'the body', before.body, after.body);
    else if (after.body !== undefined && !before.mayGain('body')) this.harm(site, 'would gain a body');
    for (const [status, response] of before.responses)
      this.compareMessages(site, `the response ${status}`, response, after.responses.get(status));
  }

  private compareFields(
    above: Site,
    noun: string,
    before: ReadonlyMap<string, Field>,
    after: ReadonlyMap<string, Field>,
  ): void {
    for (const [key, old] of before) {
      const [now, site] = [after.get(key), { above, name: `the ${noun} ${quote(old.name, 60)}`, nodes: old.nodes }];
      if (now === undefined) {
        this.harm(site, 'would be lost');
        continue;
      }
      this.compareRequired(site, old, now);
      const carrier = old.mediaType === undefined ? 'text' : carrierOf(old.mediaType);
      if (old.schema !== undefined)
        this.schemas.compare({ ...this.pairOf(site, old.schema, now.schema), carrier, serialisations: [old, now] });
    }
  }

  private compareRequired(site: Site, before: { isRequired: boolean }, after: { isRequired: boolean }): void {
    if (after.isRequired && !before.isRequired) this.harm(site, 'would become required');
    if (before.isRequired && !after.isRequired)
      this.differences.push({ kind: 'loosened', site, what: 'would become optional' });
  }

  private pairOf(above: Site, before: Schema, after: Schema = {}): { before: Schema; after: Schema; site: Site } {
    return { before, after, site: { above, name: '', schema: before } };
  }

  private compareMessages(above: Site, name: string, before: Message, after: Message | undefined): void {
    const site = { above, name, nodes: before.nodes };
    if (before.isUnclear) return;
    if (after === undefined) {
      if (before.content.size > 0 || name !== 'the body') this.harm(site, 'would be lost');
      return;
    }
    this.compareRequired(site, before, after);
    this.compareFields(site, 'header', before.headers, after.headers);
    for (const [type, media] of before.content) {
      const [counterpart, at] = [after.content.get(type), { above: site, name: '', nodes: media.nodes }];
      if (counterpart === undefined) this.compareLostMedia(at, type, media, after);
      else this.compareMedia(this.schemas, at, type, media, counterpart);
    }
    for (const [type, { schema }] of after.content) {
      const isCovered =
        before.content.has(type) || [...before.content.keys()].some(range => isWithinRange(type, range));
      if (!isCovered && schema !== undefined) this.harm(site, `would gain the media type ${quote(type, 60)}`);
    }
  }

  private compareMedia(schemas: SchemaComparison, site: Site, type: string, before: Media, after: Media): void {
    // A string in the place of XML or YAML is the whole text, which the caller then writes or reads.
    const isText = /xml|yaml/.test(type) && this.wires[1].shapeOf(after.schema ?? {}).types?.join() === 'string';
    if (before.schema !== undefined)
      schemas.compare({
        ...this.pairOf(site, before.schema, after.schema),
        carrier: isText ? 'bytes' : carrierOf(type),
        media: [before, after],
      });
    if (before.itemSchema === undefined) return;
    if (after.itemSchema === undefined) this.harm(site, 'would lose the schema of its items');
    else schemas.compare({ ...this.pairOf(site, before.itemSchema, after.itemSchema), carrier: 'json' });
  }

  /** A media type may go where another carries all that it did. Only a multipart form, or bytes, can carry a file. */
  private compareLostMedia(site: Site, type: string, lost: Media, after: Message): void {
    const shapeOf = (schema: Schema = {}): ReturnType<Wire['shapeOf']> => this.wires[0].shapeOf(schema);
    const { isBinary, properties } = shapeOf(lost.schema);
    const isFile = (part: Schema): boolean => shapeOf(part).isBinary || shapeOf(shapeOf(part).items).isBinary;
    const carrier = carrierOf(type);
    const hasFile = carrier === 'multipart' ? [...properties.values()].some(isFile) : carrier === 'bytes' && isBinary;
    const serves = ([other, media]: [string, Media]): boolean => {
      if (hasFile && carrierOf(other) !== carrier) return false;
      // A form spells the same values in its own way, such as "1" for true, so its fields are known by their names.
      const others = this.wires[1].shapeOf(media.schema ?? {}).properties;
      if (isForm(type) && !hasFile && properties.size > 0)
        return [...properties.keys()].every(name => others.has(name));
      const differences: Difference[] = [];
      const plain = { ...media, encodings: lost.encodings };
      this.compareMedia(new SchemaComparison(this.wires, differences, this.reach), site, type, lost, plain);
      return differences.every(({ kind }) => kind === 'omitted');
    };
    const what = `would lose ${quote(type, 60)}`;
    if ([...after.content].some(serves)) this.differences.push({ kind: 'omitted', site, what });
    else this.harm(site, `${what}, and with it ${hasFile ? 'a file' : 'what no other media type carries'}`);
  }
}

/** `reach` has the nodes of the first that a change can bear on, where that is known. */
export function differencesBetween(before: Wire, after: Wire, reach?: ReadonlySet<Node>): Difference[] {
  const comparison = new Comparison([before, after], reach);
  comparison.run();
  return comparison.differences;
}
