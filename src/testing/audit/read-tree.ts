import { unsetPartOf } from '../../audit/index.js';
import type { RuleNode, StateNode, StatePart, ViewNode } from '../../audit/index.js';
import { isFunction, isName } from '../../common/misuse.js';
import { isTarget } from '../../permits/rule.js';
import type { Redirect, Rule } from '../../permits/rule.js';
import { builtState } from '../../router/internals.js';
import type { Declaration } from '../../router/types.js';
import type { App } from '../app/boot.js';
import type { Contents, TemplateSource } from './read-template.js';

type Read = (source: TemplateSource) => Promise<Contents>;
type View = TemplateSource & { screen?: unknown };

const VIEW_KEYS = ['template', 'templateUrl', 'templateProvider', 'component', 'componentProvider', 'screen'];

const drawsAnything = (view: object): boolean => VIEW_KEYS.some((key) => Reflect.get(view, key) !== undefined);

const targetName = (target: unknown): string | undefined =>
  isTarget(target) ? (typeof target === 'string' ? target : target.state) : undefined;

const namesIn = (redirect: Redirect | undefined): string[] =>
  (isTarget(redirect) ? [redirect] : Object.values(redirect ?? {})).flatMap((target) => targetName(target) ?? []);

function toRuleNode(rule: Rule): RuleNode {
  if (typeof rule === 'string') return rule;
  const { signedIn, all, any, none, redirectTo } = rule;
  const convert = (rules: readonly Rule[] | undefined): RuleNode[] | undefined => rules?.map(toRuleNode);
  return { signedIn, all: convert(all), any: convert(any), none: convert(none), redirectTo: namesIn(redirectTo) };
}

async function readViews(state: Declaration, read: Read): Promise<ViewNode[] | undefined> {
  const views = (state.views ?? (drawsAnything(state) ? { '': state } : undefined)) as
    Record<string, View | string> | undefined;
  if (!views) return undefined;
  const readOne = async ([target, given]: [string, View | string]): Promise<ViewNode> => {
    const view = typeof given === 'string' ? { component: given } : given;
    if (!drawsAnything(view)) return { target, outlets: [''] };
    const { outlets, links, isWhole } = await read(view);
    // An Angular screen's template is compiled, and cannot be read.
    return { target, links, outlets: isWhole && !view.screen ? outlets : undefined };
  };
  return Promise.all(Object.entries(views).map(readOne));
}

export async function readState({ kit }: App, state: Declaration, read: Read, isLoaded: boolean): Promise<StateNode> {
  const { name = '', parent, url, permit, redirectTo, default: choice } = state;
  const built = builtState(state);
  const isInArea = !!built?.path && !!kit && kit.permitsIn(built.parent) !== kit.permits;
  const unknown: Record<string, unknown> = {
    url: url !== undefined && typeof url !== 'string',
    default: choice && !isName(choice),
    redirectTo: (redirectTo && !targetName(redirectTo)) || 'deepStateRedirect' in state || isFunction(state.abstract),
    // An isolated area has names of its own.
    permit: isInArea,
  };
  return {
    name,
    parent: typeof parent === 'object' ? parent?.name : parent,
    url: typeof url === 'string' ? url : undefined,
    abstract: !!state.abstract,
    default: isName(choice) ? choice : undefined,
    redirectTo: targetName(redirectTo),
    permit: kit && permit && !isInArea ? toRuleNode(permit) : undefined,
    unsetPermit: 'permit' in state ? unsetPartOf(permit) : undefined,
    views: await readViews(state, read),
    lazy: !isLoaded,
    unknown: Object.keys(unknown).filter((part) => unknown[part]) as StatePart[],
  };
}
