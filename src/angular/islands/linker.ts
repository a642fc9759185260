import { Injectable } from '@angular/core';
import type { LegacyScope } from '../legacy-types.js';
import { injectLegacyInjector } from '../legacy.js';
import { angularJs } from '../template/angularjs.js';
import type { LegacyNodes } from '../template/angularjs.js';

/** Told of each `ng-transclude` that AngularJS links: its element, and the scope at that place. */
export type FillSlot = (placeholder: Element, scope: LegacyScope) => void;

type Link = (scope: LegacyScope, attach: ((clone: LegacyNodes) => void) | undefined, options: object) => unknown;

function parse(html: string): DocumentFragment {
  // A template element takes any markup, a bare row too.
  const template = document.createElement('template');
  template.innerHTML = html;
  return document.importNode(template.content, true);
}

/** The form in which AngularJS takes named slots from outside, as `@angular/upgrade` also gives them. */
function transclusionOf(slots: ReadonlyMap<string, FillSlot>): object {
  const $$slots = Object.fromEntries(
    [...slots].map(([name, fill]) => [
      name,
      (_scope: unknown, _attach: unknown, _controllers: unknown, place: LegacyNodes, scope: LegacyScope) =>
        fill(place[0] as Element, scope),
    ]),
  );
  return { parentBoundTranscludeFn: Object.assign(() => undefined, { $$slots }) };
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
    const link = this.compiled.get(html) ?? this.$compile(angularJs().element([...parse(html).childNodes]));
    this.compiled.set(html, link);
    link(scope, (clone) => before.before(...Array.from(clone)), transclusionOf(slots));
  }
}
