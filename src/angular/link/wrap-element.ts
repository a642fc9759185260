/* eslint-disable @typescript-eslint/no-explicit-any -- Its callers are untyped code, written for jqLite. */
import { misuse } from '../../common/misuse.js';
import { elementLibrary } from '../template/angularjs.js';
import { callListeners, dataOf, listen, release, unlisten } from './node-store.js';
import type { Listener } from './node-store.js';

/** What stands for itself as an attribute's value. */
export const booleanAttribute = /^(multiple|selected|checked|disabled|readonly|required|open)$/i;

const camelCased = (name: string): string => name.replace(/-([a-z])/g, (_all, letter: string) => letter.toUpperCase());
const namesIn = (names: string | undefined): string[] => names?.split(/\s+/).filter(Boolean) ?? [];
const descendantsOf = (node: any): Element[] => [...(node.querySelectorAll?.('*') ?? [])];
const releaseAll = (node: any): void => [node, ...descendantsOf(node)].forEach(release);

function nodesIn(given: any): any[] {
  if (typeof given === 'string') {
    if (!given.trim().startsWith('<'))
      throw misuse(`look up '${given}'`, 'only jQuery takes a selector', 'Use document.querySelector()');
    const holder = document.createElement('template');
    holder.innerHTML = given.trim();
    return [...document.importNode(holder.content, true).childNodes];
  }
  // A form, a select and the window each have a length too.
  const isList = given && !given.nodeType && given.window !== given && typeof given.length === 'number';
  return isList ? Array.from(given) : given ? [given] : [];
}

function writeAttribute(node: any, name: string, value: unknown): void {
  const isBoolean = booleanAttribute.test(name);
  if (value === null || (isBoolean && value === false)) node.removeAttribute?.(name);
  else node.setAttribute?.(name, isBoolean ? name.toLowerCase() : value);
}

function readAttribute(node: any, name: string): string | undefined {
  const value = node.getAttribute?.(name) ?? undefined;
  return value !== undefined && booleanAttribute.test(name) ? name.toLowerCase() : value;
}

/** A list of nodes with the methods of jqLite, apart from those that ask for a scope, a controller or the injector. */
export class WrappedNodes {
  [index: number]: any;
  readonly length: number;

  constructor(nodes: any[]) {
    Object.assign(this, nodes);
    this.length = nodes.length;
  }

  on(types: string, listener: Listener): this {
    return this.#each((node) => listen(node, types, listener));
  }

  off(types?: string, listener?: Listener): this {
    return this.#each((node) => unlisten(node, types, listener));
  }

