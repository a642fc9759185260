/* eslint-disable @typescript-eslint/no-explicit-any -- Directives keep names of their own on a field or a form. */
// What `require: 'ngModel'` and `require: '^form'` gave.
import { ElementRef, inject } from '@angular/core';
import { misuse } from '../../common/misuse.js';
import { formAround } from '../forms/form.js';
import { BpModel } from '../forms/model.js';

/** A field or a form, with the members of AngularJS's `NgModelController` or `FormController`. */
export interface LinkedControl {
  [name: string]: any;
}

/** Where to look, as `require` writes it: on the element, from there upwards, or only above it. `?` makes it optional. */
export type Search = `${'?' | ''}${'' | '^' | '^^'}`;

function settled(found: LinkedControl | undefined, search: Search, what: string, remedy: string): LinkedControl {
  if (found || search.includes('?')) return found ?? (null as never);
  throw misuse(`find the ${what} that a directive needs`, 'there is none', remedy);
}

/** Injects the field of the element's `bpModel`, which reads its model only once the directive's `ngOnInit` has run. */
export function injectModel(search: Search = ''): LinkedControl {
  const [self, skipSelf] = [!search.includes('^'), search.includes('^^')];
  const model = inject(BpModel, { optional: true, self, skipSelf });
  return settled(model?.lendField(), search, 'field', 'Give the element [(bpModel)]');
}

/** Gives a function that finds the form, whichever framework runs it. Call that from `ngOnInit` on. */
export function injectForm(search: Search = '^'): () => LinkedControl {
  const element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  let form: LinkedControl | undefined;
  return () => {
    form ??= formAround(search.includes('^^') ? element.parentElement : element);
    const isInReach = search.includes('^') || form?.['$$element']?.[0] === element;
    return settled(isInReach ? form : undefined, search, 'form', 'Put the element inside a form with bpForm');
  };
}
