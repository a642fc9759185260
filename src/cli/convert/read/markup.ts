// What a template's expressions do with the scope, for the templates around a screen as well as its own.
import type { Template } from '../../model/app.js';
import {
  attributeOf,
  elementsIn,
  parseHtml,
  parseRepeat,
  targetsOf,
  unlessMalformed,
} from '../../syntax/template/index.js';
import type { Expression, HtmlElement, HtmlNode } from '../../syntax/template/index.js';

const parsed = new WeakMap<Template, HtmlNode[]>();

/** A fragment's parser would drop these two tags of a page, with their attributes. */
const pageTags = /(?<=<\/?)(?=(html|body)[\s>])/gi;

export function markupOf(template: Template): HtmlNode[] {
  let nodes = parsed.get(template);
  if (!nodes) parsed.set(template, (nodes = parseHtml(template.text.replace(pageTags, 'page-'))));
  return nodes;
}

export const elementsOf = (template: Template): HtmlElement[] => [...elementsIn(markupOf(template))];

/** The first test only saves parsing all of an app's templates. */
export const isPage = (template: Template): boolean =>
  /<body/i.test(template.text) && elementsOf(template).some(({ name }) => name === 'page-body');

/** The `a` of `a.b[c]`. */
export function rootNameOf(node: Expression): string | undefined {
  if (node.type === 'member' || node.type === 'index') return rootNameOf(node.object);
  return node.type === 'name' ? node.name : undefined;
}

function variablesOf(element: HtmlElement): (string | undefined)[] {
  const repeat = attributeOf(element, 'ngRepeat') ?? attributeOf(element, 'ngRepeatStart');
  const loops = unlessMalformed(() => (repeat ? [parseRepeat(repeat.value)] : []));
  const [, , controllerAlias] = attributeOf(element, 'ngController')?.value.trim().split(/\s+/) ?? [];
  return [...loops.flatMap(({ item, key, alias }) => [item, key, alias]), controllerAlias];
}

function namesBy(template: Template, nameOf: (target: Expression) => string | undefined): Set<string> {
  const names = elementsOf(template).flatMap((element) => [...targetsOf(element).map(nameOf), ...variablesOf(element)]);
  return new Set(names.filter((name) => name !== undefined));
}

/** The names that it gives a value of their own, on its scope or on one further in. */
export const namesAssignedBy = (template: Template): Set<string> =>
  namesBy(template, (target) => (target.type === 'name' ? target.name : undefined));

/** Those, and the names that an assignment such as `a.b = 1` may have to create. */
export const namesCreatedBy = (template: Template): Set<string> => namesBy(template, rootNameOf);
