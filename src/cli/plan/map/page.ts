import { createHash } from 'node:crypto';
import { counted } from '../../terminal.js';
import { describer } from '../describe.js';
import type { Description, Piece } from '../describe.js';
import { allStatuses, statuses } from '../model.js';
import type { MigrationPlan, PlannedState } from '../model.js';
import { progressOf, screensLine } from '../progress.js';
import { commandLine, freedBy, tasksByKind } from '../tasks/task.js';
import type { Road, Task } from '../tasks/task.js';
import { shareDetails } from '../tasks/wording.js';
import { runMap } from './behaviour.js';
import { areaCards, bar, mark, stateLink } from './cards.js';
import { Markup, markup } from './markup.js';
import { styles } from './styles.js';

const stepsShown = 8;

/** It marks a file as one that `plan` may overwrite. */
export const generatorTag = 'content="borderpost plan"';

/** The map as one HTML file, which fetches nothing. `noteOf` gives the relative URL of a screen's note. */
export function mapPage(plan: MigrationPlan, noteOf: (state: string) => string | undefined): string {
  const script = `(${runMap.toString()})();`;
  const hash = createHash('sha256').update(script).digest('base64');
  const describe = describer(plan);
  const known = new Set(plan.states.map(({ name }) => name));
  const details = plan.states.map((state) => detailsOf(state, describe(state), known, noteOf(state.name)));
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" ${new Markup(generatorTag)}>
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-${hash}'">
<link rel="icon" href="data:,">
<title>${plan.title}: migration map</title>
<style>${new Markup(styles)}</style>
</head>
<body>
${header(plan)}
<main tabindex="-1">
<p id="nothing" hidden>No state matches. Search takes names, URLs, files, rules and what a screen uses.</p>
<div class="areas">
${areaCards(plan)}</div>
</main>
<aside aria-label="Details" tabindex="0">
<button id="close" type="button" hidden>Close</button>
<div id="details">${summary(plan)}</div>
</aside>
${details}<script>${new Markup(script)}</script>
</body>
</html>
`.text;
}

function header(plan: MigrationPlan): Markup {
  const progress = progressOf(plan.states);
  const filters = allStatuses.map(
    (status) =>
      markup`<button type="button" data-filter="${status}" aria-pressed="false" title="${statuses[status].meaning}">${mark(status)}${statuses[status].label} <b>${progress.byStatus[status]}</b></button>\n`,
  );
  return markup`<header>
<div class="title"><p>Borderpost migration map</p><h1>${plan.title}</h1></div>
<div class="progress"><p><b>Code that needs no AngularJS</b> <span>${plan.road.share.percent}%</span></p>${bar(plan.road.share)}</div>
<input id="search" type="search" aria-label="Search states" placeholder="Search states, URLs, services, roles" autocomplete="off">
<div class="filters" role="group" aria-label="Filter by status">
${filters}</div>
<p id="count" role="status">${counted(plan.states.length, 'state')}</p>
</header>`;
}

function roadSummary(road: Road): Markup {
  const command = (words?: string[]): Markup | string =>
    words ? markup`<code>${commandLine(words, road.dir)}</code>` : '';
  const item = (task: Task): Markup =>
    markup`<li><b>${task.code.endsWith('-screen') ? stateLink(task.name) : task.name}</b> <span class="hint">${freedBy(task)}</span><p>${task.remedy} ${command(task.command)}</p><span class="place">${breakable(`${task.file}:${task.line}`)}</span></li>\n`;
  const kinds = tasksByKind(road.tasks).map(({ label, tasks, lines, ties }) => {
    const gain = freedBy({ name: label, frees: { lines, ties, screens: [] } });
    return markup`<details><summary>${label} <b>${tasks.length}</b> <span class="hint">${gain}</span></summary><ul>${tasks.map(item)}</ul></details>\n`;
  });
  return markup`<p class="hint">${shareDetails(road)}</p>
${road.next ? markup`<p class="next">Next, run ${command(road.next)}</p>` : ''}
<div class="tasks">${kinds}</div>`;
}

function summary({ order, groundwork, road, states }: MigrationPlan): Markup {
  const first = groundwork.map((text) => markup`<p class="warning">${text}</p>`);
  const steps = order
    .slice(0, stepsShown)
    .map(({ state, reason }) => markup`<li>${stateLink(state.name)}<p>${reason}</p></li>\n`);
  return markup`<h2>What keeps AngularJS alive</h2>${first}
${roadSummary(road)}
<h3>What to migrate next</h3>
<p class="hint">${screensLine(states)}</p>
${steps.length ? markup`<ol class="steps">${steps}</ol>` : markup`<p>No screen is left.</p>`}
<h3>Reading the map</h3>
<p class="hint">A card is a branch of the state tree. A number is a screen's place in the order, and a padlock is an access rule. ${mark('none')} is a state with no screen of its own.</p>
<p class="hint"><kbd>/</kbd> searches, <kbd>↑</kbd> <kbd>↓</kbd> move, <kbd>Enter</kbd> opens and <kbd>Esc</kbd> closes.</p>`;
}

const breakable = (path: string): Markup[] => path.split(/(?<=\/)/).map((part) => markup`<wbr>${part}`);

function detailsOf(state: PlannedState, { facts, sections }: Description, known: Set<string>, note?: string): Markup {
  function render(piece: Piece): Markup {
    if (typeof piece === 'string') return markup`${piece}`;
    if ('place' in piece)
      return markup`<span class="place">${breakable(`${piece.place.file}:${piece.place.line}`)}</span>`;
    if ('code' in piece) return markup`<code>${piece.code}</code>`;
    return known.has(piece.state) ? stateLink(piece.state) : markup`<code>${piece.state}</code>`;
  }
  const rows = facts.map(([label, value]) => markup`<dt>${label}</dt><dd>${value.map(render)}</dd>`);
  const lists = sections.map(
    ({ heading, items }) =>
      markup`<h3>${heading}</h3><ul>${items.map((item) => markup`<li>${item.map(render)}</li>`)}</ul>`,
  );
  const noteLink = note ? markup`<p class="note"><a href="${note}">Open this screen's note</a></p>` : '';
  return markup`<template data-state="${state.name}"><h2>${mark(state.screen?.status ?? 'none')}${state.name}</h2><dl>${rows}</dl>${lists}${noteLink}</template>\n`;
}
