// Every case as complete documents: `bad`, which has a trait, and `good`, which is the same with our advice followed.
import { createHash } from 'node:crypto';
import { complete } from './complete.js';
import nulls from './nulls.js';
import setUps from './set-ups.js';
import traits from './traits/index.js';

/**
 * A case is written as a function from whether it is cured to its document, or as an object with that as `make`. Then
 * `keeps` lists what must be found in the output, for every generator or by its id, where the fault is a silent loss,
 * and `files` are the others that the documents refer to. `stillFails` lists the targets that have another trait in both forms.
 */
function toCase(name, written, trait) {
  const { make = written, keeps, files = {}, stillFails = [] } = written;
  return { name, trait, make, bad: complete(make(false)), good: complete(make(true)), keeps, files, stillFails };
}

/** The cases of the traits, and those of null, for which the default rules speak. */
export const CASES = [
  ...Object.entries(traits).flatMap(([trait, { cases }]) =>
    Object.entries(cases).map(([name, written]) => toCase(name, written, trait)),
  ),
  ...Object.entries(nulls).map(([name, written]) => toCase(name, written)),
];

/** Documents that come close to a trait without having it. They need no cure, so they have only the form `bad`. */
export const NEAR_MISSES = Object.entries(traits).flatMap(([trait, { nearMisses }]) =>
  Object.entries(nearMisses).map(([name, written]) => ({ name, trait, bad: complete(written), files: {} })),
);

/** Documents that are run with an option too. They have only the form `bad`, whether they fail or not. */
export const SET_UPS = Object.entries(setUps).flatMap(([flag, documents]) => {
  const [option, value] = flag.split(/=(.*)/);
  return Object.entries(documents).map(([name, written]) => {
    return { name: `${flag}: ${name}`, option, options: { [option]: value }, bad: complete(written), files: {} };
  });
});

/** Changes whenever a case does, so that an outcome cannot outlive its documents. */
export function fingerprint({ bad, good, keeps = [], files }) {
  return createHash('sha256')
    .update(JSON.stringify([bad, good, Object.values(keeps).map(String), files]))
    .digest('hex')
    .slice(0, 12);
}
