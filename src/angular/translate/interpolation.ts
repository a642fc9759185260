import { Injectable, inject } from '@angular/core';
import { injectFilters } from '../filters/built-in.js';
import { textOf } from '../template/text-pipes.js';
import { compileExpression } from './expression.js';
import type { Evaluate } from './expression.js';
import { injectSanitizing } from './sanitizing.js';
import type { SanitizeStrategy } from './sanitizing.js';
import { TranslateSettings } from './settings.js';

/** Fills in the `{{ }}` of a translation, with AngularJS absent. */
@Injectable({ providedIn: 'root' })
export class Interpolation {
  private readonly settings = inject(TranslateSettings);
  private readonly sanitize = injectSanitizing();
  private readonly filters = injectFilters();
  private readonly compiled = new Map<string, Evaluate>();

  evaluate(source: string, names: unknown): unknown {
    const evaluate = this.compiled.get(source) ?? compileExpression(source, this.filters);
    this.compiled.set(source, evaluate);
    return evaluate(names);
  }

  fill(text: unknown, values: unknown, strategy: SanitizeStrategy = this.settings.given.strategy): string {
    if (typeof text !== 'string') return typeof text === 'number' ? String(text) : '';
    const names = this.sanitize(strategy, values ?? {}, 'params');
    const filled = text.replace(/\{\{(.*?)\}\}/gs, (_all, source: string) => textOf(this.evaluate(source, names)));
    return this.sanitize(strategy, filled, 'text') as string;
  }
}
