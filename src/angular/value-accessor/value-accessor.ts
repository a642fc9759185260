import { Directive, inject, input } from '@angular/core';
import type { OnChanges, OnInit } from '@angular/core';
import { NG_VALUE_ACCESSOR } from '@angular/forms';
import { Handlers } from '../events/handlers.js';
import { BpModel } from '../forms/model.js';

/** Import it beside `BpModel`, and `[(bpModel)]` drives any control that is a `ControlValueAccessor`. */
@Directive({ selector: '[bpModel]' })
export class BpValueAccessor implements OnInit, OnChanges {
  readonly bpDisabled = input<unknown>();

  private readonly accessor = inject(NG_VALUE_ACCESSOR, { self: true, optional: true })?.at(-1);
  private readonly field = this.accessor && inject(BpModel, { self: true }).handOverField();
  private readonly handlers = inject(Handlers);

  ngOnInit(): void {
    const { accessor, field, handlers } = this;
    if (!accessor || !field) return;
    let isWriting = false;
    field.$isEmpty = (value) => value == null || value === '' || (Array.isArray(value) && !value.length);
    field.$render = () => {
      // Some controls report what they are given as a change, which would make the field dirty.
      isWriting = true;
      try {
        accessor.writeValue(field.$viewValue ?? null);
      } finally {
        isWriting = false;
      }
    };
    accessor.registerOnChange((value: unknown) => isWriting || handlers.apply(() => field.$setViewValue(value)));
    accessor.registerOnTouched(() => field.$touched || handlers.apply(() => field.$setTouched()));
  }

  ngOnChanges(): void {
    this.accessor?.setDisabledState?.(!!this.bpDisabled());
  }
}
