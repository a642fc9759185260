/* eslint-disable @typescript-eslint/no-explicit-any -- The items' type is the screen's business. */
import { Directive, ViewContainerRef, inject, input, output } from '@angular/core';
import type { OnDestroy, OnInit } from '@angular/core';
import { BP_Q } from '../../angular/built-ins/q.js';
import { injectModel } from '../../angular/link/model.js';
import { boxInPage, boxInParent } from '../position.js';
import { Timer } from '../timer.js';
import { Widget, isRightClick } from '../widget.js';
import { MatchList } from './match-list.js';
import type { Match } from './match-list.js';

export interface TypeaheadSelection {
  item: any;
  model: any;
  label: any;
  event: any;
}

/** `uib-typeahead`, on a field with `bpModel`. It takes a function from the typed text to the items, or to a promise of them. */
@Directive({
  selector: '[bpTypeahead]',
  host: {
    'aria-autocomplete': 'list',
    '[attr.aria-owns]': 'list.id',
    '[attr.aria-expanded]': 'list.matches().length > 0',
    '[attr.aria-activedescendant]': 'list.active() < 0 ? null : list.idOf(list.active())',
  },
})
export class BpTypeahead implements OnInit, OnDestroy {
  readonly bpTypeahead = input.required<(asked: { text: any }) => unknown>();
  readonly typeaheadLabel = input<(asked: { item: any }) => unknown>(({ item }) => item);
  /** What the model gets for an item. */
  readonly typeaheadValue = input<(asked: { item: any }) => unknown>(({ item }) => item);
  readonly typeaheadInputFormatter = input<(asked: { model: any }) => unknown>();
  readonly typeaheadMinLength = input<any>();
  readonly typeaheadWaitMs = input<any>();
  readonly typeaheadEditable = input<unknown>();
  readonly typeaheadFocusFirst = input<unknown>();
  readonly typeaheadFocusOnSelect = input<unknown>();
  readonly typeaheadSelectOnBlur = input<unknown>();
  readonly typeaheadSelectOnExact = input<unknown>();
  readonly typeaheadAppendToBody = input<unknown>();
  /** The value for the model. A pick is no typing, so `bpModelChange` does not fire. */
  readonly typeaheadPick = output<any>();
  readonly typeaheadSelect = output<TypeaheadSelection>();
  readonly typeaheadLoadingChange = output<boolean>();
  readonly typeaheadNoResultsChange = output<boolean>();
  readonly typeaheadIsOpenChange = output<boolean>();

  protected readonly list = inject(ViewContainerRef).createComponent(MatchList).instance;
  private readonly widget = new Widget<HTMLInputElement>();
  private readonly field = injectModel();
  private readonly q = inject(BP_Q);
  private readonly searchTimer = new Timer();
  private readonly focusTimer = new Timer();
  private hasFocus = false;
  private hasPicked = false;

  ngOnInit(): void {
    const { widget, field, list } = this;
    field['$parsers'].unshift((text: string) => this.parse(text));
    field['$formatters'].push((model: unknown) => this.format(model));
    list.pointed.subscribe((index) => list.active.set(index));
    list.picked.subscribe(({ index, event }) => widget.apply(() => this.pick(index, event)));
    widget.on('keydown', (event) => this.press(event as KeyboardEvent));
    widget.on('focus', () => this.enter());
    widget.on('blur', (event) => this.leave(event));
    widget.listenTo(document, 'click', (event: MouseEvent) => {
      if (list.matches().length && event.target !== widget.element && !isRightClick(event))
        widget.apply(() => this.show([]));
    });
    widget.later(() => this.typeaheadIsOpenChange.emit(false));
    if (!this.typeaheadAppendToBody()) return;
    document.body.append(list.element);
    widget.listenTo(window, 'resize', () => this.moveList());
    widget.listenTo(document.body, 'scroll', () => this.moveList());
  }

  ngOnDestroy(): void {
    this.list.element.remove();
  }

  private get minLength(): number {
    return this.typeaheadMinLength() === 0 ? 0 : this.typeaheadMinLength() || 1;
  }

  private get isEditable(): boolean {
    return this.typeaheadEditable() !== false;
  }

