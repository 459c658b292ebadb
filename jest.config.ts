import type { Config } from 'jest';

// The sabotage check points this at a broken copy of core.
const core = process.env.ERELONG_CORE ?? '<rootDir>/packages/core/src';

const config: Config = {
  roots: ['packages', 'examples', 'testing'],
  testMatch: ['**/*.test.ts'],
  modulePathIgnorePatterns: ['/dist/'],
  moduleNameMapper: {
    '^#testing$': '<rootDir>/testing/index.ts',
    '^erelong$': '<rootDir>/packages/erelong/src/index.ts',
    '^@erelong/core$': `${core}/index.ts`,
    '^@erelong/([^/]+)$': '<rootDir>/packages/$1/src/index.ts',
    '^(\\.{1,2}/.*)\\.js$': ['$1.ts', '$1.js'],
  },
  transform: {
    // Transpiles only: `tsc` checks the source, and testing/types.test.ts the type tests.
    '\\.[jt]s$': [
      'ts-jest',
      {
        tsconfig: {
          target: 'es2022',
          module: 'commonjs',
          allowJs: true,
          isolatedModules: true,
          esModuleInterop: true,
          rootDir: '.',
        },
      },
    ],
  },
  // `already` ships as ESM only.
  transformIgnorePatterns: ['/node_modules/(?!.*already)'],
  setupFilesAfterEnv: ['<rootDir>/testing/setup.ts'],
  maxWorkers: '100%',
  testTimeout: 30_000,
};

export default config;
