// Angular's `date` has other tokens and locale data, reads more kinds of text, and throws on what it cannot read.
import type { Locale } from './locale.js';
import { isDate } from '../values/kinds.js';

/** As in `2020-01-15T09:30:00.5+01:00`. All from the `T` on may be missing, and so may the dashes and colons. */
const isoDate =
  /^(?<year>\d{4})-?(?<month>\d\d)-?(?<day>\d\d)(T(?<hour>\d\d)(:?(?<minute>\d\d)(:?(?<second>\d\d)(?<fraction>\.\d+)?)?)?(?<zone>Z|[+-]\d\d:?\d\d)?)?$/;

/** A quoted text, a run of one letter that may have a meaning, or a run of other characters. */
const formatParts = /'(?:''|[^'])*'|([yMLdHhmsEwG])\1*|[aZ]|[^yMLdHhmsEwGaZ']+/g;

const week = 7 * 24 * 60 * 60 * 1000;

/** The minutes by which a zone such as `UTC`, `EST` or `+04:30` is behind UTC. An unknown one is the browser's. */
export function offsetOfZone(zone: string, date: Date): number {
  const epoch = Date.parse(`Jan 01, 1970 00:00:00 ${zone.replaceAll(':', '')}`);
  return Number.isNaN(epoch) ? date.getTimezoneOffset() : epoch / 60_000;
}

export function minutesLater(date: Date, minutes: number): Date {
  const later = new Date(date);
  later.setMinutes(later.getMinutes() + minutes);
  return later;
}

function parseIso(text: string): Date | undefined {
  const parts = isoDate.exec(text)?.groups;
  if (!parts) return undefined;
  const [year = 0, month = 0, day, hour = 0, minute = 0, second, fraction = 0] =
    'year month day hour minute second fraction'.split(' ').map((name) => Number(parts[name] ?? 0));
  const { zone } = parts;
  const hasOffset = zone && zone !== 'Z';
  const [hoursAhead, minutesAhead] = hasOffset ? [Number(zone.slice(0, 3)), Number(zone[0] + zone.slice(-2))] : [0, 0];
  const date = new Date(0);
  date[zone ? 'setUTCFullYear' : 'setFullYear'](year, month - 1, day);
  date[zone ? 'setUTCHours' : 'setHours'](
    hour - hoursAhead,
    minute - minutesAhead,
    second,
    Math.round(fraction * 1000),
  );
  return date;
}

const padded = (number: number, length: number): string =>
  (number < 0 ? '-' : '') + String(Math.abs(number)).padStart(length, '0');

export const firstThursdayOf = (year: number): Date =>
  new Date(year, 0, 1 + ((11 - new Date(year, 0, 1).getDay()) % 7));

/** Weeks start on Sunday, and those before the year's first Thursday are week 0. */
function weekOf(date: Date): number {
  const thursday = new Date(date.getFullYear(), date.getMonth(), date.getDate() + 4 - date.getDay());
  return 1 + Math.round((thursday.getTime() - firstThursdayOf(date.getFullYear()).getTime()) / week);
}

function fieldsOf(date: Date, offset: number, names: Locale['DATETIME_FORMATS']): Map<string, string | undefined> {
  const [month, era] = [date.getMonth(), Number(date.getFullYear() > 0)];
  const year = era ? date.getFullYear() : 1 - date.getFullYear();
  const counts = {
    M: month + 1,
    d: date.getDate(),
    H: date.getHours(),
    h: date.getHours() % 12 || 12,
    m: date.getMinutes(),
    s: date.getSeconds(),
    w: weekOf(date),
  };
  const fields = new Map(
    Object.entries({
      y: String(year),
      yy: padded(year % 100, 2),
      yyyy: padded(year, 4),
      MMM: names.SHORTMONTH[month],
      MMMM: names.MONTH[month],
      // Older locale files have neither these nor the eras.
      LLLL: names.STANDALONEMONTH?.[month],
      GGGG: names.ERANAMES?.[era],
      EEE: names.SHORTDAY[date.getDay()],
      EEEE: names.DAY[date.getDay()],
      sss: padded(date.getMilliseconds(), 3),
      a: names.AMPMS[Number(date.getHours() >= 12)],
      Z: (offset > 0 ? '' : '+') + padded(Math.trunc(-offset / 60), 2) + padded(Math.abs(offset % 60), 2),
    }),
  );
  for (const token of ['G', 'GG', 'GGG']) fields.set(token, names.ERAS?.[era]);
  for (const [letter, count] of Object.entries(counts))
    fields.set(letter, String(count)).set(letter + letter, padded(count, 2));
  return fields;
}

const unquoted = (part: string): string => (part === "''" ? "'" : part.replace(/^'|'$/g, '').replaceAll("''", "'"));

function dateOf(value: unknown): unknown {
  if (typeof value === 'number') return new Date(value);
  if (typeof value !== 'string') return value;
  return /^-?\d+$/.test(value) ? new Date(Number(value)) : (parseIso(value) ?? value);
}

/** AngularJS's `date` filter. It hands back what it cannot read as a date. */
export function formatDate(locale: Locale, value: unknown, format?: unknown, zone?: unknown): unknown {
  const date = dateOf(value);
  if (!isDate(date) || Number.isNaN(date.getTime())) return date;
  const names = locale.DATETIME_FORMATS;
  const wanted = String(format || 'mediumDate');
  const offset = zone ? offsetOfZone(zone as string, date) : date.getTimezoneOffset();
  const fields = fieldsOf(zone ? minutesLater(date, date.getTimezoneOffset() - offset) : date, offset, names);
  const parts = String(names[wanted] || wanted).match(formatParts) ?? [];
  return parts.map((part) => fields.get(part) ?? unquoted(part)).join('');
}