  private parse(text: string | undefined): unknown {
    this.hasFocus = true;
    this.searchTimer.stop();
    if ((text?.length ?? 0) < this.minLength) {
      this.typeaheadLoadingChange.emit(false);
      this.show([]);
    } else if (this.typeaheadWaitMs() > 0) this.searchAfter(this.typeaheadWaitMs(), text);
    else this.search(text);
    if (this.isEditable) return text;
    this.field['$setValidity']('editable', !text);
    return text ? undefined : null;
  }

  private format(model: unknown): unknown {
    if (!this.isEditable) this.field['$setValidity']('editable', true);
    const formatter = this.typeaheadInputFormatter();
    if (formatter) return formatter({ model });
    // A model that is no item gets the same label as no item at all.
    const [label, ofNothing] = [model, undefined].map((item) => this.typeaheadLabel()({ item }) ?? null);
    return label === ofNothing ? model : label;
  }

  private searchAfter(delay: number, text: string | undefined): void {
    this.searchTimer.start(() => this.widget.apply(() => this.search(text)), delay);
  }

  private search(text: string | undefined): void {
    this.typeaheadLoadingChange.emit(true);
    this.typeaheadNoResultsChange.emit(false);
    const answer = (items: unknown): void => {
      if (text !== this.field['$viewValue']) return;
      if (this.hasFocus) this.offer(Array.from((items ?? []) as ArrayLike<unknown>), text);
      this.typeaheadLoadingChange.emit(false);
    };
    const fail = (): void => (this.offer([], text), this.typeaheadLoadingChange.emit(false));
    void this.q.resolve(this.bpTypeahead()({ text })).then(
      (items) => this.widget.apply(() => answer(items)),
      () => this.widget.apply(fail),
    );
  }

  private offer(items: unknown[], text = ''): void {
    const matches = items.map((item) => ({ item, label: this.typeaheadLabel()({ item }) }));
    this.list.query.set(text);
    this.show(matches);
    this.typeaheadNoResultsChange.emit(!matches.length);
    const isExact = matches.length === 1 && !!text && text.toUpperCase() === String(matches[0]?.label).toUpperCase();
    if (isExact && this.typeaheadSelectOnExact()) this.pick(0);
  }

  private show(matches: Match[]): void {
    this.list.matches.set(matches);
    this.list.active.set(matches.length && this.typeaheadFocusFirst() !== false ? 0 : -1);
    if (matches.length) this.moveList();
    this.typeaheadIsOpenChange.emit(matches.length > 0);
  }

  private moveList(): void {
    const { element } = this.widget;
    const { top, left } = this.typeaheadAppendToBody() ? boxInPage(element) : boxInParent(element);
    this.list.corner.set({ top: top + element.offsetHeight, left });
  }

  private pick(index: number, event?: Event): void {
    const { item, label } = this.list.matches()[index] as Match;
    const model = this.typeaheadValue()({ item });
    this.hasPicked = true;
    this.typeaheadPick.emit(model);
    this.markValid();
    this.typeaheadSelect.emit({ item, model, label, event });
    this.show([]);
    if (this.typeaheadFocusOnSelect() !== false) this.focusTimer.start(() => this.widget.element.focus());
  }

  private markValid(): void {
    for (const rule of ['editable', 'parse']) this.field['$setValidity'](rule, true);
  }

  private press(event: KeyboardEvent): void {
    const { list } = this;
    const { key, shiftKey } = event;
    const picks = key === 'Enter' || key === 'Tab';
    if (!list.matches().length || !(picks || /^(Escape|ArrowUp|ArrowDown)$/.test(key))) return;
    if ((picks && list.active() < 0) || (key === 'Tab' && shiftKey)) return this.show([]);
    event.preventDefault();
    if (picks) return this.pick(list.active(), event);
    if (key !== 'Escape') return list.step(key === 'ArrowDown' ? 1 : -1);
    event.stopPropagation();
    this.show([]);
  }

  private enter(): void {
    this.hasFocus = true;
    if (!this.minLength && !this.field['$viewValue']) this.searchAfter(0, this.field['$viewValue']);
  }

  private leave(event: Event): void {
    const { field, list } = this;
    if (this.typeaheadSelectOnBlur() && list.active() >= 0 && !this.hasPicked) this.pick(list.active(), event);
    if (!this.isEditable && field['$error'].editable) {
      field['$setViewValue'](undefined);
      this.markValid();
      this.widget.element.value = '';
    }
    this.hasFocus = this.hasPicked = false;
  }
}
