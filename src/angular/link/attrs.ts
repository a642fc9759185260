/* eslint-disable @typescript-eslint/no-explicit-any -- Code may keep any value among the attributes. */
import { ElementRef, inject } from '@angular/core';
import { attributesOf, normalizedName } from '../forms/attributes.js';
import { injectChanges } from '../place/changes.js';
import { booleanAttribute } from './wrap-element.js';

/** An element's attributes under their camel-cased names, with the methods of AngularJS's `$attrs`. */
export interface LinkedAttributes {
  [name: string]: any;
  /** The name that each is written with. */
  readonly $attr: Record<string, string>;
  /** Calls the listener soon, if the attribute has a value, and again at each change. The result stops that. */
  $observe(name: string, listener: (value: any) => void): () => void;
  $set(name: string, value: unknown): void;
  $addClass(names: string): void;
  $removeClass(names: string): void;
  $normalize(name: string): string;
}

const takesBooleans = /^(input|select|option|textarea|button|form|details)$/;
const unseen: unknown = Symbol('unseen');

class AttributeValues {
  /** What the template has spelt out, and what code has set. A change of the element does not alter these. */
  readonly fixed: Record<string, unknown>;
  /** The bound attributes that code has asked for, with the value that it last got. */
  private readonly followed = new Map<string, unknown>();

  constructor(private readonly element: Element) {
    // An empty one may only be there to select the directive, and be bound as well.
    const written = Object.entries(attributesOf(element)).filter(([, value]) => value);
    this.fixed = Object.fromEntries(written.map(([name]) => [name, this.onElement(name)]));
  }

  get writtenNames(): Record<string, string> {
    return Object.fromEntries(this.element.getAttributeNames().map((name) => [normalizedName(name), name]));
  }

  get names(): string[] {
    return Object.keys({ ...this.fixed, ...this.writtenNames });
  }

  read(name: string): unknown {
    if (Object.hasOwn(this.fixed, name)) return this.fixed[name];
    const before = this.followed.get(name);
    // A tooltip takes `title` off its element, and goes on reading it.
    const value = this.onElement(name) ?? (before === true ? false : before);
    this.followed.set(name, value);
    return value;
  }

  write(name: string, value: unknown): void {
    const written = this.writtenNames[name] ?? name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    if (Object.hasOwn(this.fixed, name) || typeof value !== 'string') this.fixed[name] = value;
    if (this.isBoolean(name)) Reflect.set(this.element, name.replace('readonly', 'readOnly'), value);
    if (value == null || (value === false && this.isBoolean(name))) this.element.removeAttribute(written);
    else this.element.setAttribute(written, this.isBoolean(name) ? name : String(value));
  }

  private isBoolean(name: string): boolean {
    return booleanAttribute.test(name) && takesBooleans.test(this.element.localName);
  }

  private onElement(name: string): unknown {
    const written = this.element.getAttributeNames().find((one) => normalizedName(one) === name);
    return written && (this.isBoolean(name) || this.element.getAttribute(written));
  }
}

/** Injects the attributes of the host element, as a link function had them. A bound one has its value from `ngOnInit` on. */
export function injectAttrs(): LinkedAttributes {
  const element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  const changes = injectChanges();
  const values = new AttributeValues(element);
  const observers = new Set<{ name: string; tell(value: unknown): void }>();

  const classesIn = (names = ''): string[] => names.split(/\s+/).filter(Boolean);
  const methods: LinkedAttributes = {
    get $attr() {
      return values.writtenNames;
    },
    $observe(name, listener) {
      let told = unseen;
      const observer = { name, tell: (value: unknown) => listener((told = value)) };
      const isNews = (value: unknown): boolean => value !== (told === unseen ? undefined : told);
      const stop = changes.watch(
        () => values.read(name),
        (value) => isNews(value) && observer.tell(value),
      );
      observers.add(observer);
      return () => (observers.delete(observer), stop());
    },
    $set(name, value) {
      values.write(name, value);
      for (const observer of [...observers]) if (observer.name === name) observer.tell(value);
    },
    $addClass: (names) => element.classList.add(...classesIn(names)),
    $removeClass: (names) => element.classList.remove(...classesIn(names)),
    $normalize: normalizedName,
  };

  const has = (name: string | symbol): name is string => values.names.includes(name as string);
  return new Proxy(methods, {
    get: (_, name) => (typeof name === 'string' && !(name in methods) ? values.read(name) : Reflect.get(methods, name)),
    set: (_, name, value) => Reflect.set(values.fixed, name, value),
    has: (_, name) => name in methods || has(name),
    ownKeys: () => values.names,
    getOwnPropertyDescriptor: (_, name) =>
      has(name) ? { value: values.read(name), enumerable: true, configurable: true, writable: true } : undefined,
  });
}
