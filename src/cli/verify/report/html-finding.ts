import { diffWordsWithSpace } from 'diff';
import type { Finding, Pictures } from '../result.js';
import { markup } from './markup.js';
import type { Content, Markup } from './markup.js';
import type { Report } from './summary.js';

/** Texts that are further apart than this many words are shown unmarked: marks would be slow to find, and no help. */
const mostEdits = 200;

export const sideNames = ({ isOneApp }: Report): [before: string, after: string] =>
  isOneApp ? ['Legacy view', 'Screen'] : ['Before', 'After'];

/** Both texts, with the words that the other lacks marked. */
function markedTexts(before: string, after: string): Content[] {
  const changes = before && after ? diffWordsWithSpace(before, after, { maxEditLength: mostEdits }) : undefined;
  const marked = (text: string, other: 'added' | 'removed'): Content => {
    if (!text) return markup`<span class="muted">Nothing</span>`;
    const parts = changes
      ?.filter((change) => !change[other])
      .map(({ value, added, removed }) => {
        if (added) return markup`<ins>${value}</ins>`;
        return removed ? markup`<del>${value}</del>` : value;
      });
    return markup`<samp>${parts ?? text}</samp>`;
  };
  return [marked(before, 'added'), marked(after, 'removed')];
}

function differenceRow(difference: Finding['differences'][number], report: Report): Markup {
  const [before, after] = markedTexts(difference.before, difference.after);
  const reason = report.accepted.find(({ id }) => id === difference.id)?.reason;
  const note = difference.accepted && markup`<small>Accepted${reason && `: ${reason}`}</small>`;
  const cells =
    difference.aspect === 'pixels' && !difference.before
      ? markup`<td colspan="2">${difference.after}</td>`
      : markup`<td class="before">${before}</td><td class="after">${after}</td>`;
  return markup`<tr><th scope="row">${difference.aspect}${note}</th>${cells}</tr>`;
}

/** A picture grows to the full width when its box is ticked, which takes no script. */
function figure(caption: string, alt: string, png: Buffer | undefined): Content {
  if (!png) return undefined;
  return markup`<figure><label><span>${caption}</span><span class="zoom"><input type="checkbox"> Enlarge</span>
<img alt="${alt}" src="data:image/png;base64,${png.toString('base64')}"></label></figure>`;
}

function figures({ before, after, difference }: Pictures, title: string, report: Report): Markup {
  const [beforeName, afterName] = sideNames(report);
  return markup`<div class="pictures">${[
    figure(beforeName, `Screenshot of ${title}`, before),
    figure(afterName, `Screenshot of ${title}`, after),
    figure('Difference', `The pixels of ${title} that differ`, difference),
  ]}</div>`;
}

export function findingHtml({ user, steps, differences, pictures }: Finding, title: string, report: Report): Markup {
  const [beforeName, afterName] = sideNames(report);
  return markup`<div class="finding">
<h4>Steps as ${user}</h4>
<ol class="steps">${steps.map((step) => markup`<li>${step}</li>`)}</ol>
<table class="differences"><thead><tr><th scope="col">What differs</th><th scope="col">${beforeName}</th><th scope="col">${afterName}</th></tr></thead>
<tbody>${differences.map((difference) => differenceRow(difference, report))}</tbody></table>
${pictures && figures(pictures, title, report)}
</div>`;
}
