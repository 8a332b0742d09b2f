// npm run bench [commands|prepare|growth|start|speed|scaling|locate]
import os from 'node:os';
import { commands, prepare, start } from './commands.js';
import { growth } from './growth.js';
import { locate } from './locate.js';
import { scaling } from './scaling.js';
import { speed } from './speed.js';

const PARTS = { commands, prepare, growth, start, speed, scaling, locate };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);

console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
for (const name of chosen) {
  if (!Object.hasOwn(PARTS, name))
    throw new Error(`Unknown benchmark "${name}": use one of ${Object.keys(PARTS).join(', ')}.`);
  await PARTS[name]();
}
