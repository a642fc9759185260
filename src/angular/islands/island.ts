/* eslint-disable @typescript-eslint/no-explicit-any -- A scope's names are untyped. */
import { Directive, ElementRef, Injector, TemplateRef, ViewContainerRef, inject, input } from '@angular/core';
import type { DoCheck, EmbeddedViewRef, OnChanges, OnDestroy, OnInit } from '@angular/core';
import type { FillSlot } from '../internals.js';
import type { LegacyScope } from '../legacy-types.js';
import { angularJs } from '../template/angularjs.js';
import { Digests } from '../template/digests.js';
import { SLOT_SCOPE, injectLinkStart } from './link-start.js';
import { Linker } from './linker.js';
import { scopeWithLocals } from './locals.js';
import type { Names } from './locals.js';
import { NodeRange } from './node-range.js';

interface FilledSlot {
  view: EmbeddedViewRef<unknown>;
  /** Marks the slot's place in the island. */
  end: Comment;
  lastNode: Node | undefined;
  stopListening(): void;
}

/** `<ng-container [bpIsland]="markup" />` shows AngularJS markup in its place, with no element around it. */
@Directive({ selector: 'ng-container[bpIsland]' })
export class BpIsland implements OnChanges, OnInit, DoCheck, OnDestroy {
  /** AngularJS compiles it, so it must never hold a user's text. It is read once. */
  readonly bpIsland = input.required<string>();
  /** Gives the island a child scope with these names. Inside `@if` or `@for` it needs one, even with no names. */
  readonly bpLocals = input<Names>();
  /** Receives what the island assigns to one of its locals. */
  readonly bpState = input<Names>();

  /** @internal */
  readonly slots: BpSlot[] = [];

  private readonly startLink = injectLinkStart();
  private readonly anchor = inject<ElementRef<Comment>>(ElementRef).nativeElement;
  private readonly container = inject(ViewContainerRef);
  private readonly digests = inject(Digests);
  private readonly linker = inject(Linker);
  private readonly filled = new Set<FilledSlot>();
  private range: NodeRange | undefined;
  private ownScope: LegacyScope | undefined;

  ngOnChanges(): void {
    this.digests.soon();
  }

  ngOnInit(): void {
    this.range = new NodeRange(this.anchor);
    this.startLink(!!this.bpLocals(), (outerScope) => this.link(outerScope));
  }

  ngDoCheck(): void {
    this.range?.follow();
    // When Angular moves a row, it pulls the slots' content out of the island.
    for (const { view, end, lastNode } of this.filled) {
      if (lastNode && lastNode.parentNode !== end.parentNode) end.before(...view.rootNodes);
    }
    this.digests.follow();
  }

  ngOnDestroy(): void {
    for (const slot of this.filled) slot.stopListening();
    this.ownScope?.$destroy();
    if (this.range) angularJs().element(this.range.nodes()).remove();
    this.range = undefined;
  }

  private link(outerScope: LegacyScope): void {
    if (!this.range) return;
    const slots = new Map(this.slots.map((slot) => [slot.bpSlot(), this.filler(slot.template)]));
    if (!this.bpLocals()) return this.linker.linkOnce(this.bpIsland(), this.range.end, outerScope, slots);
    this.ownScope = scopeWithLocals(outerScope, this.bpLocals, this.bpState());
    this.linker.linkClone(this.bpIsland(), this.range.end, this.ownScope, slots);
  }

  private filler(template: TemplateRef<unknown>): FillSlot {
    return (placeholder, scope) => {
      if (!this.range) return;
      const injector = Injector.create({ providers: [{ provide: SLOT_SCOPE, useValue: scope }] });
      const view = this.container.createEmbeddedView(template, { $implicit: scope }, { injector });
      const slot: FilledSlot = {
        view,
        end: document.createComment('/slot'),
        lastNode: view.rootNodes.at(-1),
        stopListening: scope.$on('$destroy', () => {
          this.filled.delete(slot);
          view.destroy();
        }),
      };
      this.filled.add(slot);
      placeholder.before(...view.rootNodes, slot.end);
      angularJs().element(placeholder).remove();
    };
  }
}

/**
 * `<ng-template bpSlot="body" let-scope>` is Angular content for the place where the island around it has
 * `<template ng-transclude="body">`. Its context is the AngularJS scope at that place.
 */
@Directive({ selector: 'ng-template[bpSlot]' })
export class BpSlot {
  readonly bpSlot = input.required<string>();
  /** @internal */
  readonly template = inject<TemplateRef<unknown>>(TemplateRef);

  constructor() {
    inject(BpIsland).slots.push(this);
  }

  static ngTemplateContextGuard(_slot: BpSlot, _context: unknown): _context is { $implicit: any } {
    return true;
  }
}
