// `tsc` checks the source, so the tests only transpile.
const tsconfig = { allowJs: true, isolatedModules: true, esModuleInterop: true, module: 'CommonJS', target: 'ES2022' };

export default {
  roots: ['<rootDir>/test'],
  testPathIgnorePatterns: ['/test/hosts/'],
  transform: { '\\.ts$|/(?:cases|prepare)/.+\\.js$': ['ts-jest', { tsconfig, diagnostics: false }] },
  // Jest leaves one core free by default, which on two is half of them.
  maxWorkers: '100%',
  testTimeout: 120_000,
  // In Jest's sandbox each use of a global is a slow call, unless it is handed to the module as an argument.
  sandboxInjectedGlobals:
    'Array Boolean JSON Map Math Number Object Reflect RegExp Set String Symbol WeakMap WeakSet'.split(' '),
};
