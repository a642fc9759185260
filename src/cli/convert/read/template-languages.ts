import { existsSync } from 'node:fs';
import path from 'node:path';
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { App, Property } from '../../model/app.js';
import { foldersUpFrom, isInside, slashed } from '../../workspace/paths.js';

const endings = ['pug', 'jade', 'haml', 'slim', 'ejs', 'html.erb', 'html.haml', 'html.slim'];

/** The file from which a build makes the HTML at a `templateUrl`, looked for from the state's folder up. */
export function otherLanguageAt({ root }: App, key: Property): Diagnostic | undefined {
  const stem = String(key.value).replace(/^[~./]+|(\.\w+)?([?#].*)?$/g, '');
  const found = foldersUpFrom(path.dirname(path.resolve(root, key.file)))
    .filter((folder) => folder === root || isInside(root, folder))
    .flatMap((folder) => endings.map((ending) => path.join(folder, `${stem}.${ending}`)))
    .find((file) => existsSync(file));
  return found ? diagnose('view-template-not-html', key, slashed(path.relative(root, found))) : undefined;
}
