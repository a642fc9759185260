import { scriptOf } from '../syntax/script.js';
import type { Script } from '../syntax/script.js';
import type { Records } from './boot/records.js';
import { addTo } from './file-index.js';

const outputFolder =
  /(^|\/)(build|out|output|target|bin|release|compiled|generated|te?mp|www|wwwroot|public|static)\//i;
const looksBuilt = ({ file, text }: Script): boolean =>
  outputFolder.test(file) || text.slice(-500).includes('sourceMappingURL=');

/**
 * Compiled or concatenated scripts that neither their names nor their text gave away. What gives them away is that
 * they only repeat the states and registrations of the sources.
 */
export function findBuiltCopies({ states, registrations }: Records): Script[] {
  const namesByScript = new Map<Script, string[]>();
  const scriptsByName = new Map<string, Script[]>();
  const declared = [
    ...states.map(({ name, declaration, call }) => ({ name, node: declaration.literal ?? call })),
    ...registrations.map(({ kind, name, call }) => ({ name: `${kind} ${name}`, node: call })),
  ];
  for (const { name, node } of declared) {
    addTo(namesByScript, scriptOf(node), name);
    addTo(scriptsByName, name, scriptOf(node));
  }
  const sizeOf = (script: Script): number => namesByScript.get(script)?.length ?? 0;

  function isCopy(script: Script, names: string[]): boolean {
    const isSuspect = looksBuilt(script);
    const isSource = (other: Script): boolean =>
      other !== script && ((isSuspect && !looksBuilt(other)) || sizeOf(other) < names.length);
    const originals = names.flatMap((name) => scriptsByName.get(name)?.slice(0, 10).find(isSource) ?? []);
    // A build may be a little behind its sources.
    if (originals.length < 0.8 * names.length) return false;
    return new Set(originals).size > 2 || (isSuspect && !originals.some(looksBuilt));
  }

  return [...namesByScript].filter(([script, names]) => isCopy(script, names)).map(([script]) => script);
}
