/* eslint-disable @typescript-eslint/no-explicit-any -- Directives keep names of their own on a field. */
import { inject } from '@angular/core';
import { misuse } from '../../common/misuse.js';
import { BpModel } from '../forms/model.js';

/** A field, with the members of AngularJS's `NgModelController`. */
export interface LinkedField {
  [name: string]: any;
}

/**
 * Injects the field of the element's `bpModel`, which then reads its model only once the directive's `ngOnInit` has run.
 * `search` is as in `require`: `^` looks upwards too, `^^` only upwards, and `?` gives `null` in place of an error.
 */
export function injectModel(search: `${'?' | ''}${'' | '^' | '^^'}` = ''): LinkedField {
  const model = inject(BpModel, { optional: true, self: !search.includes('^'), skipSelf: search.includes('^^') });
  if (model || search.includes('?')) return model?.lendField() ?? (null as never);
  throw misuse('find the field that a directive needs', 'there is none', 'Give the element [(bpModel)]');
}
