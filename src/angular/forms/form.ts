/* eslint-disable @typescript-eslint/no-explicit-any -- A form's fields are properties that no type knows. */
import { Directive, ElementRef, Output, inject, input } from '@angular/core';
import type { DoCheck, OnDestroy, OnInit, OutputEmitterRef } from '@angular/core';
import { Handlers } from '../events/handlers.js';
import { elementOf, releaseElement } from '../events/nodes.js';
import { FORM_DATA } from '../internals.js';
import type { FormMember, ParentForm } from '../internals.js';
import { injectLinked } from '../template/link-phase.js';
import { injectRepaint } from '../template/repaint.js';
import { FormState } from './form-state.js';
import { LastingOutput } from './lasting-output.js';
import { ScreenForms } from './screen-forms.js';

const nameOf = (element: Element): string => element.getAttribute('name') ?? element.getAttribute('bpName') ?? '';

/** The nearest form from this element upwards, whichever framework runs it. */
export function formAround(element: Element | null): ParentForm | undefined {
  if (!element) return undefined;
  return (elementOf(element).data(FORM_DATA) as ParentForm | undefined) ?? formAround(element.parentElement);
}

export function joinForm(member: FormMember, element: Element): void {
  member.$name = nameOf(element);
  formAround(element.parentElement)?.$addControl(member);
}

export function followName(member: FormMember, element: Element): void {
  const name = nameOf(element);
  if (name !== member.$name) member.$$parentForm.$$renameControl(member, name);
}

/** Takes a field or a form out of the form around it. */
export function leaveForm(member: FormMember, element: Element, forms: ScreenForms | null, then?: () => void): void {
  function unlink(): void {
    member.$$parentForm.$removeControl(member);
    releaseElement(element);
    then?.();
  }
  if (forms) forms.tearDown(unlink);
  else unlink();
}

/**
 * Makes its element a form of `bpModel` fields and of islands' `ng-model`s. `[(bpForm)]="form"` hands out its state.
 * Its name in the form around it is its `name`, or its `bpName` on an element that has no such attribute.
 */
@Directive({ selector: '[bpForm]' })
export class BpForm implements OnInit, DoCheck, OnDestroy {
  /** Only there for the two-way syntax. */
  readonly bpForm = input<unknown>();
  @Output() readonly bpFormChange: OutputEmitterRef<any> = new LastingOutput();

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly handlers = inject(Handlers);
  private readonly forms = inject(ScreenForms, { optional: true });
  private readonly repaint = injectRepaint();
  private readonly state = new FormState(this.element, this.repaint);
  private readonly linked = injectLinked();

  constructor() {
    const { element, state, handlers } = this;
    if (this.forms) this.forms.count++;
    elementOf(element).data(FORM_DATA, state);
    // Added here, it comes before the template's own listener, which must see the waiting values.
    element.addEventListener('submit', (event) => {
      if (element.hasAttribute('action')) return;
      event.preventDefault();
      handlers.apply(() => (state.$commitViewValue(), state.$setSubmitted()));
    });
  }

  ngOnInit(): void {
    joinForm(this.state, this.element);
    this.bpFormChange.emit(this.state);
    this.linked();
    this.repaint();
  }

  ngDoCheck(): void {
    followName(this.state, this.element);
  }

  ngOnDestroy(): void {
    if (this.forms) this.forms.count--;
    const emit = (this.bpFormChange as LastingOutput<undefined>).keepListeners();
    leaveForm(this.state, this.element, this.forms, () => this.bpForm() === this.state && emit(undefined));
  }
}
