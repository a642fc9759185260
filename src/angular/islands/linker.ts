import { Injectable } from '@angular/core';
import { linkInPlaceOf, transclusionOf } from '../internals.js';
import type { FillSlot } from '../internals.js';
import type { LegacyScope } from '../legacy-types.js';
import { injectLegacyInjector } from '../legacy.js';
import { angularJs } from '../template/angularjs.js';
import type { LegacyNodes } from '../template/angularjs.js';

type Link = (scope: LegacyScope, attach: ((clone: LegacyNodes) => void) | undefined, options: object) => unknown;

function parse(html: string): DocumentFragment {
  // A template element takes any markup, a bare row too.
  const template = document.createElement('template');
  template.innerHTML = html;
  return document.importNode(template.content, true);
}

/** Compiles islands' markup and links it in place, where its directives find the elements around them. */
@Injectable({ providedIn: 'root' })
export class Linker {
  private readonly $compile = injectLegacyInjector('show an island').get<(nodes: unknown) => Link>('$compile');
  private readonly compiled = new Map<string, Link>();

  /** Links the very nodes that it compiled, as AngularJS does for a view. */
  linkOnce(html: string, before: ChildNode, scope: LegacyScope, slots: ReadonlyMap<string, FillSlot>): void {
    const nodes = [...parse(html).childNodes];
    before.before(...nodes);
    this.$compile(angularJs().element(nodes))(scope, undefined, transclusionOf(slots));
  }

  /** Links a clone, as `ng-repeat` and `ng-if` do, so that a thousand rows compile once. */
  linkClone(html: string, before: ChildNode, scope: LegacyScope, slots: ReadonlyMap<string, FillSlot>): void {
    this.compileOnce(html)(scope, (clone) => before.before(...Array.from(clone)), transclusionOf(slots));
  }

  /** Compiles the attributes on an empty stand-in, so that AngularJS sees nothing of what Angular has rendered. */
  attach(attributes: string, element: Element, scope: LegacyScope): void {
    const takePlace = (clone: LegacyNodes): void => {
      const standIn = clone[0] as Element;
      element.classList.add(...Array.from(standIn.classList));
      for (const attribute of Array.from(standIn.attributes)) {
        if (!element.hasAttribute(attribute.name)) element.setAttributeNode(attribute.cloneNode() as Attr);
      }
      linkInPlaceOf(clone, element);
    };
    this.compileOnce(`<span ${attributes}></span>`)(scope, takePlace, {});
  }

  private compileOnce(html: string): Link {
    const link = this.compiled.get(html) ?? this.$compile(angularJs().element([...parse(html).childNodes]));
    this.compiled.set(html, link);
    return link;
  }
}
