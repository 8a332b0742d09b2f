// `tsc` checks the source, so the tests only transpile.
const tsconfig = { allowJs: true, isolatedModules: true, esModuleInterop: true, module: 'CommonJS', target: 'ES2022' };
const transform = { '\\.ts$|/(?:cases|prepare)/.+\\.js$': ['ts-jest', { tsconfig, diagnostics: false }] };
const common = { transform, roots: ['<rootDir>/test'] };

export default {
  // Jest leaves one core free by default, which on two is half of them.
  maxWorkers: '100%',
  testTimeout: 120_000,
  projects: [
    { ...common, displayName: 'source', testPathIgnorePatterns: ['/test/hosts/'] },
    {
      ...common,
      displayName: 'installed',
      roots: ['<rootDir>/test/hosts'],
      globalSetup: '<rootDir>/test/hosts/install.js',
      globalTeardown: '<rootDir>/test/hosts/uninstall.js',
    },
  ],
};
