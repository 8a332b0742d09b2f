// The warm processes that spare each run the start of a JVM, of Python or of Node.
import fs from 'node:fs';
import path from 'node:path';
import { Driver } from './driver.js';
import { HERE, JVM_FLAGS, PROGRAMS } from './toolchains.js';

const inDrivers = name => path.join(HERE, 'drivers', name);

const DRIVERS = {
  java: {
    file: 'Driver.java',
    command: file => ['java', ...JVM_FLAGS, '-Xms1g', '-cp', PROGRAMS.openapiGenerator, file],
  },
  python: { file: 'driver.py', command: file => [PROGRAMS.python, file] },
  models: { file: 'models.py', command: file => [PROGRAMS.python, file] },
  node: { file: 'driver.mjs', command: file => [PROGRAMS.node, besideModules(file)] },
};

/** Copies a script to where its imports resolve, whole or not at all, since another run may be starting it. */
export function besideModules(file) {
  const copy = path.join(PROGRAMS.nodeModules, '..', path.basename(file));
  fs.copyFileSync(file, `${copy}.${process.pid}`);
  fs.renameSync(`${copy}.${process.pid}`, copy);
  return copy;
}

/** The source of a toolchain's driver. Go starts quickly, and has none. */
export const driverSource = toolchain =>
  toolchain in DRIVERS ? fs.readFileSync(inDrivers(DRIVERS[toolchain].file), 'utf8') : '';

/** One set of warm processes, which serves one task at a time. */
export class Lane {
  drivers = {};

  ask(toolchain, task) {
    const { file, command } = DRIVERS[toolchain];
    this.drivers[toolchain] ??= new Driver(command(inDrivers(file)));
    return this.drivers[toolchain].ask(task);
  }

  stop() {
    for (const driver of Object.values(this.drivers)) driver.stop();
  }
}
