// Converted code is checked against the same types of the built-in services that its build will see.
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { quoted } from '../../syntax/names.js';
import { slashed } from '../../workspace/paths.js';
import { builtInTokens } from '../decide/built-in-services.js';
import { modalTokens } from '../read/modal-services.js';

const folder = fileURLToPath(new URL('../../../angular/built-ins', import.meta.url));

/** By their file, from that folder. */
const tokensByFile: [file: string, tokens: string[]][] = [
  ...Object.entries(builtInTokens).map(([file, tokens]): [string, string[]] => [file, Object.values(tokens)]),
  ['../storage/ng-storage', ['BP_LOCAL_STORAGE', 'BP_SESSION_STORAGE']],
  ['../storage/storage-service', ['BP_STORAGE_SERVICE']],
  ['../translate/tokens', ['BP_TRANSLATE', 'BP_TRANSLATE_PARTS']],
];

/** Statements that export each token from the runtime's own declarations. */
export const builtInExports: string = tokensByFile
  .map(([file, tokens]) => {
    const from = quoted(slashed(path.join(folder, `${file}.js`)));
    return `export { ${tokens.join(', ')} } from ${from};`;
  })
  .join('\n');

const modalFile = (name: string): string => quoted(slashed(path.join(folder, `../../bootstrap/modal/${name}.js`)));

export const modalExports = `export { ${modalTokens.modal}, ${modalTokens.stack} } from ${modalFile('modal')};
  export { ${modalTokens.instance} } from ${modalFile('content')};`;
