import { isDataRecord } from '../data.js';
import type { Data } from '../data.js';
import type { Property } from '../app.js';

const accessWord =
  /^(permits?|perms?|permissions?|roles?|auth|authenticated?|authentication|authori[sz](ed?|ation)|authority|authorities|(no|un)auth\w*|access|acl|guards?|guarded|login|logged|signed|secured?|security|restrict(ed)?|protected|private|public|anonymous|anon|guest|admin|privileges?|rights|claims?|allow(ed)?|deny|denied)$/;
const otherWord = /^(title|label|icon|class|url|template|controller|menu|message|text)$/;

function looksLikeAccess(key: string): boolean {
  const words = key.split(/[_\W]+|(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase());
  return words.some((word) => accessWord.test(word)) && !words.some((word) => otherWord.test(word));
}

/** Nearly every app has a key of its own for access, on the state or under `data`, so they are told by their names. */
export function readAccess(keys: ReadonlyMap<string, Property>): Record<string, Data> {
  const entries = [...keys].flatMap(([key, { value }]): [string, Data][] => {
    if (looksLikeAccess(key)) return [[key, value]];
    const inner = /^(data|settings|meta)$/.test(key) && isDataRecord(value) ? Object.entries(value) : [];
    return inner.filter(([name]) => looksLikeAccess(name)).map(([name, data]) => [`${key}.${name}`, data]);
  });
  return Object.fromEntries(entries);
}
