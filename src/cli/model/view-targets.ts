// Which state's template has the outlet that a view fills.
import { ancestorsOf } from './ancestry.js';
import type { App, State, View } from './app.js';

export interface ViewTarget {
  /** The outlet's name, which is `''` for an unnamed one. */
  outlet: string;
  /** Missing where the outlet is the page's. */
  host?: State;
}

/** By ui-router's rules for names such as `tab`, `tab@`, `tab@^.^`, `^.tab` and `!main.tab`. */
export function targetOf(app: App, state: State, { name }: View): ViewTarget {
  const ancestors = ancestorsOf(app, state);
  const [written = '', given = '^'] = name.split('@');
  const [, carets, path = written] = /^(\^(?:\.\^)*)\.(.*)$/.exec(written) ?? [];
  const anchor = path.startsWith('!') ? '' : (carets ?? given);
  const outlet = (path.replace(/^!/, '').split('.').at(-1) ?? '').replace(/^\$default$/, '');
  if (/^\^(\.\^)*$/.test(anchor)) return { outlet, host: ancestors[anchor.split('.').length] };
  return { outlet, host: anchor === '.' ? state : ancestors.find((one) => one.name === anchor) };
}

/** Whether the name leads on through further outlets, as `main.tab` does, so that the host is only the first of them. */
export const isNestedTarget = ({ name }: View): boolean => /[^.^]\./.test(name.split('@')[0] ?? '');
