import babel from '@babel/core';
import MagicString from 'magic-string';

export const isScript = (file) => /\.[jt]s$/.test(file);

export const keyOf = (path) => path.parent.key?.name;

/** Parses a script and visits it with the visitor that `visitorFor` makes, which edits the text that it is given. */
export function editScript(code, visitorFor) {
  const parserOpts = { plugins: ['typescript'] };
  const tree = babel.parseSync(code, { configFile: false, babelrc: false, sourceType: 'unambiguous', parserOpts });
  const text = new MagicString(code);
  babel.traverse(tree, visitorFor(text, tree));
  return text.toString();
}
