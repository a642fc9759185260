/* eslint-disable @typescript-eslint/no-explicit-any -- Params and options are untyped in a converted template. */
import { Pipe, inject } from '@angular/core';
import type { PipeTransform } from '@angular/core';
import { misuse } from '../../common/misuse.js';
import type { Params } from '../../permits/rule.js';
import { REPORT_ERROR } from '../place/root-scope.js';
import { LinkPhase } from '../template/link-phase.js';
import { copy } from '../values/copy.js';
import { equals } from '../values/equals.js';

export interface LinkTarget {
  state: string;
  params?: Params;
}

/** A quoted text, a key with no quotes, or a comma that ends a list. */
const notJson = /"(?:\\.|[^"\\])*"|'((?:\\.|[^'\\])*)'|([\w$]+)(?=\s*:)|,(?=\s*[}\]])/g;

const asJson = (literal: string): string =>
  literal.replace(notJson, (found: string, text?: string, key?: string) => {
    if (text !== undefined) return `"${text.replace(/\\.|"/g, (one) => ({ "\\'": "'", '"': '\\"' })[one] ?? one)}"`;
    return key ? `"${key}"` : found === ',' ? '' : found;
  });

/**
 * `@let link = item.target | bpTarget` reads text such as `orders` or `order({ id: 7 })`. As with `ui-sref`, only the
 * first text counts.
 */
@Pipe({ name: 'bpTarget', pure: false })
export class BpTarget implements PipeTransform {
  private readonly isEarly = inject(LinkPhase).earliness();
  private readonly report = inject(REPORT_ERROR);
  private target: LinkTarget | undefined;

  transform(text: string): LinkTarget {
    return this.isEarly() ? { state: '' } : (this.target ??= this.read(text.trim()));
  }

  private read(text: string): LinkTarget {
    const [, state = '', inBrackets, bare] = /^([^({]*?)\s*(?:\((.*)\)|(\{.*\}))?$/s.exec(text) ?? [text, text];
    const params = (inBrackets ?? bare)?.trim();
    try {
      return { state, params: params ? (JSON.parse(asJson(params)) as Params) : undefined };
    } catch {
      this.report(misuse(`link to '${text}'`, 'its params are more than plain values', 'Bind them with [bpParams]'));
      return { state };
    }
  }
}

/** Gives a new copy of an object whenever anything in it has changed, so that an input sees the change. */
@Pipe({ name: 'bpFresh', pure: false })
export class BpFresh implements PipeTransform {
  private seen: unknown;
  private given: object | undefined;

  transform(value: unknown): any {
    if (this.given && equals(value, this.seen)) return this.given;
    this.seen = copy(value);
    return (this.given = { ...(value as object) });
  }
}
