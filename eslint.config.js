import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const tests = ['**/*.test.ts', '**/*.test-d.ts', 'testing/**'];

export default defineConfig(
  globalIgnores(['**/dist', '.build', 'coverage']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: ['error', 'smart'] },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    ignores: tests,
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: 'tsconfig.json' } },
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-non-null-assertion': 'off',
      // Users' errors pass through unchanged, whatever their type.
      '@typescript-eslint/only-throw-error': 'off',
      '@typescript-eslint/prefer-promise-reject-errors': 'off',
    },
  },
  {
    // One compilation covers all packages, so Node's types, which compat needs, are seen by all.
    files: ['packages/*/src/**/*.ts'],
    ignores: [...tests, 'packages/compat/**'],
    rules: {
      'no-restricted-globals': ['error', 'Buffer', 'global', 'process', 'require', 'setImmediate'],
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: tests,
    rules: {
      'no-restricted-properties': [
        'error',
        ...['test', 'describe'].flatMap((object) =>
          ['skip', 'only', 'todo'].map((property) => ({ object, property })),
        ),
      ],
    },
  },
);
