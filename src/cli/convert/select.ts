import type { App, State } from '../model/app.js';
import { UserError } from '../user-error.js';
import { isScreen } from './assess.js';

function notFound(app: App, name: string): UserError {
  const word = name.split('.').at(-1)?.toLowerCase() ?? '';
  const alike = app.states.filter((state) => isScreen(state) && state.name.toLowerCase().includes(word)).slice(0, 3);
  const hint = alike.length
    ? `Perhaps you mean ${alike.map((state) => `'${state.name}'`).join(' or ')}`
    : "'borderpost scan' lists the states";
  return new UserError(`migrate '${name}'`, `no such state is declared in ${app.root}`, hint);
}

/** The screens with these names. */
export function screensNamed(app: App, names: string[]): State[] {
  return [...new Set(names)].flatMap((name) => {
    const states = app.states.filter((state) => state.name === name);
    if (!states.length) throw notFound(app, name);
    if (states.some(isScreen)) return states.filter(isScreen);
    throw new UserError(
      `migrate '${name}'`,
      'it has no view that is more than an outlet',
      'Name a state that shows something',
    );
  });
}
