import { misuse } from '../common/misuse.js';
import { FIELDS, findVisible, namesOfField, squeeze, visibleText } from './visible.js';
import type { Field } from './visible.js';

const CLICKABLE = 'a, button, summary, label, [role=button], [role=tab], input[type=submit], input[type=button]';

const namesOfControl = (control: Element): string[] =>
  [visibleText([control]), ...['aria-label', 'title', 'value'].map((name) => control.getAttribute(name) ?? '')].filter(
    Boolean,
  );

function bySelector<T extends Element>(surfaces: Element[], selector: string): T | undefined {
  try {
    return findVisible<T>(surfaces, selector)[0];
  } catch {
    // Words are seldom a valid selector.
    return undefined;
  }
}

function find<T extends Element>(
  tried: string,
  surfaces: Element[],
  target: string,
  among: string,
  namesOf: (one: T) => string[],
): T {
  const candidates = findVisible<T>(surfaces, among);
  const found = candidates.find((one) => namesOf(one).includes(target)) ?? bySelector<T>(surfaces, target);
  if (found?.matches(':disabled')) throw misuse(`${tried} '${target}'`, 'it is disabled', 'Do first what enables it');
  if (found) return found;
  const known = [...new Set(candidates.flatMap((one) => namesOf(one).slice(0, 1)))].map((name) => `'${name}'`);
  const remedy = known.length ? `There is ${known.slice(0, 30).join(', ')}` : 'Check where the last move ended';
  throw misuse(`${tried} '${target}'`, 'nothing visible has that text or fits that selector', remedy);
}

export function click(surfaces: Element[], target: string): void {
  const control = find<HTMLElement>('click', surfaces, target, CLICKABLE, namesOfControl);
  control.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, composed: true, view: window }));
}

/** By the options' text, since each framework makes up its own values. */
function choose(select: HTMLSelectElement, target: string, wanted: string[]): void {
  const options = [...select.options];
  const missing = wanted.find((text) => !options.some((option) => squeeze(option.text) === text));
  if (missing !== undefined) {
    const known = options.map(({ text }) => `'${squeeze(text)}'`).join(', ');
    throw misuse(`fill '${target}'`, `it has no option '${missing}'`, `There is ${known}`);
  }
  for (const option of options) option.selected = wanted.includes(squeeze(option.text));
}

export type FieldValue = string | number | boolean | readonly string[];

export function fill(surfaces: Element[], target: string, value: FieldValue): void {
  const field = find<Field>('fill', surfaces, target, FIELDS, namesOfField);
  if (!field.matches(FIELDS)) throw misuse(`fill '${target}'`, 'it is no field', 'Aim at an input, select or textarea');
  if (field instanceof HTMLInputElement && ['checkbox', 'radio'].includes(field.type)) {
    if (typeof value !== 'boolean') throw misuse(`fill '${target}'`, `it is a ${field.type}`, 'Give true or false');
    if (field.checked !== value) field.click();
    return;
  }
  if (field instanceof HTMLSelectElement) choose(field, target, [value].flat().map(String));
  else field.value = String(value);
  for (const type of ['input', 'change', 'blur', 'focusout']) {
    field.dispatchEvent(new Event(type, { bubbles: type !== 'blur' }));
  }
}
