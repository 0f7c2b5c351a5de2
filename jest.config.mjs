import process from 'node:process';

/** These drive a browser, start programs or mock modules, so they need Jest's sandbox and its time limits. */
const SANDBOXED = ['addin', 'preview', 'scripts', 'taskpane'];

// A calculation makes many short-lived objects. The workers inherit this.
process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} --max-semi-space-size=64`;

const suites = { roots: ['<rootDir>/test'], testMatch: ['**/*.test.ts'] };

export default {
  projects: [
    {
      ...suites,
      // A worker loads Univer and the templates once for all its suites, so these must leave no state behind.
      runner: 'jest-light-runner/child-process',
      setupFiles: ['<rootDir>/test/support/typescript.mjs'],
      testPathIgnorePatterns: SANDBOXED.map((folder) => `<rootDir>/test/${folder}/`),
    },
    {
      ...suites,
      roots: SANDBOXED.map((folder) => `<rootDir>/test/${folder}`),
      transform: {
        '\\.[jt]sx?$': [
          '@swc/jest',
          { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } },
        ],
      },
      // Univer's CommonJS build requires ES modules, which Jest cannot load on Node 20.
      transformIgnorePatterns: [
        '/node_modules/(?!(kdbush|franc-min|trigram-utils|n-gram|collapse-white-space)/)',
      ],
      moduleNameMapper: { '^lodash-es$': 'lodash' },
      // Reading a global through Jest's sandbox is slow, and Univer reads these constantly.
      sandboxInjectedGlobals: ['Array', 'Error', 'Map', 'Math', 'Number', 'Object', 'Set', 'String'],
    },
  ],
  testSequencer: './test/support/sequencer.mjs',
  maxWorkers: '100%',
  testTimeout: 120_000,
  // A worker that has held a large workbook takes longer to exit than the default allows.
  workerGracefulExitTimeout: 10_000,
};
