// A compiler's error often has no name in it, but the generated code at its line has.
import fs from 'node:fs';
import path from 'node:path';

/** `client.ts(12,3)`, `client.go:12:3` or `File "client.py", line 12`. */
const POSITION = /([^\s"'():/\\]{1,200}\.\w{1,10})(?:[:(]|"?, line )(\d+)/;

const [BEFORE, AFTER] = [3, 2];

/** The code around the first place in a generated file that a run's output names, with the line that opens its block. */
export function excerptFrom(folder: string, output: string): string {
  const [, name, number] = POSITION.exec(output.slice(0, 20_000)) ?? [];
  if (name === undefined || !fs.existsSync(folder)) return '';
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const file = names.map(each => path.join(folder, each)).find(each => path.basename(each) === name);
  if (file === undefined || !fs.lstatSync(file).isFile()) return '';
  const lines = fs.readFileSync(file, 'utf8').split('\n');
  const index = Number(number) - 1;
  const opening = lines.slice(0, index + 1).filter(line => /^\w/.test(line));
  const near = lines.slice(Math.max(0, index - BEFORE), index + AFTER + 1);
  return [...opening.slice(-1), ...near].map(line => line.slice(0, 300)).join('\n');
}
