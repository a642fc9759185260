import { dashed, elementsIn, parseHtml } from '../../syntax/template/html.js';
import type { State } from '../../model/app.js';
import type { Handler } from '../result.js';

const EVENT =
  /^ng(Click|Dblclick|Submit|Change|Focus|Blur|Copy|Cut|Paste|Key(down|up|press)|Mouse(down|up|over|out|move|enter|leave))$/;

/** Makes a handler in a template and the same one in the page compare equal. */
export const handlerKey = (source: string): string => source.replace(/\s+/g, '');

/** The event handlers in a state's templates, and in those of the components and dialogs that it uses. */
export const handlersOf = ({ uses }: State): Handler[] =>
  uses.templates.flatMap(({ text, file, line }) =>
    [...elementsIn(parseHtml(text, { line }))]
      .flatMap(({ attributes }) => attributes.filter(({ key }) => EVENT.test(key)))
      .map(({ key, value, line }) => ({ source: `${dashed(key)}="${value.replace(/\s+/g, ' ').trim()}"`, file, line })),
  );
