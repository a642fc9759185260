import path from 'node:path';
import { angularSideOf } from '../../convert/assess.js';
import { islandsAmong, writtenSideOf } from '../../convert/ties/written.js';
import type { App } from '../../model/app.js';
import { slashed } from '../../workspace/paths.js';
import { projectRootOf } from '../../workspace/project.js';
import { isScreen } from '../model.js';
import type { PlannedState, Step } from '../model.js';
import { causesOf } from './causes.js';
import * as find from './find-tasks.js';
import { codeShareOf, livePiecesOf } from './legacy-code.js';
import type { Road, Task } from './task.js';

const byGain = (tasks: Task[]): Task[] =>
  tasks.sort(
    ({ frees: a }, { frees: b }) => b.ties - a.ties || b.screens.length - a.screens.length || b.lines - a.lines,
  );

/** `isReady` says that the app's AngularJS and ui-router are recent enough for a command to be of use. */
export function roadOf(app: App, states: PlannedState[], order: Step[], isReady: boolean): Road {
  const side = writtenSideOf(app);
  const written = side.tiesIn(side.files);
  const screens = states.filter(isScreen);
  const findings = { app, screens, causes: causesOf(written, screens), live: livePiecesOf(app, written) };
  const [parts, services] = [byGain(find.partTasks(findings)), byGain(find.serviceTasks(findings))];
  const tasks = [
    ...parts.filter(({ frees }) => frees.ties),
    ...find.screenTasks(order),
    ...parts.filter(({ frees }) => !frees.ties),
    ...services.filter(({ loadsAngularFirst }) => !loadsAngularFirst),
    ...find.otherTasks(findings),
    ...byGain(find.dialogTasks(findings)),
    ...find.libraryTasks(findings),
    ...find.finishTasks(findings),
    ...services.filter(({ loadsAngularFirst }) => loadsAngularFirst),
    ...find.startUpTasks(findings),
  ];
  const first = tasks.find(({ command }) => command)?.command ?? ['eject', '--out', '../ejected'];
  return {
    share: codeShareOf(app, findings.live),
    tasks,
    islands: new Set(islandsAmong(written).map(({ file, line }) => `${file}:${line}`)).size,
    next: isReady ? (angularSideOf(app).exists ? first : ['init']) : undefined,
    dir: slashed(path.relative(projectRootOf(app.root), app.root)) || '.',
  };
}
