import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of functions/, from the top. */
const LAYERS =
  'cli locate prepare fix cures edit files rules spectral generators advice wire report schema document naming template pointer support'.split(
    ' ',
  );

export default defineConfig(
  { ignores: ['dist', '.cache', 'coverage'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['test/**/*.ts'], extends: [typescript.configs.recommended], languageOptions: { globals: globals.jest } },
  {
    files: ['functions/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  ...LAYERS.map((folder, index) => {
    const patterns = [
      {
        regex: `^\\.\\./(?:${['-', ...LAYERS.slice(0, index)].join('|')})(?:/|$)`,
        message: 'Import only from the folders below.',
      },
    ];
    // The editor loads this code without Node's APIs, and fetches any package but Spectral's own from a CDN.
    const portable = index > LAYERS.indexOf('files');
    return {
      files: [`functions/${folder}/**/*.ts`],
      rules: {
        'no-restricted-globals': portable ? ['error', 'process', 'Buffer', 'require'] : 'off',
        'no-restricted-imports': [
          'error',
          { patterns: portable ? [...patterns, { regex: '^(?!\\.|@stoplight/spectral-core$)' }] : patterns },
        ],
      },
    };
  }),
);
