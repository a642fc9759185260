import { counted, safeText } from '../terminal.js';
import { remarkLine } from './describe.js';
import type { Description, Piece } from './describe.js';
import { allStatuses, isDone, isScreen, statuses } from './model.js';
import type { MigrationPlan } from './model.js';
import { sharedObstacles } from './obstacles.js';
import { progressOf } from './progress.js';

/** Relative URLs, as seen from the page that is being written. */
export interface Links {
  note(state: string): string | undefined;
  source(file: string): string;
}

const oneLine = (text: string): string => safeText(text.replace(/\s+/g, ' '));

/** Escapes what Markdown, inline HTML, tables, maths and automatic links would act on. */
const plain = (text: string): string =>
  oneLine(text)
    .replace(/[\\`*_[\]|~$#]|:(?=\/\/)|(?<=www)\.|@/gi, '\\$&')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');

// Renderers disagree about bars and backticks in a code span, and a careless one lets a tag through.
const code = (text: string): string => (/[`|<\\]|^\s*$/.test(text) ? plain(text) : `\`${oneLine(text)}\``);

function line(pieces: Piece[], links: Links): string {
  function render(piece: Piece): string {
    if (typeof piece === 'string') return plain(piece);
    if ('code' in piece) return code(piece.code);
    if ('place' in piece) {
      const { file, line } = piece.place;
      return `[${plain(file)}:${line}](${links.source(file)}#L${line})`;
    }
    const note = links.note(piece.state);
    return note ? `[${plain(piece.state)}](${note})` : code(piece.state);
  }
  return pieces.map(render).join('');
}

const bullets = (items: Piece[][], links: Links): string => items.map((item) => `- ${line(item, links)}`).join('\n');

const table = (heads: string[], rows: (string | number)[][]): string =>
  [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

export function screenNote(name: string, { facts, sections }: Description, links: Links): string {
  return [
    `# ${plain(name)}`,
    facts.map(([label, value]) => `- **${label}:** ${line(value, links)}`).join('\n'),
    ...sections.flatMap(({ heading, items }) => [`## ${heading}`, bullets(items, links)]),
    '[Overview](../README.md)',
  ].join('\n\n');
}

export const goneNote =
  '# No longer a screen\n\nThe app has no screen of this name now. This file is kept for what was written in it.';

export function overview(plan: MigrationPlan, links: Links): string {
  const progress = progressOf(plan.states);
  const state = (name: string): string => line([{ state: name }], links);
  const section = (heading: string, count: number, ...body: string[]): string[] =>
    count ? [`## ${heading}`, ...body] : [];
  const done = plan.states.filter(isScreen).filter(({ screen }) => isDone(screen.status));
  const areas = plan.areas.map(({ name, states }) => ({ name, ...progressOf(states) })).filter((area) => area.screens);
  const obstacles = sharedObstacles(plan.states);
  const dialogs = plan.states.filter(({ kind, screen }) => kind === 'dialog' && !screen);
  return [
    `# Migration of ${plain(plan.title)}`,
    `**${progress.done} of ${counted(progress.screens, 'screen')} on Angular (${progress.percent}%)**, in ${counted(plan.states.length, 'state')}. Open [the map](map.html) in a browser for the whole tree.`,
    table(
      ['Status', 'Screens', 'Meaning'],
      allStatuses.map((status) => [statuses[status].label, progress.byStatus[status], statuses[status].meaning]),
    ),
    ...section(
      'Before the next screen',
      plan.groundwork.length,
      bullets(
        plan.groundwork.map((text) => [text]),
        links,
      ),
    ),
    ...section(
      'Recommended order',
      plan.order.length,
      table(
        ['Step', 'Screen', 'Status', 'Effort', 'Why here'],
        plan.order.map(({ state: { name, screen }, effort, reason }, index) => [
          index + 1,
          state(name),
          statuses[screen.status].label,
          effort,
          plain(reason),
        ]),
      ),
    ),
    ...section(
      'What holds several screens back',
      obstacles.length,
      table(
        ['Screens', 'Cause and remedy'],
        obstacles.map(({ screens, text }) => [screens, plain(text)]),
      ),
    ),
    ...section(
      'Dialogs',
      dialogs.length,
      'These states only open an AngularJS dialog. They do not count as screens, and borderpost migrate leaves them as they are.',
      bullets(
        dialogs.map((dialog) => [{ code: dialog.name }, ' in ', { place: dialog }]),
        links,
      ),
    ),
    ...section(
      'On Angular',
      done.length,
      bullets(
        done.map(({ name, screen }) => [
          { state: name },
          screen.status === 'switched' ? ', with its legacy view still in place' : '',
        ]),
        links,
      ),
    ),
    ...section(
      'Areas',
      areas.length,
      table(
        ['Area', 'Screens', 'On Angular', 'Blocked'],
        areas.map(({ name, screens, done, byStatus }) => [plain(name), screens, done, byStatus.blocked]),
      ),
    ),
    ...section(
      'Not worked out',
      plan.unresolved.length,
      'The scan could not follow these, so the plan may lack what they declare.',
      bullets(plan.unresolved.map(remarkLine), links),
    ),
  ].join('\n\n');
}
