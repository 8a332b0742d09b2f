// Where orval's code for a form copes with shapes on which it otherwise fails.
import type { Api } from '../../document/api';
import { child, type Node, resolve } from '../../document/node';
import type { ShapeUse } from '../../report/finding';
import { unionMembers } from '../../schema/composition';
import { typesBesidesNull } from '../../schema/types';
import { FORMS, schemaOf } from '../description/media';
import { choicesOf } from '../description/shapes';
import { isInUnusedArgument } from '../description/unread';
import { formsAround } from '../shapes/positions';
import { coreOf, sortOf } from '../shapes/sorts';

/** A text or a file, which a form takes as it is. */
function isAppendable(schema: Node): boolean {
  const { core } = coreOf(schema);
  const choices = choicesOf(core);
  if (choices.length > 0) return choices.every(choice => isText(coreOf(choice).core));
  return core.type === undefined && core.keys.includes('contentMediaType');
}

function isText(core: Node): boolean {
  const isWord = core.type === undefined && sortOf(core) === 'enum';
  return isWord || typesBesidesNull(core.fields).join() === 'string';
}

const STRINGIFIED = ['integer', 'number', 'boolean'];

/** Whether it writes code that suits a form's field, whatever else that is: it skips it, or makes text of it. */
function isSoundField({ position, written }: ShapeUse): boolean {
  if (position !== 'part' && position !== 'form field') return false;
  const [field, { core }] = [resolve(written) ?? written, coreOf(written)];
  const types = [field, ...unionMembers(field)].flatMap(({ fields }) => typesBesidesNull(fields));
  const isUnion = sortOf(core) === 'union';
  if (field.fields.readOnly === true || (isUnion && types.some(type => STRINGIFIED.includes(type)))) return true;
  return (isUnion && core.type === 'object') || isAppendable(child(core, 'items') ?? core);
}

/** It takes a form apart only if its media type has no parameters, and the body has no other type of value. */
function isTakenApart(form: Node, api: Api): boolean {
  const typeOf = (media: Node): Node | undefined => schemaOf(media)?.target ?? schemaOf(media);
  const isAlone = form.parent?.children.every(other => typeOf(other) === typeOf(form)) === true;
  return FORMS.includes(form.key) && isAlone && !isInUnusedArgument(form, api);
}

/** Whether a schema stands in a form, and the code for that form compiles whatever the tables say of its shape. */
export function isSoundInForm(use: ShapeUse, api: Api): boolean {
  if (!['form', 'multipart', 'form field', 'part'].includes(use.position)) return false;
  return isSoundField(use) || !formsAround(use.written, api).some(form => isTakenApart(form, api));
}
