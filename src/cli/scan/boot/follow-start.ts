import type { OnProgress } from '../../progress.js';
import { findBuiltCopies } from '../built-copies.js';
import { Gaps } from '../gaps.js';
import { describeLists } from '../evaluate/describe-lists.js';
import { describeObjects } from '../evaluate/describe-objects.js';
import { describeStrings } from '../evaluate/describe-strings.js';
import { Loader } from '../evaluate/loader.js';
import { describePromises } from '../evaluate/promises.js';
import type { Sources } from '../sources.js';
import { describeAngular } from './describe-angular.js';
import { describeDecorators } from './describe-decorators.js';
import { describeRouter, followLazyLoads } from './describe-router.js';
import { callOnUnknown, tieLooseEnds } from './loose-ends.js';
import { StartUp } from './start-up.js';

/** Works out what the app declares as it starts. */
export function followStart(sources: Sources, onProgress?: OnProgress): StartUp {
  const app = new StartUp(new Gaps());
  const { machine } = app;
  for (const describe of [describeLists, describeObjects, describeStrings, describePromises]) describe(machine);
  describeAngular(app);
  describeRouter(app);
  describeDecorators(app);
  machine.onUnknownCall = (method, site) => callOnUnknown(app, method, site);
  let done = 0;
  new Loader(machine, sources).loadAll(() => onProgress?.('Following scripts', ++done, sources.scripts.length));
  app.settle();
  tieLooseEnds(app, sources.scripts);
  followLazyLoads(app);
  for (const node of machine.abandoned) {
    app.gaps.add('state', node, 'This code is too long or too deep to follow to its end, so states may be missing.');
  }
  const copies = findBuiltCopies(app.records);
  if (!copies.size) return app;
  sources.dropBuilt(copies);
  return followStart(sources, onProgress);
}
