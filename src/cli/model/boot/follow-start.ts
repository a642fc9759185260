import type { OnProgress } from '../../progress.js';
import { scriptOf } from '../../syntax/script.js';
import { findBuiltCopies } from '../built-copies.js';
import { Gaps } from '../gaps.js';
import { describeLists } from '../evaluate/describe-lists.js';
import { describeLodash } from '../evaluate/describe-lodash.js';
import { describeObjects } from '../evaluate/describe-objects.js';
import { describeStrings } from '../evaluate/describe-strings.js';
import { Loader } from '../evaluate/loader.js';
import { describePromises } from '../evaluate/promises.js';
import type { Sources } from '../sources.js';
import { describeAngular } from './describe-angular.js';
import { describeDecorators } from './describe-decorators.js';
import { describeKit } from './describe-kit.js';
import { describeRouter, followLazyLoads } from './describe-router.js';
import { callOnUnknown, tieLooseEnds } from './loose-ends.js';
import { StartUp } from './start-up.js';

/** Works out what the app declares as it starts. */
export function followStart(sources: Sources, onProgress?: OnProgress): StartUp {
  const app = new StartUp(new Gaps());
  const { machine } = app;
  for (const describe of [describeLists, describeObjects, describeStrings, describeLodash, describePromises])
    describe(machine);
  describeAngular(app);
  describeRouter(app);
  describeKit(app);
  describeDecorators(app);
  machine.onUnknownCall = (method, site) => callOnUnknown(app, method, site);
  let done = 0;
  new Loader(machine, sources).loadAll(() => onProgress?.('Following scripts', ++done, sources.scripts.length));
  app.settle();
  tieLooseEnds(app, sources.scripts);
  followLazyLoads(app);
  // A library that the app has a copy of may well be endless to follow, and has no states to miss.
  for (const node of machine.abandoned.filter((each) =>
    /angular|state(Provider|Registry)|\b(import|require|config)\b/i.test(scriptOf(each).text),
  )) {
    app.gaps.add('state', node, 'This code is too long or too deep to follow to its end, so states may be missing.');
  }
  return sources.dropBuilt(findBuiltCopies(app.records)) ? followStart(sources, onProgress) : app;
}
