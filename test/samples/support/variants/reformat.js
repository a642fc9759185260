// Changes white space, comments and quotes.
import { format } from 'prettier';
import { editMarkup } from './markup.js';
import { editScript } from './script.js';

export async function reformatScript(file, code, nextProse) {
  const commented = editScript(code, (text) => ({
    'ExpressionStatement|ReturnStatement'({ node, inList }) {
      if (inList) text.appendLeft(node.start, `/* ${nextProse()} */ `);
    },
  }));
  return format(commented, { filepath: file, printWidth: 30, useTabs: true, semi: false, quoteProps: 'preserve' });
}

export const reformatMarkup = (html, nextProse) =>
  editMarkup(
    html,
    ({ nodeName, parentNode, sourceCodeLocation: { startOffset, endOffset, startTag, attrs = {} } }, text) => {
      // A comment is kept, and Angular allows none before an `@else`.
      if (startTag && !('ng-message' in attrs)) text.appendLeft(startOffset, `<!-- ${nextProse()} -->`);
      for (const { startOffset: start, endOffset: end } of Object.values(attrs)) {
        text.update(start, end, `\n\t${html.slice(start, end).replace(/^([^=]+)="([^']*)"$/, "$1 = '$2'")}`);
      }
      if (nodeName !== '#text' || parentNode.attrs?.some(({ name }) => name === 'ng-non-bindable')) return;
      text.update(startOffset, endOffset, html.slice(startOffset, endOffset).replace(/\{\{ *(.*?) *\}\}/g, '{{$1\n}}'));
    },
  );
