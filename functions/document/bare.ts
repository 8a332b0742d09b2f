// What YAML writes without quotes, which one reader takes for text and another for a number, a date or a boolean.
import { pathOfPlace, type Place } from './node';
import { findSpot } from './spot';
import { followsTextTag, type Tree } from './syntax';

function bareText({ text }: Tree, start: number, end: number): string | undefined {
  return /["'|>]/.test(text.charAt(start)) || followsTextTag(text, start) ? undefined : text.slice(start, end);
}

/** The value at a place as it is written, unless it has quotes or a tag. */
export function bareValueAt(place: Place): string | undefined {
  const { tree } = place.node.file;
  const value = tree?.isJson === false ? findSpot(tree, pathOfPlace(place))?.value : undefined;
  return tree && value?.type === 'scalar' ? bareText(tree, value.start, value.end) : undefined;
}

/** Whether the last key of a place is written without quotes or a tag. */
export function isBareKey(place: Place): boolean {
  const { tree } = place.node.file;
  const spot = tree?.isJson === false ? findSpot(tree, pathOfPlace(place)) : undefined;
  return tree !== undefined && spot !== undefined && bareText(tree, spot.start, spot.start + 1) !== undefined;
}
