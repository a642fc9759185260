/* eslint-disable @typescript-eslint/no-explicit-any -- A scope's names are untyped. */
import {
  Directive,
  ElementRef,
  InjectionToken,
  Injector,
  NgZone,
  TemplateRef,
  ViewContainerRef,
  inject,
  input,
} from '@angular/core';
import type { DoCheck, EmbeddedViewRef, OnChanges, OnDestroy, OnInit } from '@angular/core';
import { misuse } from '../../common/misuse.js';
import type { FillSlot } from '../internals.js';
import type { LegacyScope } from '../legacy-types.js';
import { SCREEN_PLACE } from '../legacy.js';
import { angularJs } from '../template/angularjs.js';
import { Digests } from '../template/digests.js';
import { LinkPhase, injectLinked } from '../template/link-phase.js';
import { Linker } from './linker.js';
import { NodeRange } from './node-range.js';

type Names = Record<string, unknown>;

/** Inside a slot, the AngularJS scope at its place. */
const SLOT_SCOPE = new InjectionToken<LegacyScope>('SLOT_SCOPE');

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

  private readonly place = inject(SCREEN_PLACE, { optional: true });
  private readonly outerScope = inject(SLOT_SCOPE, { optional: true }) ?? this.place?.scope;
  private readonly phase = inject(LinkPhase);
  private readonly linked = injectLinked();
  private readonly zone = inject(NgZone);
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
    const { outerScope } = this;
    if (!outerScope) throw misuse('show an island', 'it is not inside a screen', "Use it in a state's 'screen'");
    this.range = new NodeRange(this.anchor);
    this.place?.paintEarly();
    const link = (): void => this.link(outerScope);
    // AngularJS links a view straight after its controller, but the content of a block only once it digests.
    if (this.phase.isMounting && !this.bpLocals()) this.zone.runOutsideAngular(() => this.digests.now(link));
    else this.digests.soon(link);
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
    this.linked();
    if (!this.range) return;
    const slots = new Map(this.slots.map((slot) => [slot.bpSlot(), this.filler(slot.template)]));
    const names = this.bpLocals();
    if (!names) return this.linker.linkOnce(this.bpIsland(), this.range.end, outerScope, slots);
    const scope = (this.ownScope = outerScope.$new());
    for (const name of Object.keys(names)) this.defineLocal(scope, name);
    this.linker.linkClone(this.bpIsland(), this.range.end, scope, slots);
  }

  private defineLocal(scope: LegacyScope, name: string): void {
    const state = this.bpState() ?? {};
    Object.defineProperty(scope, name, {
      configurable: true,
      get: () => (Object.hasOwn(state, name) ? state[name] : this.bpLocals()?.[name]),
      set(this: object, value: unknown) {
        // A write from a scope further in hides the name there, as it would a plain property.
        const holder = this === scope ? state : this;
        Object.defineProperty(holder, name, { value, writable: true, enumerable: true, configurable: true });
      },
    });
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
