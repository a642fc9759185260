import { readdirSync } from 'node:fs';
import path from 'node:path';
import { counted } from '../terminal.js';
import { floorOf } from '../workspace/packages.js';
import { shown } from '../workspace/paths.js';
import type { InitPlan } from './plan-init.js';
import { packageManagerOf, sideFolderName } from '../workspace/project.js';
import { tagFor } from '../setup/script-tags.js';
import type { Survey } from '../setup/survey.js';

const inShell = (text: string): string => (/^[\w@./:-]+$/.test(text) ? text : `"${text}"`);

const withLines = (sentence: string, lines: string[]): string =>
  [sentence, ...lines.map((line) => `     ${line}`)].join('\n');

function commandsIn(folder: string, commands: string[]): string[] {
  return shown(folder) === '.' ? commands : [`(cd ${inShell(shown(folder))} && ${commands.join(' && ')})`];
}

function installSteps({ root, manifest }: Survey, plan: InitPlan): string[] {
  const manager = packageManagerOf(root);
  const isChanged = plan.draft.changes.some(
    ({ file }) => path.dirname(file) === root && /^(package\.json|\.npmrc)$/.test(path.basename(file)),
  );
  const install = isChanged ? commandsIn(root, [`${manager} install`]) : [];
  if (!plan.whySeparate)
    return install.length ? [withLines('Install the packages, and build the app as usual:', install)] : [];
  const side = `--prefix ${inShell(shown(path.join(root, sideFolderName)))}`;
  const sentence = `Install and build${manifest && isChanged ? '' : '. The app needs the result from now on'}:`;
  return [withLines(sentence, [...install, `npm install ${side}`, `npm run build ${side}`])];
}

/** What may go wrong when the kit first joins the app. */
function cautions({ requires, versions, takenKeys }: Survey): string[] {
  if (requires.has('borderpost')) return [];
  const floor = floorOf('@uirouter/angularjs');
  const unknownRouter = `See that the app has @uirouter/angularjs ${floor} or later. Its version was not found, and on 0.x the app will not start.`;
  const keys = [...takenKeys].flatMap(([key, states]) => {
    // The settings that init writes turn this key off.
    if (key === 'title') return [];
    const places = states.slice(0, 2).map(({ file, line }) => `${file}:${line}`);
    return `The kit acts on the key '${key}', found on ${counted(states.length, 'state')} (${places.join(', ')}${states.length > 2 ? ', …' : ''}). Rename it if it means something else.`;
  });
  return [...(versions.router ? [] : [unknownRouter]), ...keys];
}

/** What is left for the user to do, in order. */
export function stepsLeft(survey: Survey, plan: InitPlan, dir: string): string[] {
  const { root, manifest, isBundled } = survey;
  const { built, outdated, unplacedScripts, unwrappedConfigs } = plan;
  if (outdated.length) {
    return [
      ...outdated.map(({ name, version, needed }) => `Upgrade from ${version} to ${name} ${needed} or later.`),
      'Run borderpost init again. It will then add the kit to the app, which it has left working as it is.',
    ];
  }
  const names = readdirSync(root);
  const hasPipeline = names.some((name) => /^((gulp|grunt)file|webpack)\b/i.test(name)) || isBundled;
  const hasKarma = names.some((name) => /^karma\b/.test(name)) || !!manifest?.packages['karma'];
  const steps = [
    ...cautions(survey),
    ...unwrappedConfigs.map((file) =>
      withLines(`Wrap what ${shown(file)} exports:`, [
        "const { withAngular } = require('borderpost/webpack');",
        `withAngular(config, { folder: '${sideFolderName}' }) // from webpack's context`,
      ]),
    ),
    unplacedScripts.length > 0 &&
      withLines(
        "Add to the app's page, after AngularJS and before the app starts:",
        unplacedScripts.map((url) => tagFor(url)),
      ),
    ...installSteps(survey, plan),
    built &&
      (hasPipeline || !survey.pages.length) &&
      `See that ${shown(built.folder)} is served as ${built.url}, by having your build copy it unchanged.`,
    hasKarma &&
      built &&
      !isBundled &&
      `Add the *.min.js files of ${shown(built.folder)} to the files of your Karma configuration, after AngularJS.`,
    hasKarma && !built && 'If Karma has a webpack configuration of its own, wrap that in withAngular too.',
    withLines('Move a screen to Angular, and build again:', [
      `npx borderpost migrate STATE${shown(dir) === '.' ? '' : ` --dir ${inShell(shown(dir))}`}`,
    ]),
  ];
  return steps.filter((step) => typeof step === 'string');
}
