import type { Control } from './controls.js';
import { pick } from './random.js';

type Field = NonNullable<Control['field']>;

const BY_TYPE: Record<string, string> = {
  email: 'ada@example.com',
  url: 'https://example.com/a',
  tel: '5550100123',
  password: 'Kettle-7-lantern',
  date: '2021-03-04',
  'datetime-local': '2021-03-04T05:06',
  time: '05:06',
  month: '2021-03',
  week: '2021-W09',
  color: '#336699',
};
/** Tried in turn against a field's pattern. */
const SAMPLES = [
  'sample',
  'Sample',
  'SAMPLE',
  '12345',
  '1234',
  '123',
  '1',
  'AB123',
  'ab-12',
  '2021-03-04',
  ...Object.values(BY_TYPE),
];

const numberOf = (text: string | undefined): number | undefined => (text && isFinite(+text) ? +text : undefined);

function fits(pattern: string, text: string): boolean {
  try {
    const literal = /^\/(.*)\/(\w*)$/.exec(pattern);
    return (literal ? new RegExp(literal[1] ?? '', literal[2]) : new RegExp(`^(?:${pattern})$`)).test(text);
  } catch {
    return false;
  }
}

/** A value that the field should accept, and that differs from the one it has. */
export function validValue(field: Field, words: string[], chance: number): string {
  const { type, pattern, value } = field;
  if (type === 'number' || type === 'range') {
    const [min, max] = [numberOf(field['min']) ?? -Infinity, numberOf(field['max']) ?? Infinity];
    const choices = [2, 3, min + 1, min, max].filter((one) => isFinite(one) && one >= min && one <= max);
    return String(choices.find((one) => String(one) !== value) ?? value);
  }
  const byKind = BY_TYPE[type] ?? (/e-?mail/i.test(field['name'] ?? '') ? BY_TYPE['email'] : undefined);
  const [shortest, longest] = [numberOf(field['minlength']) ?? 0, numberOf(field['maxlength'])];
  const word = pick(words, chance) ?? 'sample';
  const choices = [byKind ?? word, ...SAMPLES].map((one) => one.padEnd(shortest, one).slice(0, longest));
  return choices.find((one) => one !== value && (!pattern || fits(pattern, one))) ?? word;
}

/** A value that the field should refuse. One with no limit that can be read is emptied. */
export function invalidValue(field: Field): string {
  const [min, max, shortest] = [field['min'], field['max'], field['minlength']].map(numberOf);
  if (field.type === 'email' || field.type === 'url') return 'not valid';
  if (field.type === 'number') return String(max === undefined ? (min ?? 0) - 1 : max + 1);
  if (shortest && shortest > 1) return 'x'.repeat(shortest - 1);
  return field['pattern'] && !fits(field['pattern'], '?! ?') ? '?! ?' : '';
}
