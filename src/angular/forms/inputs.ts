import type { LegacyEvent } from '../events/nodes.js';
import { isBefore } from '../template/angularjs.js';
import { equals } from '../values/equals.js';
import type { Field } from './field.js';
import { isEmail, isUrl } from './rules.js';

/** Listens on a field's element for as long as the field lasts. */
export type Listen = (type: string, listener: (event: LegacyEvent) => unknown) => void;

/** What the template says of a field beyond its attributes. Each is read when it is needed. */
export interface FieldSettings {
  listen: Listen;
  trims(): boolean;
  /** A radio button's value. */
  value(): unknown;
  trueValue(): unknown;
  falseValue(): unknown;
}

/** Joins a field to its element. It may give a task to run at each check. */
type Connect = (field: Field, element: HTMLInputElement, settings: FieldSettings) => (() => void) | void;

const connectText: Connect = (field, element, { listen, trims }) => {
  let composing = false;
  function read({ type }: Event): void {
    if (composing) return;
    const value = trims() && element.type !== 'password' ? element.value.trim() : element.value;
    if (value !== field.$viewValue || (!value && element.type === 'number')) field.$setViewValue(value, type);
  }
  // Android's keyboards compose every word, so there the model would lag behind the typing.
  listen('compositionstart', () => (composing = !/android/i.test(navigator.userAgent)));
  listen('compositionend', (event) => ((composing = false), read(event)));
  listen('input', read);
  listen('change', read);

  field.$formatters.push((value) => (field.$isEmpty(value) ? value : String(value)));
  field.$render = () => {
    const text = field.$isEmpty(field.$viewValue) ? '' : (field.$viewValue as string);
    if (element.value !== text) element.value = text;
  };
};

const connectNumber: Connect = (field, element, settings) => {
  connectText(field, element, settings);
  field.$$parserName = 'number';
  field.$parsers.push((text) => (element.validity.badInput ? undefined : field.$isEmpty(text) ? null : Number(text)));
};

const connectChecked =
  (key: string, isValid: (text: string) => boolean): Connect =>
  (field, element, settings) => {
    connectText(field, element, settings);
    field.$validators[key] = (model, view) => field.$isEmpty(model || view) || isValid(String(model || view));
  };

/** Before 1.7 the model had changed by the time that an `ng-click` on the same element ran. */
const choiceEvent = (): string => (isBefore(7) ? 'click' : 'change');

const connectCheckbox: Connect = (field, element, { listen, trueValue, falseValue }) => {
  listen(choiceEvent(), ({ type }) => field.$setViewValue(element.checked, type));
  field.$isEmpty = (checked) => checked === false;
  field.$formatters.push((value) => equals(value, trueValue()));
  field.$parsers.push((checked) => (checked ? trueValue() : falseValue()));
  field.$render = () => (element.checked = !!field.$viewValue);
};

const connectRadio: Connect = (field, element, settings) => {
  let value: unknown;
  settings.listen(choiceEvent(), ({ type }) => element.checked && field.$setViewValue(value, type));
  // eslint-disable-next-line eqeqeq -- Before 1.6, the model 1 checked the button whose value is '1'.
  field.$render = () => (element.checked = isBefore(6) ? value == field.$viewValue : value === field.$viewValue);
  return () => {
    const given = settings.value();
    const now = typeof given === 'string' && settings.trims() ? given.trim() : given;
    if (now === value) return;
    value = now;
    field.$render();
  };
};

const byType: Record<string, Connect> = {
  number: connectNumber,
  email: connectChecked('email', isEmail),
  url: connectChecked('url', isUrl),
  checkbox: connectCheckbox,
  radio: connectRadio,
  hidden: () => undefined,
  file: () => undefined,
};

export const connectInput: Connect = (field, element, settings) =>
  (byType[element.type] ?? connectText)(field, element, settings);
