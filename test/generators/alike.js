// Runs the set-ups that have no preset of their own beside the target that is to serve them.
import { halfIn } from '../corpus/halves.js';
import { CASES } from './cases/index.js';
import { fileWith, localTexts } from './documents.js';
import { GENERATORS } from './generators.js';
import { FILES, update } from './recorded.js';
import { HarnessError } from './toolchains.js';
import { completeTrial } from './trial.js';

/** How many documents were run, and the label of each that compiles in only one of the two set-ups. */
async function compared(id, options, documents) {
  const [own, other] = [
    await completeTrial(documents.map(document => ({ ...document, id }))),
    await completeTrial(documents.map(document => ({ ...document, id, options }))),
  ];
  const differing = other.filter(({ status }, index) => (status === 'passes') !== (own[index].status === 'passes'));
  for (const { name, errors } of differing)
    console.log(id, options, `${name}: ${errors[0] ?? 'compiles'}`.slice(0, 200));
  return { run: documents.length, differing: differing.map(({ label }) => label) };
}

/** Writes how often each of them differs, on the cases and on the smallest descriptions of a working half. */
export async function compareSetUps(ids, { from, size }) {
  if (from === undefined) throw new HarnessError('--alike needs --from FOLDER.');
  const cases = CASES.filter(({ trait }) => trait !== undefined).map(({ name, trait, bad, files }) => {
    return { name, label: trait, file: fileWith(bad, files) };
  });
  const real = halfIn(from, 'working', localTexts).slice(0, size);
  const descriptions = real.map(({ name, file }) => ({ name, label: name, file }));
  for (const id of ids.filter(each => GENERATORS[each].alike !== undefined)) {
    const [[option, values]] = Object.entries(GENERATORS[id].alike);
    const part = {};
    for (const value of values) {
      const options = { [option]: value };
      part[`${option}: ${value}`] = {
        cases: await compared(id, options, cases),
        descriptions: await compared(id, options, descriptions),
      };
    }
    update(FILES.alike, id, part);
  }
  return 0;
}
