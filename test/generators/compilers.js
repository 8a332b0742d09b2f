// What checks a generator's output, for each toolchain: by its command line, and by the warm driver if there is one.
import fs from 'node:fs';
import path from 'node:path';
import { execute, onFailure } from './command.js';
import { inTools, javaLibraries, PROGRAMS } from './toolchains.js';

const BROKEN = onFailure(() => 'broken');

const filesIn = (folder, extension) =>
  fs.readdirSync(folder, { recursive: true }).filter(name => name.endsWith(extension));

const warm = toolchain => (job, lane) => lane.ask(toolchain, { task: 'compile', output: job.output });

const TSC_FLAGS =
  '--strict --noEmit --skipLibCheck --experimentalDecorators --target ES2022 --module ESNext --moduleResolution Bundler';

const javac = toolchain => ({
  passes: '`javac` accepts the output',
  warm: ({ output }, lane) => lane.ask('java', { task: 'compile', output, libraries: javaLibraries(toolchain) }),
  cold({ output }) {
    const flags = ['-J-XX:TieredStopAtLevel=1', '-encoding', 'UTF-8', '-proc:none', '-d', 'classes'];
    return execute(['javac', ...flags, '-cp', javaLibraries(toolchain), ...filesIn(output, '.java')], output, BROKEN);
  },
});

export const COMPILERS = {
  go: {
    passes: '`go build` accepts the output',
    cold({ output }) {
      for (const name of ['go.mod', 'go.sum']) fs.copyFileSync(inTools('go', name), path.join(output, name));
      return execute(['go', 'build', '-gcflags=-N -l -e', '.'], output, BROKEN);
    },
  },
  java: javac('java'),
  spring: javac('spring'),
  python: {
    passes: 'Every module imports',
    warm: warm('python'),
    cold({ output }) {
      const files = filesIn(output, '.py').filter(name => name.includes('/') && !name.startsWith('test/'));
      const modules = files.map(name => name.replace(/(?:\/__init__)?\.py$/, '').replaceAll('/', '.'));
      const script = 'import importlib, sys\nfor name in sys.argv[1:]: importlib.import_module(name)';
      return execute([PROGRAMS.python, '-c', script, ...modules], output, BROKEN);
    },
  },
  node: {
    passes: '`tsc --strict` accepts the output',
    warm: warm('node'),
    cold({ output }) {
      const tsc = path.join(PROGRAMS.nodeModules, 'typescript/bin/tsc');
      // The empty folder keeps out the @types of the project around the cache.
      const flags = [...TSC_FLAGS.split(' '), '--typeRoots', 'none'];
      return execute([PROGRAMS.node, tsc, ...flags, ...filesIn(output, '.ts')], output, BROKEN);
    },
  },
};
