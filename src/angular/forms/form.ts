/* eslint-disable @typescript-eslint/no-explicit-any -- A form's fields are properties that no type knows. */
import { Directive, ElementRef, inject, input, output } from '@angular/core';
import type { DoCheck, OnDestroy, OnInit } from '@angular/core';
import { angularJs } from '../template/angularjs.js';
import { injectRepaint } from '../template/repaint.js';
import type { FormMember, ParentForm } from './control.js';
import { FormState } from './form-state.js';

/** Where AngularJS's fields look for their form, and where its forms put themselves. */
const formKey = '$formController';

/** Adds a field or a form to the nearest form around its element, whichever framework runs that. */
export function joinForm(member: FormMember, element: Element): void {
  member.$name = element.getAttribute('name') ?? '';
  for (let outer = element.parentElement; outer; outer = outer.parentElement) {
    const form = angularJs().element(outer).data(formKey) as ParentForm | undefined;
    if (form) return form.$addControl(member);
  }
}

export function followName(member: FormMember, element: Element): void {
  const name = element.getAttribute('name') ?? '';
  if (name !== member.$name) member.$$parentForm.$$renameControl(member, name);
}

/** Makes its element a form of `bpModel` fields and of islands' `ng-model`s. `[(bpForm)]="form"` hands out its state. */
@Directive({ selector: '[bpForm]' })
export class BpForm implements OnInit, DoCheck, OnDestroy {
  /** Only there for the two-way syntax. */
  readonly bpForm = input<unknown>();
  readonly bpFormChange = output<any>();

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly repaint = injectRepaint();
  private readonly state = new FormState(this.element, this.repaint);

  constructor() {
    angularJs().element(this.element).data(formKey, this.state);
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
    angularJs().element(this.element).removeData(formKey);
    if (this.bpForm() === this.state) this.bpFormChange.emit(undefined);
  }
}
