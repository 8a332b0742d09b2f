// What is left of a description once some parts are cut, and all that must then go too for the rest to be valid.
import { nodesOf, nodesWith, schemasWith } from '../document/api';
import { canonicalJson, isList } from '../document/json';
import { child, closest, entries, type Node, resolve } from '../document/node';
import { unionMembers } from '../schema/composition';
import { discriminated, propertyNameOf } from '../schema/variants';
import type { Description, Link } from './description';
import { isCollection, isFixed } from './stubs';
import type { Layout } from './units';

export class Remains {
  /** The nodes that are cut. What lies below one is gone with it. */
  readonly cut: Set<Node>;
  /** The schemas that are cut, but still referred to. */
  readonly stubs = new Set<Node>();
  private readonly units: ReadonlySet<Node>;
  private held = new Set<Node>();

  constructor(
    private readonly description: Description,
    private readonly layout: Layout,
    removed: Iterable<Node>,
  ) {
    this.cut = new Set(removed);
    this.units = new Set(layout.units);
    // Each cut can call for others.
    for (let before = -1; before !== this.cut.size;) {
      before = this.cut.size;
      this.findContainers();
      this.cutReferences();
      this.cutMappings();
      this.cutKeywords();
      this.cutByName();
    }
  }

  /** Whether the copy has the node as it is written. */
  has(node: Node): boolean {
    for (let step: Node | undefined = node; step !== undefined; step = step.parent) {
      if (this.cut.has(step)) return false;
      if (this.layout.containers.has(step)) return this.held.has(step);
    }
    return true;
  }

  /** The properties by which the discriminators that are left choose. */
  get choosing(): Set<unknown> {
    const left = discriminated(this.description.api).filter(schema => this.hasField(schema, 'discriminator'));
    return new Set(left.map(propertyNameOf));
  }

  private hasField(node: Node, key: string): boolean {
    const field = this.description.below(node, key);
    return field !== undefined && this.has(field);
  }

  private cutField(node: Node, key: string): void {
    const field = this.description.below(node, key);
    if (field !== undefined) this.cut.add(field);
  }

  private hold(start: Node | undefined): void {
    for (let node = start; node !== undefined && !this.held.has(node); node = node.parent) this.held.add(node);
  }

  /** A container stays for a unit in it, or for one that it refers to. */
  private findContainers(): void {
    this.held = new Set([this.description.api.root]);
    for (const unit of this.layout.units) if (!this.cut.has(unit)) this.hold(unit.parent);
    this.holdConduits();
  }

  private holdConduits(): void {
    for (let before = -1; before !== this.held.size;) {
      before = this.held.size;
      for (const { holder, target } of this.layout.conduits) if (target && this.has(target)) this.hold(holder);
    }
  }

  /** Whether a pointer still leads to its target. An item of a list moves up once an earlier one is gone. */
  private isReachable(target: Node): boolean {
    const hasMoved = ({ parent, key }: Node): boolean =>
      parent !== undefined &&
      isList(parent.value) &&
      this.description.entriesOf(parent).some(item => Number(item.key) < Number(key) && this.cut.has(item));
    return this.has(target) && closest(target, hasMoved) === undefined;
  }

  /** The smallest part that can be cut with a reference in it. */
  private partAround({ holder }: Link): Node {
    const isPart = (node: Node): boolean =>
      this.units.has(node) ||
      (!isFixed(node) && node.parent !== undefined && (node.parent.kind !== 'Unknown' || isCollection(node.parent)));
    return closest(holder, isPart) ?? holder;
  }

  /** A named schema leaves a stub for its references. Those to anything else go with their target. */
  private cutReferences(): void {
    this.stubs.clear();
    for (const link of this.description.links) {
      const { text, holder, target } = link;
      if (target === undefined || !this.has(text) || this.isReachable(target)) continue;
      if (target.kind === 'Schema' && this.units.has(target) && holder !== text) this.stubs.add(target);
      else if (holder !== text) this.cut.add(this.partAround(link));
    }
    for (const stub of this.stubs) this.hold(stub.parent);
    this.holdConduits();
  }

  /** A mapping keeps the entries of the members that its union has left, or of the heirs that are left whole. */
  private cutMappings(): void {
    for (const { text, holder, target } of this.description.links) {
      if (holder !== text || target === undefined || !this.has(text)) continue;
      const schema = closest(text, ({ kind }) => kind === 'Schema');
      const member = schema && unionMembers(schema).find(each => each.target === target);
      if (member === undefined ? !this.isReachable(target) : !this.has(member)) this.cut.add(text);
    }
    for (const schema of discriminated(this.description.api)) {
      const members = unionMembers(schema);
      if (members.length > 0 && !members.some(member => this.has(member))) this.cutField(schema, 'discriminator');
    }
  }

  /** Keywords that make no sense without another. */
  private cutKeywords(): void {
    const { description } = this;
    const left = (keyword: string): Node[] =>
      schemasWith(description.api, keyword).filter(each => this.hasField(each, keyword));
    for (const schema of left('required')) {
      const gone = entries(schema, 'properties').flatMap(property => (this.cut.has(property) ? property.key : []));
      const names = gone.length === 0 ? [] : description.entriesOf(description.below(schema, 'required') as Node);
      for (const name of names)
        if (gone.includes(name.value as string) && !this.choosing.has(name.value)) this.cut.add(name);
    }
    for (const keyword of ['default', 'example']) {
      for (const schema of left(keyword).filter(each => this.hasField(each, 'enum'))) {
        const isChosen = ({ value }: Node): boolean => canonicalJson(value) === canonicalJson(schema.fields[keyword]);
        const values = description.entriesOf(description.below(schema, 'enum') as Node);
        if (values.some(value => this.cut.has(value) && isChosen(value))) this.cutField(schema, keyword);
      }
    }
    for (const [flag, bound] of Object.entries({ exclusiveMinimum: 'minimum', exclusiveMaximum: 'maximum' })) {
      for (const node of [...left(flag), ...nodesWith(description.api, 'Parameter', flag)]) {
        const needsBound = typeof node.fields[flag] === 'boolean' && bound in node.fields;
        if (needsBound && !this.hasField(node, bound)) this.cutField(node, flag);
      }
    }
  }

  /** A security requirement names a scheme, and a link an operation, without a `$ref`. */
  private cutByName(): void {
    const { description } = this;
    const { api } = description;
    const schemes = [
      ...entries(resolve(child(api.root, 'components')), 'securitySchemes'),
      ...entries(api.root, 'securityDefinitions'),
    ];
    const goneSchemes = schemes.filter(scheme => !this.has(scheme)).map(({ key }) => key);
    const secured = goneSchemes.length === 0 ? [] : [api.root, ...nodesWith(api, 'Operation', 'security')];
    for (const list of secured.flatMap(node => description.below(node, 'security') ?? [])) {
      for (const requirement of description.entriesOf(list)) {
        if (description.entriesOf(requirement).some(({ key }) => goneSchemes.includes(key))) this.cut.add(requirement);
      }
    }
    const links = nodesWith(api, 'Link', 'operationId');
    const operations = links.length === 0 ? [] : nodesOf(api, 'Operation');
    const goneIds = new Set(
      operations.filter(each => !this.hasField(each, 'operationId')).map(({ fields }) => fields.operationId),
    );
    for (const link of links) if (goneIds.has(link.fields.operationId)) this.cut.add(link);
  }
}
