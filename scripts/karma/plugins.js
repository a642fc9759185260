import { readFileSync, writeFileSync } from 'node:fs';

/** Karma turns a stack frame back into its source position when the file carries a map. */
function attachSourceMap() {
  return (content, file, done) => {
    file.sourceMap = JSON.parse(readFileSync(`${file.originalPath}.map`, 'utf8'));
    done(content);
  };
}

/** Writes the results to the file given as `--counts`, and after a failure says how to repeat the specs' order. */
function CountsReporter(config) {
  this.onBrowserComplete = ({ lastResult }, result) => {
    if (lastResult.failed && result?.order) console.log(`To repeat this order, set JASMINE_SEED=${result.order.seed}`);
  };
  this.onRunComplete = (_browsers, { success, failed }) => {
    if (config.counts) writeFileSync(config.counts, JSON.stringify({ passed: success, failed }));
  };
}
CountsReporter.$inject = ['config'];

export const plugins = {
  'preprocessor:source-map': ['factory', attachSourceMap],
  'reporter:counts': ['type', CountsReporter],
};

/** Keeps the message and the frames in our own files, each with its source position alone. */
export function shortenStack(text) {
  return text
    .split('\n')
    .filter((line) => !/^\s*at .*(<Jasmine>|node_modules|libraries\.js|webpack\/)/.test(line))
    .map((line) => line.replace(/ <- .*specs\.js:\d+:\d+/, '').replace(/[^\s(]*borderpost-specs-\w+[\\/]/, ''))
    .join('\n')
    .concat('\n');
}
