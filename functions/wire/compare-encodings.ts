// Whether a value is still written in the same way: as a file, in a parameter's style, or in XML.
import type { Serialisation } from './messages';
import { type Aspect, harmed, type Pair, type Side } from './pair';
import { isOnly, type Shape } from './shapes';

/** The items of a list in a multipart form are parts of their own. */
function itemsOf({ wire, shape }: Side, { carrier }: Pair): Shape | undefined {
  return carrier === 'part' && shape.items !== undefined ? wire.shapeOf(shape.items) : undefined;
}

/** Whether a side is one file, a list of files or either, and nothing else. */
export function isOnlyFiles(side: Side, pair: Pair): boolean {
  const { types, isBinary, mayBeText } = side.shape;
  const isFile = (type: string): boolean =>
    type === 'array' ? itemsOf(side, pair)?.isBinary === true : type === 'string' && isBinary && !mayBeText;
  return (pair.carrier === 'part' || pair.carrier === 'bytes') && types?.length !== 0 && types?.every(isFile) === true;
}

/** One file is sent just as a list of one is. */
export const compareFiles: Aspect = function* (before, after, pair) {
  if (pair.carrier !== 'part' && pair.carrier !== 'bytes') return;
  const [old, now] = [before.shape, after.shape];
  const [hadMany, hasMany] = [before, after].map(side => itemsOf(side, pair)?.isBinary === true);
  const keepsOne = now.isBinary ? old.mayBeText || !now.mayBeText : hasMany && isOnly(now, 'array');
  if (hadMany && !hasMany && now.isBinary) yield harmed('would take only one file');
  else if ((old.isBinary && !keepsOne) || (hadMany && !hasMany)) yield harmed('would no longer be sent as a file');
  const wasText = !old.isBinary && !hadMany && !old.isUnclear && old.types !== undefined;
  if (pair.carrier === 'part' && wasText && (now.isBinary || hasMany)) yield harmed('would become a file');
};

/** Whether each item or property is sent under a name of its own, which no text in its place can do. */
export function isSpread({ style, explode, mediaType }: Serialisation, type: string): boolean {
  return mediaType === undefined && (style === 'deepobject' ? type === 'object' : explode && style === 'form');
}

/** The same text for two ways to serialise that write a value of this type alike. */
function formOf({ style = '', explode }: Serialisation, type: 'array' | 'object' | 'plain'): string {
  if (type === 'plain') return ['label', 'matrix', 'cookie'].includes(style) ? style : '';
  if (style === 'deepobject') return style;
  if (style === 'simple') return type === 'object' && explode ? 'simple, exploded' : 'form';
  return explode ? `${style.endsWith('delimited') ? 'form' : style}, exploded` : style;
}

export const compareStyles: Aspect = function* ({ shape: before }, { shape: after }, { serialisations, carrier }) {
  if (serialisations === undefined) return;
  const [old, now] = serialisations;
  const structures = (['array', 'object'] as const).filter(type => before.types?.includes(type));
  if (old.mediaType !== now.mediaType || old.isRaw !== now.isRaw) yield harmed('would be encoded in another way');
  if (old.style === undefined && now.style !== undefined && structures.length > 0)
    yield harmed('would be written in a style that is only a guess');
  if (old.style === undefined || before.isUnclear) return;
  const kept = structures.filter(type => after.types?.includes(type));
  const plain = before.types?.length === structures.length ? [] : (['plain'] as const);
  if ([...kept, ...plain].some(type => formOf(old, type) !== formOf(now, type)))
    yield harmed('would be written in another style');
  const lost = structures.find(type => !kept.includes(type) && isOnly(before, type) && isSpread(old, type));
  // An object in a multipart form is one part in any case.
  if (lost === 'array') yield harmed('would be sent as one value, and no longer once for each item');
  else if (lost === 'object' && carrier !== 'part')
    yield harmed('would be sent as one value, and no longer as its properties');
};

/** The names that an outermost element may have: that of its schema, and those of the members of its union. */
function outermostNames({ wire, schema }: Side): string[] {
  const choices = new Set([schema]);
  for (const choice of choices)
    for (const member of (choice.target ?? choice).unions?.flat() ?? []) choices.add(member);
  return [...choices].flatMap(choice => wire.shapeOf(choice).xml?.name ?? choice.target?.name ?? []);
}

/** The outermost element, and the items of an outermost list, are named after their schema unless it says otherwise. */
export const compareXml: Aspect = function* (before, after, { carrier, media, isOutermostItem }) {
  if (carrier !== 'xml') return;
  const namesOf = (side: Side): string[] =>
    media !== undefined || isOutermostItem ? outermostNames(side) : [side.shape.xml?.name ?? []].flat();
  const [old, now] = [namesOf(before), new Set(namesOf(after))];
  const isRenamed = old.length === 0 ? after.schema.xml?.name !== undefined : old.some(name => !now.has(name));
  if (isRenamed || (before.shape.xml?.form ?? '') !== (after.shape.xml?.form ?? ''))
    yield harmed('would be written differently in XML');
};
