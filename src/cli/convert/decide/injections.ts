// What an injected name becomes in any converted class. A name that no row knows stays a tie to AngularJS.
import type { App } from '../../model/app.js';
import { modalServiceOf } from '../read/modal-services.js';
import { mappedServiceOf } from '../read/mappings.js';
import { movedServicesOf } from '../read/moved-services.js';
import type { TokenImport } from '../read/moved-services.js';
import { successorServiceOf } from '../read/successors.js';
import { builtInServiceOf } from './built-in-services.js';

type Row = (app: App, injected: string) => TokenImport | undefined;

/** The first answer counts. */
const rows: Row[] = [
  mappedServiceOf,
  (app, injected) => movedServicesOf(app).get(injected),
  builtInServiceOf,
  successorServiceOf,
  modalServiceOf,
];

export function injectionOf(app: App, injected: string): TokenImport | undefined {
  for (const row of rows) {
    const token = row(app, injected);
    if (token) return token;
  }
  return undefined;
}
