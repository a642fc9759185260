import { isDataRecord } from '../data.js';
import type { Data } from '../data.js';
import type { Param } from '../app.js';

const braced = String.raw`\{([\w[\].-]+)(?::\s*((?:[^{}\\]|\\.|\{(?:[^{}\\]|\\.)*\})+))?\}`;
const token = new RegExp(String.raw`${braced}|[:*]([\w[\]]+)|[?&]:?([\w[\].-]*)`, 'g');

/** The params of a state's own URL and of its `params` key. */
export function readParams(url: string | null, config: Data): Param[] {
  const params = new Map<string, Param>();
  let place: Param['in'] = 'path';
  for (const [text, inBraces, type, inPath, inQuery] of (url ?? '').matchAll(token)) {
    if (text.startsWith('?')) place = 'query';
    const name = inBraces ?? inPath ?? (place === 'query' ? inQuery : undefined);
    if (name) params.set(name, { name, in: place, ...(type && { type: type.trim() }) });
  }
  // ui-router before 0.2.11 took a list of names.
  const listed = Array.isArray(config)
    ? config.filter((name) => typeof name === 'string').map((name) => [name, undefined] as const)
    : [];
  for (const [name, entry] of isDataRecord(config) ? Object.entries(config) : listed) {
    if (name !== '...') params.set(name, { ...(params.get(name) ?? { name, in: 'config' }), config: entry });
  }
  return [...params.values()];
}
