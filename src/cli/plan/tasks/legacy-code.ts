// Which of the app's AngularJS code is still needed, and how much that is.
import type { Node } from '@babel/types';
import type { Tie } from '../../convert/decide/ties.js';
import { movedServicesOf } from '../../convert/read/moved-services.js';
import { isLegacyScreen } from '../../convert/read/view.js';
import { writtenSideOf } from '../../convert/ties/written.js';
import { angularSideOf } from '../../convert/assess.js';
import { groupBy } from '../../group-by.js';
import type { App, Injectable, Registration } from '../../model/app.js';
import type { Piece } from '../../model/usage-graph.js';
import { scriptOf, textOf } from '../../syntax/script.js';
import type { Script } from '../../syntax/script.js';
import { directiveKey } from '../../syntax/template/index.js';
import { contains, isCall } from '../../syntax/variables.js';
import type { CodeShare } from './task.js';

export const linesIn = (text: string): number => text.split('\n').filter((line) => line.trim()).length;

export const isPart = ({ kind }: Registration): boolean => /^(directive|component|filter)$/.test(kind);

export const blocksOf = (app: App): Injectable[] =>
  app.injectables.filter(({ role }) => /^(config|run) block$/.test(role));

export const namesPart = ({ code, name }: Tie, part: Registration): boolean =>
  part.kind === 'filter'
    ? code === 'tie-filter' && name === part.name
    : code === 'tie-island' && directiveKey(name) === part.name;

/** Its arguments, and what they name elsewhere. */
function codeOf({ call, injectable, directive }: Registration): Node[] {
  const nodes = [...(isCall(call) ? call.arguments : []), injectable?.node, directive?.controller?.injectable?.node];
  const all = [...new Set(nodes.filter((node) => !!node))];
  const holds = (outer: Node, node: Node): boolean => scriptOf(outer) === scriptOf(node) && contains(outer, node);
  return all.filter(
    (node) => node.type !== 'StringLiteral' && !all.some((outer) => outer !== node && holds(outer, node)),
  );
}

export function linesOfRegistration(registration: Registration): number {
  const template = registration.directive?.template;
  const texts = [...codeOf(registration).map(textOf), template?.origin === 'file' ? template.text : ''];
  return Math.max(1, linesIn(texts.join('\n')));
}

/** What the legacy views, the page, the services, the start-up code and the Angular side's ties lead to. */
export function livePiecesOf(app: App, written: Tie[]): Set<Piece> {
  const { graph, states, registrations, templates, dialogs } = app;
  const isOnAngular = ({ views }: (typeof states)[number]): boolean =>
    views.some(({ screen }) => screen) && !views.some((view) => !view.screen && isLegacyScreen(view));
  const isLive = (one: Registration): boolean =>
    isPart(one)
      ? written.some((tie) => namesPart(tie, one))
      : one.kind !== 'controller' && !movedServicesOf(app).has(one.name);
  const roots: Piece[] = [
    ...states.flatMap((state): Piece[] => (isOnAngular(state) ? state.modals : [state])),
    ...registrations.filter(isLive),
    ...templates.filter(({ origin, text }) => origin === 'file' && /<body\b/i.test(text)),
    ...dialogs.filter(({ service }) => written.some(({ name }) => name === service)),
    ...blocksOf(app),
  ];
  return new Set([...roots, ...roots.flatMap((root) => graph.usedBy(root))]);
}

/** The lines of a script that are needed, given the code in it that is and that is not. */
function liveLinesOf(script: Script, live: Node[], dead: Node[]): number {
  if (!live.length) return 0;
  const lines = script.text.split('\n');
  for (const { start, end } of dead.filter((node) => !live.includes(node)))
    lines.fill('', script.lineAt(start ?? 0), script.lineAt(end ?? 0));
  return linesIn(lines.join('\n'));
}

/** A script that AngularJS runs nothing of counts only once the Angular side imports it. */
export function codeShareOf(app: App, live: Set<Piece>): CodeShare {
  const share = { free: 0, tied: 0, legacy: 0, unused: 0 };
  const side = writtenSideOf(app);
  const seen = new Set<string>();
  for (const file of side.files) {
    const { ties, texts } = side.codeIn(file);
    for (const [name, text] of texts) {
      const isCounted = !seen.has(name) && file !== angularSideOf(app).side.entry;
      if (isCounted) share[ties.length || name.endsWith('.islands.ts') ? 'tied' : 'free'] += linesIn(text);
      seen.add(name);
    }
  }

  const fallBacks = app.states.flatMap(({ views }) => views.filter(({ screen }) => screen));
  const dead = [
    ...app.registrations.filter((one) => !live.has(one)).flatMap(codeOf),
    ...fallBacks.flatMap(({ controller }) => (controller?.name ? [] : (controller?.injectable?.node ?? []))),
  ];
  const isDead = (node: Node): boolean => dead.some((one) => contains(one, node) && scriptOf(one) === scriptOf(node));
  const needed = [
    ...app.registrations.filter((one) => live.has(one)).flatMap((one) => [one.call, ...codeOf(one)]),
    ...[...app.states, ...app.modules].map(({ call }) => call),
    ...app.injectables.map(({ node }) => node).filter((node) => !isDead(node)),
  ];
  const [neededIn, deadIn] = [groupBy(needed, scriptOf), groupBy(dead, scriptOf)];
  for (const script of new Set([...neededIn.keys(), ...deadIn.keys()])) {
    if (seen.has(script.file)) continue;
    const lines = liveLinesOf(script, neededIn.get(script) ?? [], deadIn.get(script) ?? []);
    share.legacy += lines;
    share.unused += linesIn(script.text) - lines;
    seen.add(script.file);
  }
  for (const template of app.templates.filter(({ origin, file }) => origin === 'file' && !seen.has(file)))
    share[live.has(template) ? 'legacy' : 'unused'] += linesIn(template.text);
  const all = share.free + share.tied + share.legacy;
  return { ...share, percent: all ? Math.floor((100 * share.free) / all) : 0 };
}
