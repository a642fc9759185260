import { statSync } from 'node:fs';
import path from 'node:path';
import { counted, print } from '../../terminal.js';
import { UserError } from '../../user-error.js';
import { findAngularSide } from '../../setup/angular-side.js';
import { applyChanges, diffOf } from '../../workspace/changes.js';
import { mendWrites } from '../../workspace/journal.js';
import { planInit } from '../../init/plan-init.js';
import type { PlanOptions } from '../../init/plan-init.js';
import { projectRootOf, sideFolderName } from '../../workspace/project.js';
import { stepsLeft } from '../../init/steps.js';
import { shown } from '../../workspace/paths.js';
import { surveyApp } from '../../setup/survey.js';
import type { SurveyOptions } from '../../setup/survey.js';

export interface InitOptions extends SurveyOptions, PlanOptions {
  dryRun?: boolean;
}

export function runInit(given: string, options: InitOptions): void {
  const dir = path.resolve(given);
  if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UserError(
      `add the Angular side to ${given}`,
      'it is not a folder',
      "Give the folder with the app's source",
    );
  }
  if (!options.dryRun) mendWrites(dir);
  const entry = findAngularSide(dir)?.entry;
  if (entry && !entry.endsWith(path.join(path.sep, sideFolderName, 'index.ts'))) {
    return print(`The app has an Angular side already, in ${shown(entry)}. Nothing to change.`);
  }
  const root = entry ? path.dirname(path.dirname(entry)) : projectRootOf(dir);
  const survey = surveyApp(dir, root, options);
  const plan = planInit(survey, options);
  const { changes } = plan.draft;
  const steps = stepsLeft(survey, plan, dir).map((step, index) => `${index + 1}. ${step}`);
  if (!changes.length) {
    const isDone = !plan.outdated.length && !plan.unwrappedConfigs.length;
    return print(
      ['The Angular side is set up already. Nothing to change.', ...(isDone ? [] : ['', ...steps])].join('\n'),
    );
  }

  for (const change of changes) print(`${diffOf(change, '')}\n`);
  if (!options.dryRun) applyChanges(changes, root);
  const created = changes.filter(({ before }) => !before).length;
  const [create, change] = options.dryRun ? ['Would create', 'change'] : ['Created', 'changed'];
  const build = plan.whySeparate ? `has a build of its own, because ${plan.whySeparate}` : "is part of the app's build";
  print(`${create} ${counted(created, 'file')} and ${change} ${changes.length - created}.`);
  print(`The Angular side is ${shown(path.join(root, sideFolderName))}. It ${build}.\n`);
  print([options.dryRun ? 'Nothing was written. These steps would be left:' : 'Steps left:', ...steps].join('\n'));
}
