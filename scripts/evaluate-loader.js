const { require: requireTypeScript } = require('tsx/cjs/api');

/** Runs a module during the build and leaves only its exports, as JSON, in the bundle. */
module.exports = function evaluateLoader() {
  this.cacheable(false);
  return Object.entries(requireTypeScript(this.resourcePath, __filename))
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`)
    .join('\n');
};
