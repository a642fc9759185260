import type { Expression } from '../../syntax/template/index.js';
import { parseBinding } from '../analyse/template/parse.js';

/** The entries of an object literal whose keys all match, so that each can be a binding of its own. */
export function listedEntriesOf(source: string, keys: RegExp): [string, Expression][] | undefined {
  const { node, oneTime } = parseBinding(source);
  if (node.type !== 'object' || oneTime) return undefined;
  const isPlain = node.properties.every(({ key }) => typeof key === 'string' && keys.test(key));
  return isPlain ? [...new Map(node.properties.map(({ key, value }) => [key as string, value]))] : undefined;
}
