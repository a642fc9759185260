// Adds prose to a template's text. It stands between « and », so that a comparison can pass over it.
import { editMarkup } from './markup.js';
import { editScript, keyOf } from './script.js';

export const rewordMarkup = (html, nextProse) =>
  editMarkup(html, ({ nodeName, sourceCodeLocation: { startOffset, endOffset } }, text) => {
    if (nodeName !== '#text') return;
    const outsideBindings = html
      .slice(startOffset, endOffset)
      .replace(/\{\{[^]*?\}\}/g, (binding) => ' '.repeat(binding.length));
    const word = /(?<![&#\w])[a-z]+/i.exec(outsideBindings);
    if (word) text.appendLeft(startOffset + word.index + word[0].length, `« ${nextProse()} »`);
  });

/** Rewords the templates that stand in a script, those of its directives too. */
export const rewordScript = (code, nextProse) =>
  editScript(code, (text) => ({
    StringLiteral(path) {
      const { value, start, end } = path.node;
      if (keyOf(path) === 'template') text.update(start, end, JSON.stringify(rewordMarkup(value, nextProse)));
    },
  }));
