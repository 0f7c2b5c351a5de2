const { resolve } = require('node:path');
const { EsbuildPlugin } = require('esbuild-loader');
const HtmlPlugin = require('html-webpack-plugin');
const { BannerPlugin } = require('webpack');

const here = (path) => resolve(__dirname, path);

/** They list the functions and the templates, and are evaluated here so that listing does not load them. */
const INDEXES = ['src/addin/function-ids.ts', 'src/taskpane/templates/catalogue.ts'].map(here);

function bundle(name, { output, ...own }) {
  return {
    name,
    mode: 'production',
    context: __dirname,
    output: {
      path: here(`dist/${name}`),
      chunkFilename: '[name].[contenthash:8].js',
      clean: true,
      ...output,
    },
    resolve: { extensions: ['.ts', '.tsx', '.js'] },
    module: {
      rules: [
        {
          oneOf: [
            { test: INDEXES, loader: here('scripts/evaluate-loader.js') },
            { test: /\.tsx?$/, loader: 'esbuild-loader', options: { target: 'es2022' } },
            { test: /\.css$/, use: ['style-loader', 'css-loader'] },
          ],
        },
      ],
    },
    optimization: {
      minimizer: [new EsbuildPlugin({ target: 'es2022', charset: 'utf8', legalComments: 'eof' })],
    },
    performance: false,
    stats: 'errors-warnings',
    ...own,
  };
}

const page = (template, filename) =>
  new HtmlPlugin({ template, filename, hash: true, favicon: 'assets/icon-32.png' });

module.exports = [
  bundle('cli', {
    target: 'node20',
    entry: { epb: './src/cli/main.ts' },
    plugins: [
      new BannerPlugin({ banner: '#!/usr/bin/env node', raw: true, entryOnly: true, stage: Infinity }),
    ],
  }),
  bundle('addin', {
    entry: { taskpane: './src/addin/main.ts' },
    plugins: [page('src/addin/taskpane.html', 'taskpane.html')],
  }),
  bundle('preview', {
    entry: { preview: './src/preview/main.tsx' },
    plugins: [page('src/preview/index.html', 'index.html')],
  }),
];