  one(types: string, listener: Listener): this {
    return this.#each((node) => {
      const stop = (): void => [stop, listener].forEach((one) => unlisten(node, types, one));
      for (const one of [stop, listener]) listen(node, types, one);
    });
  }

  bind(types: string, listener: Listener): this {
    return this.on(types, listener);
  }

  unbind(types?: string, listener?: Listener): this {
    return this.off(types, listener);
  }

  triggerHandler(event: string | { type: string }, extra?: unknown): this {
    return this.#each((node) => callListeners(node, event, extra));
  }

  ready(task: () => void): void {
    if (document.readyState === 'complete') setTimeout(task);
    else
      addEventListener(document.readyState === 'loading' ? 'DOMContentLoaded' : 'load', () => task(), { once: true });
  }

  attr(name: string | object, value?: unknown): any {
    return this.#access(name, value, readAttribute, writeAttribute);
  }

  prop(name: string | object, value?: unknown): any {
    return this.#access(name, value, Reflect.get, Reflect.set);
  }

  css(name: string | object, value?: unknown): any {
    return this.#inTable((node) => node.style, name, value);
  }

  data(name?: string | object, value?: unknown): any {
    return name ? this.#inTable(dataOf, name, value) : this[0] && dataOf(this[0]);
  }

  inheritedData(name: string): any {
    for (let node = this[0]; node; node = node.parentNode ?? node.host) {
      const value = dataOf(node)[camelCased(name)];
      if (value !== undefined) return value;
    }
  }

  removeData(name?: string): this {
    return this.#each((node) => (name ? [name] : Object.keys(dataOf(node))).map((key) => delete dataOf(node)[key]));
  }

  removeAttr(name: string): this {
    return this.#each((node) => node.removeAttribute(name));
  }

  text(text?: unknown): any {
    if (text !== undefined) return this.#each((node) => (node.textContent = text));
    return nodesIn(this).reduce((all, node) => (node instanceof Comment ? all : all + (node.textContent ?? '')), '');
  }

  html(markup?: unknown): any {
    return markup === undefined ? this[0]?.innerHTML : this.empty().#each((node) => (node.innerHTML = markup));
  }

  val(value?: unknown): any {
    if (value !== undefined) return this.#each((node) => (node.value = value));
    const [node] = nodesIn(this);
    const isList = node instanceof HTMLSelectElement && node.multiple;
    return isList ? [...node.selectedOptions].map((option) => option.value || option.text) : node?.value;
  }

  hasClass(name: string): boolean | undefined {
    return this[0] && !!this[0].classList?.contains(name);
  }

  addClass(names?: string): this {
    return this.toggleClass(names, true);
  }

  removeClass(names?: string): this {
    return this.toggleClass(names, false);
  }

  toggleClass(names?: string, isOn?: unknown): this {
    const wanted = isOn === undefined ? undefined : !!isOn;
    return this.#each((node) => namesIn(names).forEach((name) => node.classList?.toggle(name, wanted)));
  }

  eq(index: number): WrappedNodes {
    return wrapNodes(nodesIn(this).at(index));
  }

  children(): WrappedNodes {
    return this.#map((node) => node.children);
  }

  contents(): WrappedNodes {
    return this.#map((node) => node.contentDocument ?? node.childNodes);
  }

  parent(): WrappedNodes {
    return this.#map(({ parentNode }) => !(parentNode instanceof DocumentFragment) && parentNode);
  }

  next(): WrappedNodes {
    return this.#map((node) => node.nextElementSibling);
  }

  /** By a tag's name. A selector finds nothing, as in jqLite. */
  find(tag: string): WrappedNodes {
    return this.#map((node) => node.getElementsByTagName?.(tag));
  }

  clone(): WrappedNodes {
    return this.#map((node) => node.cloneNode(true));
  }

  append(content: unknown): this {
    return this.#each((node) => node.append?.(...nodesIn(content)));
  }

  prepend(content: unknown): this {
    return this.#each((node) => node.prepend?.(...nodesIn(content)));
  }

  after(content: unknown): this {
    return this.#each((node) => node.after(...nodesIn(content)));
  }

  wrap(wrapper: unknown): this {
    return this.#each((node) => {
      const outer = nodesIn(wrapper)[0].cloneNode(true);
      node.replaceWith(outer);
      outer.append(node);
    });
  }

  replaceWith(content: unknown): this {
    return this.#each((node) => (releaseAll(node), node.replaceWith(...nodesIn(content))));
  }

  empty(): this {
    return this.#each((node) => (descendantsOf(node).forEach(release), node.replaceChildren()));
  }

  detach(): this {
    return this.#each((node) => node.parentNode?.removeChild(node));
  }

  remove(): this {
    return this.#each(releaseAll).detach();
  }

  #each(task: (node: any) => unknown): this {
    nodesIn(this).forEach((node) => task(node));
    return this;
  }

  #map(find: (node: any) => unknown): WrappedNodes {
    return new WrappedNodes(nodesIn(this).flatMap((node) => nodesIn(find(node))));
  }

  /** Reads from the first node, or writes to all: one name, or each of an object's. */
  #access(
    name: string | object,
    value: unknown,
    read: (node: any, name: string) => unknown,
    write: (node: any, name: string, value: unknown) => unknown,
  ): unknown {
    if (typeof name === 'string' && value === undefined) return this[0] && read(this[0], name);
    const entries = Object.entries(typeof name === 'string' ? { [name]: value } : name);
    return this.#each((node) => entries.forEach(([key, one]) => one === undefined || write(node, key, one)));
  }

  #inTable(tableOf: (node: any) => any, name: string | object, value: unknown): unknown {
    const read = (node: any, key: string): unknown => tableOf(node)[camelCased(key)];
    return this.#access(name, value, read, (node, key, one) => (tableOf(node)[camelCased(key)] = one));
  }
}

export const wrapNodes = (nodes: unknown): WrappedNodes =>
  nodes instanceof WrappedNodes ? nodes : new WrappedNodes(nodesIn(nodes));

/**
 * What `angular.element` becomes. It takes a node, a list of nodes, or markup. While the page has jqLite or jQuery it is
 * theirs, so that it sees the data and the listeners of legacy code, and has the plug-ins, which no type knows.
 */
export const wrapElement = (nodes: unknown): any => elementLibrary()?.(nodes as Node) ?? wrapNodes(nodes);
