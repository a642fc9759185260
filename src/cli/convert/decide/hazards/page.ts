// Code that looks for elements of the page.
import type { Node } from '@babel/types';
import type { App } from '../../../model/app.js';
import { attributeOf } from '../../../syntax/template/index.js';
import type { HtmlElement } from '../../../syntax/template/index.js';
import { keyOf, walk } from '../../../syntax/tree.js';
import { dottedNameOf, isCall } from '../../../syntax/variables.js';
import { elementsOf } from '../../read/markup.js';
import type { HazardContext } from './context.js';

const reachesPage = (app: App, node: Node): boolean =>
  isCall(node) &&
  (/^((window\.)?(\$|jQuery)|angular\.element|document\.(getElement|querySelector)\w*)$/.test(
    dottedNameOf(node.callee) ?? '',
  ) ||
    (keyOf(node.callee) === 'find' && 'object' in node.callee && app.serviceOf(node.callee.object) === '$document'));

const selectorStarts: Record<string, string> = { getElementById: '#', getElementsByClassName: '.' };

/** What the call looks for: nothing if it only wraps an element, and any element if that is not known. */
function selectorOf(app: App, call: Node): string | undefined {
  const [given] = isCall(call) ? call.arguments : [];
  if (!given || !isCall(call) || reachesPage(app, given)) return undefined;
  const isWhole = /^(window|document(\.(body|documentElement))?)$/.test(dottedNameOf(given) ?? '');
  if (isWhole || /^\$(window|document)$/.test(app.serviceOf(given) ?? '')) return undefined;
  const value = app.evaluate(given);
  if (typeof value !== 'string' || keyOf(call.callee) === 'getElementsByName') return '*';
  return value.trim().startsWith('<') ? undefined : (selectorStarts[keyOf(call.callee) ?? ''] ?? '') + value;
}

/** It goes by the tag, id and classes of the selector's last part, and so errs towards yes. */
function mayMatch(selector: string, element: HtmlElement): boolean {
  const has = (key: string, name: string): boolean =>
    (attributeOf(element, key)?.value.split(/\s+/) ?? []).includes(name);
  const withoutConditions = selector.replace(/\[[^\]]*\]|::?[\w-]+(\([^)]*\))?/g, '*');
  return withoutConditions.split(',').some((one) => {
    const last =
      one
        .trim()
        .split(/[\s>+~]+/)
        .at(-1) ?? '';
    return [...last.matchAll(/([#.]?)([\w-]+)/g)].every(([, mark, name = '']) =>
      mark ? has(mark === '#' ? 'id' : 'class', name) : element.name === name.toLowerCase(),
    );
  });
}

export function checkPageAccess({ app, plan, template, warn, block }: HazardContext): void {
  const { shape } = plan.controller;
  const searchesIn = (code: Node, isDeep: boolean): Node[] => {
    const found: Node[] = [];
    walk(code, (node) => {
      if (reachesPage(app, node)) found.push(node);
      return isDeep || !/Function/.test(node.type);
    });
    return found;
  };
  const elementsOfIslands = (): HtmlElement[] => {
    const held = template.islands.flatMap(({ held }) => held);
    const keys = new Set(held.flatMap((element) => [element, ...element.attributes]).map(({ key }) => key));
    const inside = app.registrations.flatMap(({ name, directive }) => (keys.has(name) && directive?.template) || []);
    return [...held, ...inside.flatMap(elementsOf)];
  };
  const mayFindIsland = (call: Node): boolean => {
    const selector = selectorOf(app, call);
    return !!selector && elementsOfIslands().some((element) => mayMatch(selector, element));
  };
  const early = plan.steps.flatMap((step) => searchesIn(step, false)).find(mayFindIsland);
  const [any] = shape.roots.flatMap((root) => searchesIn(root, true));
  if (early) block('controller-searches-early', early);
  else if (any) warn('controller-uses-page', any);
}
