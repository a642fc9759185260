import { isBefore } from '../template/angularjs.js';
import { copy } from '../values/copy.js';
import { equals } from '../values/equals.js';
import type { Field } from './field.js';
import type { Listen } from './inputs.js';

/** What each `<option [bpValue]>` stands for. Any other option stands for its text value. */
export const optionValues = new WeakMap<HTMLOptionElement, unknown>();

const valueOf = (option: HTMLOptionElement): unknown =>
  optionValues.has(option) ? optionValues.get(option) : (option.getAttribute('value') ?? option.textContent);

export const givesText = (option: HTMLOptionElement): boolean => isBefore(6) && option.hasAttribute('bpWritten');

const pickedValueOf = (option: HTMLOptionElement): unknown => (givesText(option) ? option.value : valueOf(option));

/** The part of a value that `path`, such as `owner.id`, names. */
export const keyAt = (path: string, value: unknown): string =>
  String(path.split('.').reduce((part, name) => (part as Record<string, unknown> | undefined)?.[name], value));

/** Joins a field to a `<select>`. It gives the task to run once the options have been rendered, at each check. */
export function connectSelect(
  field: Field,
  element: HTMLSelectElement,
  trackBy: () => string,
  listen: Listen,
): () => void {
  /** Shown while the model is none of the options, lest the first one seem chosen. */
  const blank = new Option('', '?');
  let knownValues: unknown[] = [];

  const realOptions = (): HTMLOptionElement[] => [...element.options].filter((option) => option !== blank);
  const keyOf = (value: unknown): unknown => (trackBy() && value != null ? keyAt(trackBy(), value) : value);
  const wanted = (): unknown[] => (!element.multiple ? [field.$viewValue] : [field.$viewValue ?? []].flat());

  function read(): unknown {
    const chosen = [...element.selectedOptions]
      .filter((option) => option !== blank && !option.disabled)
      .map(pickedValueOf);
    // With a key, the model gets a copy, so that editing it leaves the options alone.
    const values = trackBy() ? copy(chosen) : chosen;
    return element.multiple ? values : values.length ? values[0] : null;
  }

  function show(options: HTMLOptionElement[]): void {
    const keys = wanted().map(keyOf);
    const isWanted = (option: HTMLOptionElement): boolean =>
      keys.includes(keyOf(valueOf(option))) || (givesText(option) && keys.includes(option.value));
    if (element.multiple) {
      for (const option of options) if (option.selected !== isWanted(option)) option.selected = !option.selected;
      return;
    }
    const current = element.options[element.selectedIndex];
    const takesEmpty = field.$viewValue == null || (isBefore(6) && options.some((option) => optionValues.has(option)));
    const chosen =
      (current && current !== blank && isWanted(current) ? current : options.find(isWanted)) ??
      (takesEmpty ? options.find((option) => option.value === '') : undefined) ??
      blank;
    if (chosen !== blank) blank.remove();
    else if (element.firstChild !== blank) element.prepend(blank);
    if (!chosen.selected) chosen.selected = true;
  }

  /** Whether an option that the model had chosen has gone, or has changed under its key. */
  function lostChoice(values: unknown[]): boolean {
    const keys = wanted().map(keyOf);
    const chosenOf = (all: unknown[]): unknown[] =>
      all.filter((value) => !field.$isEmpty(element.multiple ? [value] : value) && keys.includes(keyOf(value)));
    const [before, now] = [chosenOf(knownValues), chosenOf(values)];
    const same = trackBy() ? equals : Object.is;
    return before.some((value) => !now.some((other) => same(value, other)));
  }

  listen('change', () => {
    const value = read();
    blank.remove();
    field.$setViewValue(value);
  });
  if (element.multiple) field.$isEmpty = (values) => !(values as unknown[] | undefined)?.length;
  field.$render = () => show(realOptions());

  return () => {
    const options = realOptions();
    // Before 1.6, only `ng-options` cleared the model when its choice went.
    const values = options
      .filter((option) => (optionValues.has(option) && !givesText(option)) || !isBefore(6))
      .map(valueOf);
    const changed = values.length !== knownValues.length || values.some((value, at) => value !== knownValues[at]);
    const lost = changed && lostChoice(values);
    knownValues = values;
    show(options);
    if (!lost) return;
    field.$setViewValue(!element.multiple && !element.value ? null : read());
    show(options);
  };
}
