import { isDataRecord, Unknown } from './data.js';
import type { Data } from './data.js';

const opensUp = /public|anonymous|guest|skip|free|(^|\.)no[A-Z_]|not?(Auth|Login)|unauth|unprotected/i;

/** Whether an access rule keeps anyone out. Under a key such as `public`, it is `false` that does. */
export function restricts(key: string, rule: Data): boolean {
  if (typeof rule === 'boolean') return rule !== opensUp.test(key);
  if (Array.isArray(rule)) return rule.length > 0;
  if (!isDataRecord(rule)) return Boolean(rule);
  return Object.entries(rule).some(([name, part]) => name === 'signedIn' || restricts(name, part));
}

/** A rule as it would be written in code. */
export function ruleText(rule: Data): string {
  if (rule instanceof Unknown) return rule.text;
  if (Array.isArray(rule)) return `[${rule.map(ruleText).join(', ')}]`;
  if (!isDataRecord(rule)) return typeof rule === 'string' ? `'${rule}'` : String(rule);
  const entries = Object.entries(rule).map(([key, value]) => `${key}: ${ruleText(value)}`);
  return entries.length ? `{ ${entries.join(', ')} }` : '{}';
}
