// Holds the warm drivers against the real command lines, on the bad form of every case.
import { CASES } from './cases/index.js';
import { COMPILERS } from './compilers.js';
import { fileWith } from './documents.js';
import { GENERATORS } from './generators.js';
import { codeIn } from './output.js';
import { completeTrial } from './trial.js';

/** A compiler's command line is slow, so it gets this share of the cases. */
const COMPILE_EVERY = 16;

/** The code without its layout, and without the time that Java's classes are stamped with. */
const comparable = output =>
  codeIn(output)
    .replace(/date = "[^"]*"/g, '')
    .replace(/\s+/g, ' ')
    .trim();

function differenceOf(warm, cold) {
  if (cold.cold === 'both' || !warm.generated || !cold.generated) {
    return warm.status === cold.status ? undefined : `${warm.status} by the driver, ${cold.status} by the command`;
  }
  return comparable(warm.output) === comparable(cold.output) ? undefined : 'the generated code differs';
}

/** Prints each run in which the two differ, and gives the exit code. */
export async function compareCommandLines(ids) {
  const jobs = CASES.flatMap(({ name, bad, files }, index) =>
    ids.flatMap(id => {
      const { warm, compiler } = GENERATORS[id];
      const job = { id, name, file: fileWith(bad, files) };
      const isCompiled = index % COMPILE_EVERY === 0 && COMPILERS[compiler].warm !== undefined;
      return [...(warm ? [{ ...job, cold: 'generator' }] : []), ...(isCompiled ? [{ ...job, cold: 'both' }] : [])];
    }),
  );
  const warmResults = await completeTrial(jobs.map(job => ({ ...job, cold: undefined })));
  const coldResults = await completeTrial(jobs);
  const differences = coldResults.flatMap((cold, index) => {
    const difference = differenceOf(warmResults[index], cold);
    return difference === undefined ? [] : `${cold.id}, ${cold.name}: ${difference}`;
  });
  for (const line of differences) console.log(line);
  console.log(`${jobs.length} runs by command line, ${differences.length} with another result than the driver's`);
  return Number(differences.length > 0);
}
