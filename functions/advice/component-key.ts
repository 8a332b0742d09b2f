import type { Api } from '../document/api';
import { at, child, type Node, resolve } from '../document/node';
import type { Fault, Fix } from '../report/finding';
import { quote } from '../report/text';
import { variants } from '../schema/variants';
import { freeTypeName } from './type-name';
import { keepingElementName } from './xml-name';

/** Renames a component, and with it the references to it. */
export function renameComponent(api: Api, component: Node, key: string): Fix {
  const kept = keepingElementName(api, component);
  if (kept === undefined) return { skip: 'its name is that of an XML element' };
  return {
    edits: [{ op: 'rename', at: at(component), key }, ...kept],
    unsafe: true,
    note: `renamed ${quote(component.key)} to ${quote(key)}${kept.length > 0 ? ', with its old name as "xml.name"' : ''}`,
  };
}

/** The components whose key has a character that OpenAPI 3 does not allow, in some sections or in all. */
export function* invalidComponentKeys(api: Api, sections?: readonly string[]): Iterable<Fault> {
  for (const section of api.version === '2.0' ? [] : (resolve(child(api.root, 'components'))?.children ?? [])) {
    for (const component of (sections?.includes(section.key) !== false && resolve(section)?.children) || []) {
      if (/^[\w.-]+$/.test(component.key) || component.kind === 'Unknown') continue;
      const name = /[A-Za-z]/.test(component.key) ? freeTypeName(api, component, [component.key]) : undefined;
      // A security requirement, and a discriminator without a mapping, use the name itself.
      const inUse = section.key === 'securitySchemes' || variants(api).has(component);
      yield {
        at: at(component),
        what: `The name ${quote(component.key)} has characters other than ASCII letters, digits, ".", "-" and "_"`,
        cure: name === undefined ? 'Rename it' : `Rename it to ${quote(name)}`,
        fix:
          name === undefined || inUse ? { skip: 'a new name needs a decision' } : renameComponent(api, component, name),
      };
    }
  }
}
