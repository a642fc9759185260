// For messages that come and go, or whose errors are computed. Fixed ones are plain `@if` blocks.
import { Directive, ElementRef, TemplateRef, ViewContainerRef, booleanAttribute, inject, input } from '@angular/core';
import type { AfterContentChecked, OnDestroy } from '@angular/core';

const isBefore = (first: Node, second: Node): boolean =>
  !!(first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING);

/** `[bpMessages]="field.$error"` shows the first `*bpMessage` inside it that is for one of these errors. */
@Directive({ selector: '[bpMessages]' })
export class BpMessages implements AfterContentChecked {
  readonly bpMessages = input<unknown>();
  /** Shows a message for each error. */
  readonly bpMultiple = input(false, { transform: booleanAttribute });

  /** @internal */
  readonly messages = new Set<BpMessage>();
  private ranks: BpMessage[] = [];
  private readonly element = inject<ElementRef<Element>>(ElementRef).nativeElement;

  ngAfterContentChecked(): void {
    const errors = new Set(Object.entries(this.bpMessages() || {}).flatMap(([key, value]) => (value ? key : [])));
    const all = this.ranked();
    const listed = all.filter((message) => !message.bpMessageDefault());
    const shown = new Set<BpMessage>();
    for (const message of listed) {
      const error = [...errors].find((key) => message.isFor(key));
      if (error === undefined || (shown.size && !this.bpMultiple())) continue;
      errors.delete(error);
      shown.add(message);
    }
    const fallback = all.filter((message) => message.bpMessageDefault()).at(-1);
    if (fallback && listed.length && errors.size && !shown.size) shown.add(fallback);
    for (const message of all) message.show(shown.has(message));
    this.element.classList.toggle('ng-active', shown.size > 0);
    this.element.classList.toggle('ng-inactive', !shown.size);
  }

  /** As in AngularJS, a new message ranks after the one above it, and keeps its rank when its row moves. */
  private ranked(): BpMessage[] {
    const ranks = (this.ranks = this.ranks.filter((message) => this.messages.has(message)));
    if (ranks.length === this.messages.size) return ranks;
    const inPage = [...this.messages].sort((first, second) => (isBefore(first.anchor, second.anchor) ? -1 : 1));
    for (const [index, message] of inPage.entries())
      if (!ranks.includes(message)) ranks.splice(ranks.indexOf(inPage[index - 1] as BpMessage) + 1, 0, message);
    return ranks;
  }
}

/** `*bpMessage="'min, max'"` takes errors as text or as a list. `*bpMessage="''; default: true"` is for all others. */
@Directive({ selector: 'ng-template[bpMessage]' })
export class BpMessage implements OnDestroy {
  readonly bpMessage = input<unknown>();
  readonly bpMessageDefault = input(false);

  /** @internal */
  readonly anchor = inject<ElementRef<Node>>(ElementRef).nativeElement;
  private readonly messages = inject(BpMessages).messages.add(this);
  private readonly template = inject<TemplateRef<unknown>>(TemplateRef);
  private readonly container = inject(ViewContainerRef);

  ngOnDestroy(): void {
    this.messages.delete(this);
  }

  /** @internal */
  isFor(error: string): boolean {
    const given = this.bpMessage();
    return !!given && (Array.isArray(given) ? given : String(given).split(/[\s,]+/)).includes(error);
  }

  /** @internal */
  show(isShown: boolean): void {
    if (!isShown) this.container.clear();
    // Angular has checked the content around it by now.
    else if (!this.container.length) this.container.createEmbeddedView(this.template).detectChanges();
  }
}
