// The modules that the app requires and does not define.
import type { App } from '../../model/app.js';
import type { Tie } from '../decide/ties.js';
import { tie } from '../decide/tie.js';

/** These do nothing until something of theirs is used, and each use is converted or is a tie of its own. */
const passive =
  /^(ng|ng(Cookies|Messages|Resource|Sanitize|Storage)|angular-(cookies|messages|resource|sanitize|ui-router)|ui\.router(\.state\.events)?|@uirouter\/angularjs|oc\.?lazyLoad|borderpost(.extras)?|ui\.bootstrap(\.\w+)?|angular-ui-bootstrap|LocalStorageModule|pascalprecht\.translate|angular-translate)$/i;

/** A build step makes such a module from the app's templates. */
const ofTemplates = /(^|[.-])(templates?|tpls?|partials)([.-](app|common|main))?$/i;

export function tiesOfLibraries({ modules }: App): Tie[] {
  const own = new Set(modules.map(({ name }) => name));
  return modules.flatMap((module) => [
    ...(module.partial
      ? [tie('tie-unknown', module, module.name, `What the module ${module.name} requires cannot be worked out`)]
      : []),
    ...module.requires
      .filter((name) => !own.has(name) && !passive.test(name) && !ofTemplates.test(name))
      .map((name) => tie('tie-library', module, name)),
  ]);
}
