import { hasInterpolation, nodesIn, parseStateLink, splitInterpolation } from '../../../syntax/template/index.js';
import type { StateLink } from '../../../syntax/template/index.js';
import { parseIfExpression } from './parse.js';

export interface ComputedLink extends StateLink {
  /** Text with `{{ }}` that gives the state, and its params too unless `params` does. */
  computed?: string;
  /** The params have both `{{ }}` and expressions, so they can be read only with a scope. */
  isMixed?: boolean;
}

const isConstant = (source: string): boolean => {
  const body = parseIfExpression(source);
  return !!body && [...nodesIn(body)].every(({ type }) => /^(literal|object|array)$/.test(type));
};

/** Throws what `parseStateLink` throws. */
export function stateLinkOf(source: string): ComputedLink {
  if (!hasInterpolation(source)) return parseStateLink(source);
  // Digits stand for the braces, in as many places, so that their brackets do not count.
  const masked = splitInterpolation(source).map(({ type, value }) =>
    type === 'text' ? value : '1'.repeat(value.length + 4),
  );
  const { params = '' } = parseStateLink(masked.join(''));
  const start = masked.join('').lastIndexOf(params);
  if (!params) return { state: '', computed: source };
  if (hasInterpolation(source.slice(start))) return { state: '', computed: source, isMixed: !isConstant(params) };
  return { state: '', computed: source.slice(0, start).replace(/\(\s*$/, ''), params };
}
