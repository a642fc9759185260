/* eslint-disable @typescript-eslint/no-explicit-any -- A form's fields are properties that no type knows. */
import { Directive, ElementRef, inject, input, output } from '@angular/core';
import type { DoCheck, OnDestroy, OnInit } from '@angular/core';
import { FORM_DATA } from '../internals.js';
import type { FormMember, ParentForm } from '../internals.js';
import { angularJs } from '../template/angularjs.js';
import { injectRepaint } from '../template/repaint.js';
import { FormState } from './form-state.js';

const nameOf = (element: Element): string => element.getAttribute('name') ?? element.getAttribute('bpName') ?? '';

/** Adds a field or a form to the nearest form around its element, whichever framework runs that. */
export function joinForm(member: FormMember, element: Element): void {
  member.$name = nameOf(element);
  for (let outer = element.parentElement; outer; outer = outer.parentElement) {
    const form = angularJs().element(outer).data(FORM_DATA) as ParentForm | undefined;
    if (form) return form.$addControl(member);
  }
}

export function followName(member: FormMember, element: Element): void {
  const name = nameOf(element);
  if (name !== member.$name) member.$$parentForm.$$renameControl(member, name);
}

/**
 * Makes its element a form of `bpModel` fields and of islands' `ng-model`s. `[(bpForm)]="form"` hands out its state.
 * Its name in the form around it is its `name`, or its `bpName` on an element that has no such attribute.
 */
@Directive({ selector: '[bpForm]' })
export class BpForm implements OnInit, DoCheck, OnDestroy {
  /** Only there for the two-way syntax. */
  readonly bpForm = input<unknown>();
  readonly bpFormChange = output<any>();

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly repaint = injectRepaint();
  private readonly state = new FormState(this.element, this.repaint);

  constructor() {
    angularJs().element(this.element).data(FORM_DATA, this.state);
    // Added here, it comes before the template's own listener, which must see the waiting values.
    this.element.addEventListener('submit', (event) => {
      if (this.element.hasAttribute('action')) return;
      event.preventDefault();
      this.state.$commitViewValue();
      this.state.$setSubmitted();
    });
  }

  ngOnInit(): void {
    joinForm(this.state, this.element);
    this.bpFormChange.emit(this.state);
    this.repaint();
  }

  ngDoCheck(): void {
    followName(this.state, this.element);
  }

  ngOnDestroy(): void {
    this.state.$$parentForm.$removeControl(this.state);
    angularJs().element(this.element).removeData(FORM_DATA);
    if (this.bpForm() === this.state) this.bpFormChange.emit(undefined);
  }
}
