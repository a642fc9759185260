// Angular's `number` and `currency` take other arguments, throw on text that is no number, and have other locale data.
import { isBefore } from '../template/angularjs.js';
import type { Locale, NumberPattern } from './locale.js';

/** A number with more digits before its point is written with an exponent. */
const mostWholeDigits = 22;

interface Digits {
  whole: string;
  fraction: string;
  exponent: string;
}

/** Rounds the decimal digits, half up. `toFixed` rounds the binary value, and so makes 1.00 of 1.005. */
function digitsOf(size: number, wanted: unknown, { minFrac, maxFrac }: NumberPattern): Digits {
  const [mantissa = '', power] = size.toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const isHuge = Number(power) >= mostWholeDigits;
  const point = isHuge ? 1 : Number(power) + 1;
  const places = wanted === undefined ? Math.min(Math.max(minFrac, digits.length - point), maxFrac) : Number(wanted);
  if (Number.isNaN(places)) throw new RangeError(`A number cannot have '${String(wanted)}' decimal places.`);
  const kept = point + Math.trunc(places);
  const truncated = kept > 0 ? digits.padEnd(kept, '0').slice(0, kept) : '0';
  const rounded = BigInt(truncated) + BigInt((digits[kept] ?? '0') >= '5');
  const exponent = isHuge ? `e${power}` : '';
  if (places < 1) return { whole: String(rounded * 10n ** BigInt(point - kept)), fraction: '', exponent };
  const text = String(rounded).padStart(places + 1, '0');
  return { whole: text.slice(0, -places), fraction: text.slice(-places), exponent };
}

function groupsOf(whole: string, { lgSize, gSize }: NumberPattern): string[] {
  const groups: string[] = [];
  for (let end = whole.length, size = lgSize; end > 0; end -= size, size = gSize)
    groups.unshift(whole.slice(Math.max(0, end - size), end));
  return groups;
}

function write(value: unknown, places: unknown, pattern: NumberPattern, { NUMBER_FORMATS: marks }: Locale): string {
  const number = typeof value === 'string' || typeof value === 'number' ? Number(value) : NaN;
  if (Number.isNaN(number)) return '';
  const signed = (text: string, isZero = false): string =>
    number < 0 && !isZero ? pattern.negPre + text + pattern.negSuf : pattern.posPre + text + pattern.posSuf;
  if (!Number.isFinite(number)) return signed('∞');
  const { whole, fraction, exponent } = digitsOf(Math.abs(number), places, pattern);
  const text = groupsOf(whole, pattern).join(marks.GROUP_SEP) + (fraction && marks.DECIMAL_SEP + fraction) + exponent;
  return signed(text, !/[1-9]/.test(whole + fraction));
}

/** AngularJS's `number` filter. */
export const formatNumber = (locale: Locale, value: unknown, places?: unknown): string | null | undefined =>
  value == null ? value : write(value, places, locale.NUMBER_FORMATS.PATTERNS[0] as NumberPattern, locale);

/** AngularJS's `currency` filter. */
export function formatCurrency(
  locale: Locale,
  amount: unknown,
  symbol: unknown = locale.NUMBER_FORMATS.CURRENCY_SYM,
  places?: unknown,
): string | null | undefined {
  if (amount == null) return amount;
  const pattern = locale.NUMBER_FORMATS.PATTERNS[1] as NumberPattern;
  const text = write(amount, places === undefined ? pattern.maxFrac : places, pattern, locale);
  return text.replace(symbol || isBefore(6) ? /¤/g : /\s*¤\s*/g, String(symbol));
}
