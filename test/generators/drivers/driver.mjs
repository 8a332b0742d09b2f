// Runs the generators from npm, and `tsc --strict`. It is copied beside their node_modules, and runs on their Node.
import fs from 'node:fs';
import path from 'node:path';
import readline from 'node:readline';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import ts from 'typescript';

globalThis.fetch = url => Promise.reject(new Error(`The harness reads local files only, not ${url}`));

const logged = [];
for (const level of ['log', 'info', 'warn', 'error']) console[level] = (...parts) => logged.push(parts.join(' '));

const { options: STRICT } = ts.convertCompilerOptionsFromJson({
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  experimentalDecorators: true,
  target: 'ES2022',
  module: 'ESNext',
  moduleResolution: 'Bundler',
  types: [],
});

const host = ts.createCompilerHost(STRICT);

// The installed packages do not change, so what was read of them is kept.
for (const method of ['getSourceFile', 'fileExists', 'directoryExists', 'readFile', 'realpath']) {
  const read = host[method];
  const known = new Map();
  host[method] = (name, ...rest) => {
    if (!name.includes('/node_modules/')) return read(name, ...rest);
    if (!known.has(name)) known.set(name, read(name, ...rest));
    return known.get(name);
  };
}

const sourcesIn = folder =>
  fs
    .readdirSync(folder, { recursive: true })
    .filter(name => name.endsWith('.ts'))
    .map(name => path.join(folder, name));

/** The texts of the files of the last output that compiled, by their place in it. */
let accepted = new Map();

/** Much of a client is the same for every description. A file needs no second check unless it, or what it imports, differs. */
function semanticErrors(program, output) {
  const files = program.getRootFileNames().map(name => program.getSourceFile(name));
  const placeOf = file => path.relative(output, file.fileName);
  const unchecked = new Set(files.filter(file => accepted.get(placeOf(file)) !== file.text));
  const isAffected = file =>
    file.imports.some(specifier => {
      const { resolvedModule } = program.getResolvedModuleFromModuleSpecifier(specifier, file) ?? {};
      return resolvedModule === undefined || unchecked.has(program.getSourceFile(resolvedModule.resolvedFileName));
    });
  for (let size = -1; size < unchecked.size;) {
    size = unchecked.size;
    for (const file of files) if (!unchecked.has(file) && isAffected(file)) unchecked.add(file);
  }
  const errors = ts.sortAndDeduplicateDiagnostics([...unchecked].flatMap(file => program.getSemanticDiagnostics(file)));
  if (errors.length === 0) accepted = new Map(files.map(file => [placeOf(file), file.text]));
  return errors;
}

const TASKS = {
  compile({ output }) {
    const program = ts.createProgram(sourcesIn(output), STRICT, host);
    const syntax = program.getSyntacticDiagnostics();
    const errors = (syntax.length > 0 ? syntax : semanticErrors(program, output)).map(found => {
      const { line } = found.file.getLineAndCharacterOfPosition(found.start);
      const text = ts.flattenDiagnosticMessageText(found.messageText, ' ');
      return `${path.relative(output, found.file.fileName)}:${line + 1}: TS${found.code} ${text}`;
    });
    return errors.length === 0 ? {} : { status: 'broken', errors };
  },
  async orval({ config, output }) {
    const { generate } = await import('orval');
    await generate(config, output);
  },
  async '@hey-api/openapi-ts'({ config }) {
    const { createClient } = await import('@hey-api/openapi-ts');
    await createClient({ ...config, logs: { level: 'silent', file: false }, interactive: false });
  },
  async 'openapi-typescript'({ config: { input, options }, output }) {
    const { default: generate, astToString } = await import('openapi-typescript');
    const { createConfig } = await import('@redocly/openapi-core');
    // The command validates with these rules. The function's own default also refuses a repeated operationId.
    const redocly = await createConfig({}, { extends: ['minimal'] });
    const types = await generate(pathToFileURL(input), { ...options, redocly, silent: true });
    fs.writeFileSync(path.join(output, 'types.ts'), astToString(types));
  },
};

async function answer(task) {
  logged.length = 0;
  try {
    const result = await TASKS[task.task](task);
    if (result !== undefined || sourcesIn(task.output).length > 0) return result ?? {};
    // orval logs its error and carries on.
    const text = stripVTControlCharacters(logged.join(' '));
    return { status: /TypeError|RangeError|Maximum call/.test(text) ? 'crashed' : 'refused', errors: [text] };
  } catch (thrown) {
    const error = thrown.originalError?.error ?? thrown.originalError ?? thrown;
    const status = error instanceof TypeError || error instanceof RangeError ? 'crashed' : 'refused';
    return { status, errors: [stripVTControlCharacters(String(error.message ?? error))] };
  }
}

for await (const line of readline.createInterface({ input: process.stdin })) {
  process.stdout.write(`\n@@answer ${JSON.stringify(await answer(JSON.parse(line)))}\n`);
}
