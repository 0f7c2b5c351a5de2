export default {
  roots: ['test'],
  testMatch: ['**/*.test.ts'],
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
  testSequencer: './test/support/sequencer.mjs',
  maxWorkers: '100%',
  workerIdleMemoryLimit: '1500MB',
  testTimeout: 120_000,
};
