// An `import` of a CommonJS file has Node search all of it for its exports, and this one has nine megabytes.
// eslint-disable-next-line @typescript-eslint/no-require-imports
import ts = require('typescript');

export { ts };
