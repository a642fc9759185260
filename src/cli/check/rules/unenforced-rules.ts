import type { Node } from '@babel/types';
import { isDataRecord } from '../../model/data.js';
import type { Data } from '../../model/data.js';
import type { App } from '../../model/app.js';
import { keyOf, parentOf, walk } from '../../syntax/tree.js';
import { restricts } from '../../model/access-rules.js';
import { enforcesPermissions, loadsKit, loadsModule } from '../enforcers.js';
import type { Report } from '../../diagnostics/finding.js';

/** Narrower than the scan's guess at access keys, which also takes `admin` or `login`. */
const surelyAccess =
  /^(data\.)?(permits?|\w*permissions?|(required|allowed)?roles|authorities|authenticated?|(requires?|needs?)(auth|login)\w*|(auth|login)\w*required)$/i;

/** What any other key means is a guess from its name, so its finding is only a note. */
const libraryKey = /^(permit|data\.(permits?|permissions))$/;

const knownModule = /^(permission(\.ui|\.ng)?|ngAA|borderpost.*|.*angular-permission.*|.*ng-aa)$/;
const accessModule = /auth|perm|secur|acl|access|guard|role|rbac|login|jwt|stormpath|keycloak|oidc|adal|msal/i;

/** Whether all that could enforce a rule has been read: the app's root module is here, and no such library is. */
function isAllInSight(app: App): boolean {
  const own = new Set(app.modules.map(({ name }) => name));
  const outside = app.modules.flatMap(({ requires }) => requires).filter((name) => !own.has(name));
  return (
    outside.some((name) => /ui.?router|^ionic$/.test(name) || knownModule.test(name)) &&
    !outside.some((name) => accessModule.test(name) && !knownModule.test(name)) &&
    !app.modules.some(({ partial }) => partial) &&
    !app.unresolved.some((gap) => gap.kind === 'file')
  );
}

function namesReadAt(node: Node): string[] {
  if (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression') return [keyOf(node) ?? ''];
  if (node.type === 'ObjectPattern') return node.properties.map((property) => keyOf(property) ?? '');
  const parent = parentOf(node);
  const isKey = parent?.type === 'ObjectProperty' && parent.key === node;
  // As in `_.get(state, 'data.roles')`.
  return node.type === 'StringLiteral' && !isKey && /^[\w.]+$/.test(node.value) ? node.value.split('.') : [];
}

function namesReadIn(app: App): Set<string> {
  const names = new Set<string>();
  for (const { ast } of app.scripts) walk(ast.program, (node) => namesReadAt(node).forEach((name) => names.add(name)));
  return names;
}

const isPermissionMap = (rule: Data): boolean =>
  isDataRecord(rule) && ['only', 'except', '...'].some((key) => key in rule);

/** How to have a key enforced, or nothing if a library that the app loads does so. */
function remedyFinder(app: App): (key: string, rule: Data) => string | undefined {
  const [hasKit, hasPermission, hasNgAA] = [loadsKit(app), enforcesPermissions(app), loadsModule(app, 'ngAA')];
  const native = `Write it as the state's 'permit'${hasKit ? '' : ", and require the module 'borderpost'"}`;
  return (key, rule) => {
    if (key === 'permit') return hasKit ? undefined : "Require the module 'borderpost'.";
    if (key === 'data.permissions' && hasPermission) {
      const isSettled = typeof rule !== 'object' || Array.isArray(rule) || isDataRecord(rule);
      return isSettled && !isPermissionMap(rule) ? "Put its names under 'only' or 'except'." : undefined;
    }
    if (/^(data\.)?permissions$/.test(key) && isPermissionMap(rule))
      return hasPermission ? undefined : `Require angular-permission's module 'permission.ui'. Or: ${native}.`;
    if (/^data\.(permits|authenticated)$/.test(key) && hasNgAA) return undefined;
    return `${native}. Or load the module whose guard reads it${key === 'data.permits' ? ", which is 'ngAA'" : ''}.`;
  };
}

export function* unenforcedRules(app: App): Generator<Report> {
  if (!isAllInSight(app)) return;
  const remedyFor = remedyFinder(app);
  let namesRead: Set<string> | undefined;
  for (const state of app.states) {
    for (const [key, rule] of Object.entries(state.access)) {
      const remedy = surelyAccess.test(key) && restricts(key, rule) && remedyFor(key, rule);
      const [top = key, name = top] = key.split('.');
      // An app that lists its user's `permissions` does not thereby read a library's rule, unless it reads the parts.
      const parts =
        isDataRecord(rule) && isPermissionMap(rule) ? ['only', 'except', 'authorizeByPermissionMap'] : [name];
      if (!remedy) continue;
      const read = (namesRead ??= namesReadIn(app));
      if (read.has(name) && parts.some((part) => read.has(part))) continue;
      const message = `Nothing enforces ${key} of '${state.name}': no module that the app loads acts on it, nor does the app's code. It keeps nobody out.`;
      yield {
        code: 'unenforced-rule',
        severity: libraryKey.test(key) || isPermissionMap(rule) ? 'warning' : 'note',
        at: state.keys.get(top) ?? state,
        state: state.name,
        subject: key,
        message,
        remedy,
      };
    }
  }
}
