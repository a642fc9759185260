import { SecurityContext, inject } from '@angular/core';
import { DomSanitizer } from '@angular/platform-browser';
import { misuse } from '../../common/misuse.js';

type Step = (value: unknown, mode: 'params' | 'text') => unknown;

/** What `useSanitizeValueStrategy` takes. */
export type SanitizeStrategy = string | Step | readonly (string | Step)[] | null;

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\u00a0': '&nbsp;' };

const escape = (text: unknown): string =>
  String(text ?? '').replace(/[&<>\u00a0]/g, (sign) => entities[sign] as string);

/** A function's result could not be cleaned, so functions are left out. */
function cleaned(value: unknown, clean: (text: unknown) => string, around: unknown[] = []): unknown {
  if (typeof value !== 'object' || !value) return typeof value === 'string' ? clean(value) : value;
  if (around.includes(value))
    throw misuse('sanitise the values of a translation', 'they contain themselves', 'Give it only what it shows');
  const entries = Object.entries(value)
    .filter(([, inner]) => typeof inner !== 'function')
    .map(([key, inner]) => [key, cleaned(inner, clean, [...around, value])]);
  return Object.assign(Array.isArray(value) ? [] : {}, Object.fromEntries(entries));
}

const onText =
  (clean: (text: unknown) => string): Step =>
  (value, mode) =>
    mode === 'text' ? clean(value) : value;

const onParams =
  (clean: (text: unknown) => string): Step =>
  (value, mode) =>
    mode === 'params' ? cleaned(value, clean) : value;

export function injectSanitizing(): (strategy: SanitizeStrategy, ...given: Parameters<Step>) => unknown {
  const sanitizer = inject(DomSanitizer);
  const sanitize = (text: unknown): string => sanitizer.sanitize(SecurityContext.HTML, String(text)) ?? '';
  const steps = new Map([
    ['escape', onText(escape)],
    ['sanitize', onText(sanitize)],
    ['sanitizeParameters', onParams(sanitize)],
    // The last two marked markup as trusted, which nothing here does.
    ...['escapeParameters', 'escaped', 'sce', 'sceParameters'].map((name) => [name, onParams(escape)] as const),
  ]);
  function stepOf(given: string | Step): Step {
    const step = typeof given === 'string' ? steps.get(given) : given;
    if (step) return step;
    throw misuse(`sanitise with '${given as string}'`, 'it is not known', `Use one of ${[...steps.keys()].join(', ')}`);
  }
  return (strategy, value, mode) => [strategy ?? []].flat().reduce((now, step) => stepOf(step)(now, mode), value);
}
