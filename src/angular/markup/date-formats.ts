// The text that each kind of date field holds.
import { firstThursdayOf, formatDate } from '../filters/date.js';
import type { Locale } from '../filters/locale.js';

const day = '(?<year>\\d{4,})-(?<month>\\d\\d)-(?<day>\\d\\d)';
const time = '(?<hour>\\d\\d):(?<minute>\\d\\d)(:(?<second>\\d\\d)(?<fraction>\\.\\d{1,3})?)?';

/** By the field's type. */
const kinds: Record<string, { format: string; pattern: string }> = {
  date: { format: 'yyyy-MM-dd', pattern: day },
  'datetime-local': { format: 'yyyy-MM-ddTHH:mm:ss.sss', pattern: `${day}T${time}` },
  time: { format: 'HH:mm:ss.sss', pattern: time },
  month: { format: 'yyyy-MM', pattern: '(?<year>\\d{4,})-(?<month>\\d\\d)' },
  week: { format: 'yyyy-Www', pattern: '(?<year>\\d{4,})-W(?<week>\\d\\d)' },
};

/** As a date shows between braces, which a limit may be. */
const jsonDate = /^"?(\d{4,}-\d\d-\d\dT[\d:]{8}\.\d+(Z|[+-]\d\d:\d\d))"?$/;

export const writeDate = (type: string, date: Date, locale: Locale): string =>
  formatDate(locale, date, kinds[type]?.format) as string;

/** What the text does not say comes from `base`, as the time of day does in a date field. */
export function readDate(type: string, text: string, base?: Date): Date | undefined {
  const parts = new RegExp(`^${kinds[type]?.pattern}$`).exec(text)?.groups;
  if (!parts) return undefined;
  const date = new Date(base ?? new Date(1970, 0, 1));
  // A part of the pattern that the text leaves out is 0.
  const part = (name: string, otherwise: number): number => (name in parts ? Number(parts[name] ?? 0) : otherwise);
  const year = part('year', date.getFullYear());
  const clock = [
    part('hour', date.getHours()),
    part('minute', date.getMinutes()),
    part('second', date.getSeconds()),
    Math.round(part('fraction', date.getMilliseconds() / 1000) * 1000),
  ] as const;
  if ('week' in parts) date.setFullYear(year, 0, firstThursdayOf(year).getDate() + (part('week', 1) - 1) * 7);
  else date.setFullYear(year, part('month', date.getMonth() + 1) - 1, part('day', date.getDate()));
  date.setHours(...clock);
  return date;
}

export function readLimit(type: string, limit: unknown): Date | undefined {
  if (typeof limit !== 'string') return limit instanceof Date ? limit : undefined;
  const exact = jsonDate.exec(limit)?.[1];
  return exact ? new Date(exact) : readDate(type, limit.replace(/^"(.*)"$/, '$1'));
}
