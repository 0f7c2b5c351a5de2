import js from '@eslint/js';
import officeAddins from 'eslint-plugin-office-addins';
import typescript from 'typescript-eslint';

/** What each folder of src may import, besides itself. */
const LAYERS = {
  core: [],
  methods: ['core', 'conduction'],
  conduction: ['core'],
  functions: ['core', 'methods', 'conduction'],
  workbook: ['core'],
  hosts: ['core', 'functions', 'workbook'],
  templates: ['core', 'methods', 'functions', 'workbook'],
  audit: ['core', 'methods', 'conduction', 'functions', 'workbook'],
  taskpane: ['core', 'methods', 'conduction', 'functions', 'workbook', 'templates', 'audit'],
  cli: ['core', 'functions', 'workbook', 'templates', 'audit', 'hosts'],
  addin: ['core', 'functions', 'workbook', 'hosts', 'taskpane'],
  preview: ['core', 'functions', 'workbook', 'hosts', 'taskpane'],
};

const oneWay = Object.entries(LAYERS).map(([layer, allowed]) => {
  const barred = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const pattern = {
    regex: `^(\\.\\./)+(${barred.join('|')})(/|$)`,
    message: `${layer} may import ${allowed.join(', ') || 'nothing'}.`,
  };
  return {
    files: [`src/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] },
  };
});

const OFFICE_FILES = ['src/hosts/excel/**', 'src/addin/**'];

export default typescript.config(
  { ignores: ['dist', '.cache'] },
  js.configs.recommended,
  typescript.configs.strict,
  ...oneWay,
  {
    files: ['webpack.config.js', 'scripts/*.{js,mjs}'],
    languageOptions: {
      globals: { require: false, module: false, console: false, __dirname: false, __filename: false },
    },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['src/**'],
    ignores: OFFICE_FILES,
    rules: { 'no-restricted-globals': ['error', 'Office', 'Excel', 'CustomFunctions', 'OfficeRuntime'] },
  },
  {
    files: OFFICE_FILES,
    plugins: { 'office-addins': officeAddins },
    rules: {
      'office-addins/call-sync-before-read': 'error',
      'office-addins/load-object-before-read': 'error',
      'office-addins/no-empty-load': 'error',
    },
  },
);
