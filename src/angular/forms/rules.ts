import { isBefore } from '../template/angularjs.js';
import type { Field } from './field.js';

/** Whether a field's text, which is not empty, keeps to a limit. */
type Rule = (text: string, limit: unknown, limits: Limits) => boolean;

export type RuleName = 'minlength' | 'maxlength' | 'pattern' | 'min' | 'max' | 'step';
export type Limits = Partial<Record<RuleName | 'required', unknown>>;

const numberOf = (limit: unknown): number => parseFloat(limit as string);

/** As in AngularJS, anything with a `test` method will do. */
function patternOf(limit: unknown): Pick<RegExp, 'test'> {
  if (typeof (limit as RegExp).test === 'function') return limit as RegExp;
  const [, source, flags] = /^\/(.+)\/([a-z]*)$/.exec(String(limit)) ?? [];
  return source ? new RegExp(source, flags) : new RegExp(`^${String(limit)}$`);
}

// A limit that is no number makes each comparison false, and so refuses nothing.
const rules: Record<RuleName, Rule> = {
  minlength: (text, limit) => !(text.length < numberOf(limit)),
  maxlength: (text, limit) => !(numberOf(limit) >= 0 && text.length > numberOf(limit)),
  pattern: (text, limit) => !limit || patternOf(limit).test(text),
  min: (text, limit) => !(Number(text) < numberOf(limit)),
  max: (text, limit) => !(Number(text) > numberOf(limit)),
  step(text, limit, { min }) {
    const steps = (Number(text) - (numberOf(min) || 0)) / numberOf(limit);
    return !(Math.abs(steps - Math.round(steps)) > 1e-7);
  },
};

export function ruleNamesFor(type: string): RuleName[] {
  const forAll: RuleName[] = ['minlength', 'maxlength', 'pattern'];
  return type !== 'number' ? forAll : isBefore(6) ? [...forAll, 'min', 'max'] : [...forAll, 'min', 'max', 'step'];
}

/** Adds a check that follows `limits[name]`. */
export function addRule(field: Field, name: keyof Limits, limits: Limits): void {
  field.$validators[name] ??=
    name === 'required'
      ? (_model, view) => !limits.required || !field.$isEmpty(view)
      : (_model, view) => field.$isEmpty(view) || rules[name](view as string, limits[name], limits);
}

/** As AngularJS judges it, which is stricter about dots and lengths than the browser is. */
export function isEmail(text: string): boolean {
  const [mailbox = '', domain = '', ...more] = text.split('@');
  const isAtom = (atom: string): boolean => /^[\w!#$%&'*+/=?^`{|}~-]+$/.test(atom);
  const isLabel = (label: string): boolean => /^(?!-)[a-z\d-]{1,63}$/i.test(label) && !label.endsWith('-');
  const fits = !more.length && text.length <= 254 && mailbox.length <= 64;
  return fits && mailbox.split('.').every(isAtom) && domain.split('.').every(isLabel);
}

/** As AngularJS judges it: a scheme, then a host with an optional user and port, then anything. */
export function isUrl(text: string): boolean {
  const rest = /^[a-z][a-z\d.+-]*:(.*)$/i.exec(text)?.[1];
  return !!rest && /^\/*([^:@]+(:[^@]+)?@)?(\[[\da-f:]+\]|[^\s:/?#]+)(:\d+)?($|[/?#])/i.test(rest);
}
