// Whole attribute values and pairs of braces.
import { splitInterpolation } from '../../../syntax/template/index.js';
import type { Program } from '../../../syntax/template/index.js';
import { parseBinding, parseWithinLimits } from '../../analyse/template/parse.js';
import type { BoundExpression } from '../../analyse/template/parse.js';
import { NameResolver } from '../../decide/template/resolver.js';
import type { TemplateScope } from '../../decide/template/scopes.js';
import type { Lowering } from '../lowering.js';
import type { NgExpression, TextParts } from '../tree.js';
import { ExpressionLowering } from './expression.js';
import { call, isPrimitive, list, literal, property } from './value.js';
import type { NgValue } from './value.js';
import { held } from './guarded-calls.js';

/** `truth` is for conditions, `exact` where undefined must not turn null, and `list` for what is looped over. */
export type ValueNeed = 'value' | 'truth' | 'exact' | 'list';

export interface HandlerOptions {
  /** Angular cancels an event whose handler gives `false`, and here that would show. */
  mayCancel?: boolean;
  /** Statements have run before these, so what an `@if` found may no longer hold. */
  late?: boolean;
}

const givesTrue = (value: NgExpression): boolean =>
  value.type === 'assign' ? givesTrue(value.value) : value.type === 'literal' && value.value === true;

const isNeverFalse = (value: NgValue): boolean =>
  !!value.returnsNothing ||
  givesTrue(value) ||
  (!!value.kind && value.kind !== 'boolean' && value.kind !== 'primitive');

/** Lowers the sources that stand on one scope. `analyse/template/sites.ts` must know each of them. */
export class ScopeBindings {
  constructor(
    readonly lowering: Lowering,
    readonly scope: TemplateScope,
  ) {}

  /** For a part of a binding. */
  expressions(inHandler = false): ExpressionLowering {
    return new ExpressionLowering(this.lowering, new NameResolver(this.scope, inHandler));
  }

  value(source: string | BoundExpression, need: ValueNeed = 'value'): NgValue {
    const { node, oneTime } = typeof source === 'string' ? parseBinding(source) : source;
    const isOnce = oneTime && node.type !== 'literal';
    const guards = { any: false };
    const lower = new ExpressionLowering(this.lowering, new NameResolver(this.scope, false), guards);
    const bare = need === 'truth' && !isOnce ? lower.condition(node) : lower.value(node, isOnce || need === 'exact');
    const value = guards.any ? held(bare, this.lowering) : bare;
    if (!isOnce) return value;
    const mode = node.type === 'array' || node.type === 'object' ? 'parts' : need === 'list' ? 'copy' : undefined;
    return { ...this.lowering.pipe(value, 'bpOnce', ...(mode ? [literal(mode)] : [])), kind: value.kind };
  }

  /** As `{{ }}` shows it. */
  shown(source: string): NgValue {
    const value = this.value(source);
    return isPrimitive(value) ? value : this.lowering.pipe(value, 'bpText');
  }

  /** Text that may have `{{ }}`. */
  text(source: string): TextParts {
    return splitInterpolation(source).map(({ type, value }) => (type === 'text' ? value : this.shown(value)));
  }

  /** Such text as one value. With `whole`, it is null while any part is undefined, as for `ng-src`. */
  joined(source: string, whole = false): NgValue {
    const parts = splitInterpolation(source).map(({ type, value }) =>
      type === 'text' ? literal(value) : whole ? this.value(value, 'exact') : this.shown(value),
    );
    const [only = literal('')] = parts;
    const text = { kind: 'string', sure: true } as const;
    if (parts.length < 2 && only.kind === 'string' && only.sure) return only;
    if (whole) return this.lowering.pipe(list(parts), 'bpJoin');
    if (parts.length < 2 && only.type === 'pipe' && only.name === 'bpText') return { ...only, ...text };
    return call(property(list(parts), 'join'), [literal('')], text);
  }

  statements(source: string | Program, { mayCancel, late }: HandlerOptions = {}): NgExpression[] {
    const names = new NameResolver(this.scope, true);
    return (typeof source === 'string' ? parseWithinLimits(source) : source).body.map((node, index, { length }) => {
      const value = new ExpressionLowering(this.lowering, index || late ? names.withoutGuards() : names).value(node);
      const cancels = mayCancel && index === length - 1 && !isNeverFalse(value);
      return cancels ? { type: 'unary', operator: 'void', operand: value } : value;
    });
  }

  /** What `ng-model` or a form's name assigns to. */
  target(source: string): NgValue {
    return this.expressions(true).target(parseBinding(source).node);
  }
}
