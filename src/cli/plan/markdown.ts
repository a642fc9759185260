import { counted, safeText } from '../terminal.js';
import { remarkLine } from './describe.js';
import type { Description, Piece } from './describe.js';
import { allStatuses, isDone, isScreen, statuses } from './model.js';
import type { MigrationPlan } from './model.js';
import { sharedObstacles } from './obstacles.js';
import { progressOf, screensLine } from './progress.js';
import { commandLine, freedBy, tasksByKind } from './tasks/task.js';
import type { Task } from './tasks/task.js';
import { shareDetails, shareLine } from './tasks/wording.js';

const tasksShown = 12;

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

function roadSections({ road, groundwork }: MigrationPlan, links: Links): string[] {
  const kinds = tasksByKind(road.tasks);
  const command = (words: string[]): string => code(commandLine(words, road.dir));
  const taskRow = (task: Task): string[] => [
    line([task.code.endsWith('-screen') ? { state: task.name } : { code: task.name }, ' in ', { place: task }], links),
    freedBy(task),
    [plain(task.remedy), task.command ? command(task.command) : []].flat().join(' '),
  ];
  return [
    `**${shareLine(road)}.** ${shareDetails(road)} [The map](map.html) shows the whole tree in a browser.`,
    '## Next',
    ...groundwork.map(plain),
    ...(road.next ? [`In the project's folder, run ${command(road.next)}.`] : []),
    '## What keeps AngularJS alive',
    table(
      ['Kind', 'Tasks', 'Lines to free', 'Ties to free'],
      kinds.map(({ label, tasks, lines, ties }) => [label, tasks.length, lines, ties]),
    ),
    ...kinds.flatMap(({ label, tasks }) => [
      `### ${label}`,
      table(['What', 'Frees', 'How'], tasks.slice(0, tasksShown).map(taskRow)),
      ...(tasks.length > tasksShown
        ? [`The map and \`borderpost plan --json\` have ${tasks.length - tasksShown} more.`]
        : []),
    ]),
  ];
}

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
    ...roadSections(plan, links),
    '## Status of the screens',
    `${screensLine(plan.states)} The app has ${counted(plan.states.length, 'state')}.`,
    table(
      ['Status', 'Screens', 'Meaning'],
      allStatuses.map((status) => [statuses[status].label, progress.byStatus[status], statuses[status].meaning]),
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
      'States that open a dialog',
      dialogs.length,
      'These states only open an AngularJS dialog. They do not count as screens.',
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
          screen.ties.length ? `, with ${counted(screen.ties.length, 'tie')}` : '',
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
