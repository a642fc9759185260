// The services of UI Bootstrap's modal, with and without their prefix.
import type { App } from '../../model/app.js';
import { perApp } from '../../model/per-app.js';
import type { TokenImport } from './moved-services.js';

export const modalTokens = { modal: 'BP_MODAL', instance: 'BP_MODAL_INSTANCE', stack: 'BP_MODAL_STACK' };

type Role = keyof typeof modalTokens;

const roles: Record<string, Role> = { '': 'modal', Instance: 'instance', Stack: 'stack' };

/** AngularStrap and Foundation have a `$modal` too. */
const ownsPlainName = perApp(({ modules }): boolean => {
  const requires = (pattern: RegExp): boolean => modules.some((one) => one.requires.some((name) => pattern.test(name)));
  return requires(/^(ui\.bootstrap|angular-(ui-)?bootstrap)/) && !requires(/strap\b(?<!bootstrap)|foundation/i);
});

export function modalRoleOf(app: App, injected = ''): Role | undefined {
  const [, stem, suffix = ''] = /^(\$uibModal|\$modal)(Instance|Stack)?$/.exec(injected) ?? [];
  if (!stem || (stem === '$modal' && !ownsPlainName(app))) return undefined;
  return app.registrations.some(({ name, kind }) => name === stem && kind !== 'decorator') ? undefined : roles[suffix];
}

export function modalServiceOf(app: App, injected: string): TokenImport | undefined {
  const role = modalRoleOf(app, injected);
  return role && { name: modalTokens[role], from: 'borderpost/bootstrap' };
}
