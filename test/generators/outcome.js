// What a run of a case comes to: the generator's status, or `loses` where its output lacks what the case looks for.
import { GENERATORS } from './generators.js';
import { codeIn } from './output.js';

export function outcomeOf({ id, status, errors, output }, keeps = []) {
  if (status !== 'passes') {
    const withoutAddresses = errors[0].replace(/ at 0x\w+/g, '');
    return `${status}: ${withoutAddresses.slice(0, 160).trim()}`;
  }
  const listed = Array.isArray(keeps) ? keeps : (keeps[id] ?? []);
  const patterns = listed.filter(({ source }) => !GENERATORS[id].callsNothing || !source.includes('\\/'));
  const code = patterns.length > 0 ? codeIn(output) : '';
  const missing = patterns.find(pattern => !pattern.test(code));
  return missing === undefined ? 'passes' : `loses: nothing matches ${missing}`;
}
