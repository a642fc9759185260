import path from 'node:path';
import type { App, Unresolved } from '../model/app.js';
import { readTextFile } from '../workspace/text-file.js';

const signsOfStates = /\.state\b|state(Provider|Registry)|\b(url|views|templateUrl|component)['"]?\s*:/i;

function mayDeclareStates(file: string): boolean {
  try {
    return signsOfStates.test(readTextFile(file).text);
  } catch {
    return true;
  }
}

export const hidesCode = ({ kind }: Unresolved): boolean => kind === 'file' || kind === 'state';

/** Whether the scan has seen every state. A broken file with no sign of one must not silence the rules. */
export function hasAllStates({ root, unresolved }: App): boolean {
  const isGap = ({ kind, file }: Unresolved): boolean =>
    kind === 'state' || (kind === 'file' && mayDeclareStates(path.join(root, file)));
  return !unresolved.some(isGap);
}
