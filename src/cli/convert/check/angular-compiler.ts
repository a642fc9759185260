import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type * as compiler from '@angular/compiler';
import type { AngularSide } from '../../setup/angular-side.js';
import { isAngularMajor } from '../../workspace/packages.js';

export type AngularCompiler = typeof compiler;

async function installedFor({ entry }: AngularSide): Promise<AngularCompiler | undefined> {
  const require = createRequire(entry);
  try {
    const { version } = require('@angular/compiler/package.json') as { version: string };
    if (!isAngularMajor(parseInt(version))) return undefined;
    return (await import(pathToFileURL(require.resolve('@angular/compiler')).href)) as AngularCompiler;
  } catch {
    // It is not installed, or does not load in this Node.
    return undefined;
  }
}

/** The one that will build the screens, or else the kit's own, of the oldest Angular that they must suit. */
export const loadAngularCompiler = async (side: AngularSide): Promise<AngularCompiler> =>
  (await installedFor(side)) ?? (await import('@angular/compiler'));

/** The kit's own, for a reader that cannot wait. */
export const requireAngularCompiler = (): AngularCompiler =>
  createRequire(import.meta.url)('@angular/compiler') as AngularCompiler;
