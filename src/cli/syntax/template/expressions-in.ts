// Finds the expressions of a whole template, for questions that need no conversion.
import { isCoreDirective, takesProgram } from './core.js';
import { nodesIn } from './expression.js';
import type { Expression } from './expression.js';
import { attributeOf } from './html.js';
import type { HtmlAttribute, HtmlElement, HtmlNode } from './html.js';
import { hasInterpolation, splitInterpolation } from './interpolation.js';
import { parseOptions, parseRepeat, parseStateLink } from './microsyntax.js';
import { parseProgram } from './parse-expression.js';
import { NgSyntaxError } from './syntax-error.js';

/** HTML's own attributes whose text may happen to parse, as `title="total"` does. */
const holdsText = /^(alt|class|for|href|id|label|name|placeholder|role|src|style|title|type|uiView|aria[A-Z]\w*)$/;

/** What does not parse has no meaning to AngularJS, unless a directive has a language of its own for it. */
export function unlessMalformed<T>(parse: () => T[]): T[] {
  try {
    return parse();
  } catch (error) {
    if (error instanceof NgSyntaxError) return [];
    throw error;
  }
}

export const statementsOf = (source = ''): Expression[] => unlessMalformed(() => parseProgram(source).body);

const interpolatedIn = (text: string): Expression[] =>
  splitInterpolation(text).flatMap(({ type, value }) => (type === 'expression' ? statementsOf(value) : []));

function sourcesIn({ key, value }: HtmlAttribute): (string | undefined)[] {
  if (key === 'uiSref') return [parseStateLink(value).params];
  if (key === 'ngRepeat' || key === 'ngRepeatStart') {
    const { collection, trackBy } = parseRepeat(value);
    return [collection, trackBy];
  }
  if (key === 'ngOptions') {
    const { collection, trackBy, label, select, groupBy, disableWhen } = parseOptions(value);
    return [collection, trackBy, label, select, groupBy, disableWhen];
  }
  return takesProgram(key) || !(isCoreDirective(key) || holdsText.test(key)) ? [value] : [];
}

/** The value of an attribute that is not known counts as an expression if it parses as one. */
export const expressionsOf = (attribute: HtmlAttribute): Expression[] =>
  hasInterpolation(attribute.value) && !takesProgram(attribute.key)
    ? interpolatedIn(attribute.value)
    : unlessMalformed(() => sourcesIn(attribute)).flatMap((source) => statementsOf(source));

/** Every expression at or below these nodes, with all its parts. */
export function* expressionsIn(nodes: readonly HtmlNode[]): Generator<Expression> {
  for (const node of nodes) {
    if (node.type === 'text') yield* nodesIn(interpolatedIn(node.value));
    if (node.type !== 'element') continue;
    yield* nodesIn(node.attributes.flatMap(expressionsOf));
    yield* expressionsIn(node.children);
  }
}

/** What the element's own attributes assign to: models, form names, references and the left of each `=`. */
export function targetsOf(element: HtmlElement): Expression[] {
  const isForm = element.name === 'form' || element.key === 'ngForm' || !!attributeOf(element, 'ngForm');
  return element.attributes.flatMap((attribute) => {
    const { key, value } = attribute;
    if (key === 'ngModel' || key === 'ngRef' || key === 'ngForm' || (key === 'name' && isForm))
      return statementsOf(value);
    return [...nodesIn(expressionsOf(attribute))].flatMap((node) => (node.type === 'assign' ? [node.target] : []));
  });
}
