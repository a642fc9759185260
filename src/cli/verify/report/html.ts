import { counted } from '../../terminal.js';
import { findingHtml, sideNames } from './html-finding.js';
import { style } from './html-style.js';
import { markup } from './markup.js';
import type { Content, Markup } from './markup.js';
import {
  budgetOf,
  describeCause,
  describeEntry,
  effortOf,
  failuresOf,
  fellBack,
  isOpen,
  tally,
  titleOf,
  verdictOf,
  walksOf,
} from './summary.js';
import type { Report, Walk } from './summary.js';

interface Section {
  id: string;
  title: string;
  /** A section with a count of 0 is left out. */
  count: number;
  lead: string;
  body: Content;
}

// Texts are escaped already. This keeps the file from running or fetching anything even if one were not.
const policy = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

const code = (text: string): Markup => markup`<code>${text}</code>`;

function table(headings: string[], rows: Content[][]): Markup {
  const row = ([first, ...rest]: Content[]): Markup =>
    markup`<tr><th scope="row">${first}</th>${rest.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`;
  return markup`<div class="card"><table><thead><tr>${headings.map((heading) => markup`<th scope="col">${heading}</th>`)}</tr></thead>
<tbody>${rows.map(row)}</tbody></table></div>`;
}

function counts(walks: Walk[], noun: string): Content {
  if (!walks.length) return undefined;
  const entries = Object.entries(tally(walks));
  const items = entries.map(
    ([result, count]) => markup`<li class="${count ? result : 'muted'}"><b>${count}</b> ${result}</li>`,
  );
  const bar = entries.map(
    ([result, count]) => count > 0 && markup`<span class="${result}" style="flex:${count}"></span>`,
  );
  return markup`<ul class="counts"><li><b>${walks.length}</b> ${walks.length === 1 ? noun : `${noun}s`}</li>${items}</ul>
<div class="bar" aria-hidden="true">${bar}</div>`;
}

function summary(report: Report): Markup {
  const { result } = report;
  const [beforeName, afterName] = sideNames(report);
  const facts: [string, Content][] = [
    [beforeName, code(result.before)],
    [afterName, code(result.after)],
    ['Walk', `Seed ${result.seed}, at most ${budgetOf(result)}. It took ${effortOf(result)}.`],
    ['Compared', report.compare.join(', ')],
  ];
  return markup`<div class="card">${counts(result.screens, 'screen')}${counts(result.journeys, 'journey')}
<dl>${facts.map(([name, value]) => markup`<dt>${name}</dt><dd>${value}</dd>`)}</dl></div>`;
}

function findingSections(report: Report, anchorOf: (walk: Walk) => string): [open: Section, accepted: Section] {
  const walks = walksOf(report.result).filter(({ findings }) => findings.length);
  const different = walks.filter(({ findings }) => findings.some(isOpen));
  const accepted = walks.filter(({ findings }) => !findings.some(isOpen));
  const findingsOf = (walk: Walk): Markup[] =>
    [...walk.findings]
      .sort((a, b) => Number(isOpen(b)) - Number(isOpen(a)))
      .map((finding) => findingHtml(finding, titleOf(walk), report));
  return [
    {
      id: 'different',
      title: 'Different',
      count: different.length,
      lead: 'Each finding has the shortest steps that were found to show it. Correct it, or run again with --accept if it is meant.',
      body: different.map(
        (walk) =>
          markup`<article class="card" id="${anchorOf(walk)}"><h3>${titleOf(walk)}</h3>${findingsOf(walk)}</article>\n`,
      ),
    },
    {
      id: 'accepted',
      title: 'Accepted',
      count: accepted.length,
      lead: 'These differ only in ways that the file of accepted differences lists.',
      body: accepted.map(
        (walk) =>
          markup`<details class="card" id="${anchorOf(walk)}"><summary><h3>${titleOf(walk)}</h3></summary>${findingsOf(walk)}</details>\n`,
      ),
    },
  ];
}

