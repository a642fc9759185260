// Turns the inputs and outputs of a mapping into the bindings of a twin.
import type { DirectiveMapping } from '../../../config/mapping-types.js';
import { directiveKey } from '../../../syntax/template/index.js';
import type { TwinBinding } from '../twin.js';

/** A mapping may spell a name as a template does, or as AngularJS's code does. */
export const keyOfName = (name: string): string => (/[-:_]/.test(name) ? directiveKey(name) : name);

export const inLongForm = <Long extends { name: string }>(given: string | Long): Partial<Long> & { name: string } =>
  typeof given === 'string' ? ({ name: given } as Long) : given;

export const givenBinding = (name: string, mode: TwinBinding['mode'], given: string): TwinBinding => ({
  attribute: '',
  name,
  mode,
  given,
});

export function bindingsOf({
  inputs = {},
  outputs = {},
  constants = {},
  ignored = [],
}: Pick<DirectiveMapping, 'inputs' | 'outputs' | 'constants' | 'ignored'>): TwinBinding[] {
  return [
    ...Object.entries(inputs).map(([attribute, input]): TwinBinding => {
      const { name, as: mode = 'value', locals } = inLongForm(input);
      return { attribute: keyOfName(attribute), name, mode, locals };
    }),
    ...Object.entries(outputs).map(([attribute, output]): TwinBinding => ({
      attribute: keyOfName(attribute),
      mode: 'event',
      ...inLongForm(output),
    })),
    ...Object.entries(constants).map(([name, value]) => givenBinding(name, 'value', JSON.stringify(value))),
    ...ignored.map((name): TwinBinding => ({ attribute: keyOfName(name), name, mode: 'dropped' })),
  ];
}
