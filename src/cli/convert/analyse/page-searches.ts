// Code that looks for elements of the page.
import type { Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { attributeOf } from '../../syntax/template/index.js';
import type { HtmlElement } from '../../syntax/template/index.js';
import { keyOf, walk } from '../../syntax/tree.js';
import { dottedNameOf, isCall } from '../../syntax/variables.js';

const reachesPage = (app: App, node: Node): boolean =>
  isCall(node) &&
  (/^((window\.)?(\$|jQuery)|angular\.element|document\.(getElement|querySelector)\w*)$/.test(
    dottedNameOf(node.callee) ?? '',
  ) ||
    (keyOf(node.callee) === 'find' && 'object' in node.callee && app.serviceOf(node.callee.object) === '$document'));

const selectorStarts: Record<string, string> = { getElementById: '#', getElementsByClassName: '.' };

/** What the call looks for: nothing if it only wraps an element, and any element if that is not known. */
export function selectorOf(app: App, call: Node): string | undefined {
  const [given] = isCall(call) ? call.arguments : [];
  if (!given || !isCall(call) || reachesPage(app, given)) return undefined;
  const isWhole = /^(window|document(\.(body|documentElement))?)$/.test(dottedNameOf(given) ?? '');
  if (isWhole || /^\$(window|document)$/.test(app.serviceOf(given) ?? '')) return undefined;
  const value = app.evaluate(given);
  if (typeof value !== 'string' || keyOf(call.callee) === 'getElementsByName') return '*';
  return value.trim().startsWith('<') ? undefined : (selectorStarts[keyOf(call.callee) ?? ''] ?? '') + value;
}

/** It goes by the tag, id and classes of the selector's last part, and so errs towards yes. */
export function mayMatch(selector: string, element: HtmlElement): boolean {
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

export function searchesIn(app: App, code: Node): Node[] {
  const found: Node[] = [];
  walk(code, (node) => void (reachesPage(app, node) && found.push(node)));
  return found;
}