function gapSections({ result }: Report): Section[] {
  const unreached = walksOf(result)
    .filter((walk) => walk.result === 'unreached' || walk.reason)
    .sort((a, b) => Number(fellBack(b)) - Number(fellBack(a)));
  const handlers = result.screens.flatMap(({ state, handlersNotRun }) =>
    handlersNotRun.map(({ source, file, line }) => [state, code(source), code(`${file}:${line}`)]),
  );
  const unreachedRow = (walk: Walk): Content[] => [
    [titleOf(walk), fellBack(walk) && markup`<small class="different">Fell back on its legacy view</small>`],
    walk.reason?.message,
    walk.reason?.remedy,
  ];
  return [
    {
      id: 'warnings',
      title: 'Warnings',
      count: result.warnings.length,
      lead: 'These fail nothing, but a difference may hide behind each.',
      body: markup`<div class="card"><ul>${result.warnings.map((warning) => markup`<li>${warning}</li>`)}</ul></div>`,
    },
    {
      id: 'unreached',
      title: 'Not reached',
      count: unreached.length,
      lead: 'The run does not show that these are the same.',
      body: table(['State or journey', 'Reason', 'Remedy'], unreached.map(unreachedRow)),
    },
    {
      id: 'handlers',
      title: 'Handlers that never ran',
      count: handlers.length,
      lead: 'What these do was not compared. Raise the budget, or add a journey that uses them.',
      body: table(['State', 'Handler', 'Place'], handlers),
    },
    {
      id: 'withheld',
      title: 'Kept from the servers',
      count: result.withheld.length,
      lead: 'The app asked for these, and they were not sent.',
      body: table(
        ['Request', 'Cause'],
        result.withheld.map((one) => [code(one.request), describeCause(one)]),
      ),
    },
  ];
}

function sectionsOf(report: Report): Section[] {
  const walks = walksOf(report.result);
  const anchorOf = (walk: Walk): string => `walk-${walks.indexOf(walk) + 1}`;
  const [different, accepted] = findingSections(report, anchorOf);
  const overviewRow = (walk: Walk): Content[] => [
    walk.findings.length ? markup`<a href="#${anchorOf(walk)}">${titleOf(walk)}</a>` : titleOf(walk),
    markup`<b class="${walk.result}">${walk.result}</b>`,
    walk.users.join(', '),
    walk.result !== 'unreached' && [
      `${counted(walk.steps, 'step')} in ${walk.seconds.toFixed(1)} s`,
      'outOfTime' in walk && walk.outOfTime && markup`<small>Out of time before the last step</small>`,
    ],
  ];
  const unused: Section = {
    id: 'unused',
    title: 'Accepted, but not seen',
    count: report.unusedAccepted.length,
    lead: 'These did not occur in this run. Remove those that are corrected from the file of accepted differences.',
    body: table(
      ['Entry', 'Reason'],
      report.unusedAccepted.map((entry) => [describeEntry(entry), entry.reason]),
    ),
  };
  const overview: Section = {
    id: 'all',
    title: 'All results',
    count: walks.length,
    lead: 'Same means that these steps brought out no difference but the accepted ones.',
    body: table(['State or journey', 'Result', 'Users', 'Walk'], walks.map(overviewRow)),
  };
  return [different, ...gapSections(report), accepted, unused, overview].filter(({ count }) => count);
}

/** One page that holds its pictures, runs no script and asks for nothing. */
export function toHtml(report: Report): string {
  const sections = sectionsOf(report);
  const verdict = verdictOf(report);
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${verdict} Borderpost verify</title>
<link rel="icon" href="data:,">
${style}
</head>
<body>
<header>
<div class="muted">Borderpost verify · ${failuresOf(report).length ? markup`<b class="different">Failed</b>` : markup`<b class="same">Passed</b>`}</div>
<h1>${verdict}</h1>
${summary(report)}
<nav aria-label="Sections"><ul>${sections.map(({ id, title, count }) => markup`<li><a href="#${id}">${title} (${count})</a></li>`)}</ul></nav>
</header>
<main>
${sections.map(({ id, title, lead, body }) => markup`<section><h2 id="${id}">${title}</h2><p class="muted">${lead}</p>\n${body}</section>\n`)}
</main>
</body>
</html>\n`.source;
}
