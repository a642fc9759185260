import { createRequire } from 'node:module';
import path from 'node:path';

export const cannotSetUp = (cause: string, remedy: string): Error =>
  new Error(`Borderpost cannot set up Karma: ${cause}. ${remedy}.`);

/** The test tools as installed for a project, in the versions that it chose. */
export interface Tools {
  locate(name: string): string;
  load<T>(name: string): T;
}

export function toolsOf(folder: string): Tools {
  const require = createRequire(path.join(folder, 'package.json'));
  function locate(name: string): string {
    try {
      return require.resolve(name);
    } catch {
      throw cannotSetUp(`'${name}' is not installed`, `Run npm install --save-dev ${name}`);
    }
  }
  return { locate, load: <T>(name: string) => require(locate(name)) as T };
}
