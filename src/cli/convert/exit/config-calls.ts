// The calls in a config block whose arguments AngularJS injected.
import type { Node } from '@babel/types';
import { bindingsIn, isFunctionNode } from '../../syntax/scope.js';
import { scriptOf, textOf } from '../../syntax/script.js';
import type { Call } from '../../syntax/script.js';
import { keyOf } from '../../syntax/tree.js';
import { accessOn, contains, isCall, isMemberAccess, placed, usesOf } from '../../syntax/variables.js';
import { servicesOf } from '../read/services.js';
import type { ExitContext } from './injected.js';
import type { NewModule } from './new-module.js';
import { tie } from '../decide/tie.js';

/** Each is pushed by its token. */
export function nameInterceptors(
  { app, tokenOf }: ExitContext,
  module: NewModule,
  { callee, arguments: all }: Call,
): void {
  if (!isMemberAccess(callee) || keyOf(callee.object) !== 'interceptors') return;
  for (const given of all) {
    const fn = app.functionOf(given);
    const standIn =
      fn && scriptOf(fn).calls.find((one) => contains(fn, one) && textOf(one.callee) === 'bpAngular.service');
    const unmoved = servicesOf(app).find(({ kind, recipe }) => kind === 'interceptor' && recipe === given);
    const name = unmoved?.name ?? app.evaluate(standIn?.arguments[0] ?? given);
    const token = typeof name === 'string' ? tokenOf(name) : undefined;
    module.replacements.set(given, token ?? 'undefined');
    if (!token) module.ties.push(tie('tie-service', given, typeof name === 'string' ? name : 'interceptor'));
  }
}

/** `otherwise()` and `rule()` gave their function `$injector` and `$location`. True if it now needs `angularInjector`. */
export function adaptUrlRule(
  { app, tokenOf }: ExitContext,
  module: NewModule,
  { callee, arguments: all }: Call,
): boolean {
  const method = keyOf(callee) ?? '';
  if (!isMemberAccess(callee) || !/^(when|otherwise|rule)$/.test(method) || keyOf(callee.object) === 'rules')
    return false;
  const given = all.at(-1);
  const fn = given && app.functionOf(given);
  if (!fn || !isFunctionNode(fn) || !fn.params.length) return false;
  const refuse = (): false => (module.ties.push(tie('tie-provider', fn, `An injected function in ${method}()`)), false);
  if (method === 'when' || fn !== given || fn.params.some(({ type }) => type !== 'Identifier')) return refuse();
  const [ofInjector = [], ofLocation = []] = fn.params.map((one) => {
    const binding = bindingsIn(fn).get('name' in one ? one.name : '');
    return binding ? usesOf(binding) : [];
  });
  const lookUps = ofInjector.map((use): [Node, unknown] => {
    const access = accessOn(use);
    const call = access && keyOf(access) === 'get' ? placed(access)[1] : use;
    return [call, isCall(call) && call.arguments[0] && app.evaluate(call.arguments[0])];
  });
  for (const [node, name] of [...lookUps, ...ofLocation.map((use) => [use, '$location'] as const)]) {
    const token = typeof name === 'string' && tokenOf(name);
    if (!token) return refuse();
    module.replacements.set(node, ['angularInjector.get(', token, ')']);
  }
  module.replacements.set(fn, ['() => ', fn.body.type === 'BlockStatement' ? fn.body : ['(', fn.body, ')']]);
  return true;
}

/** The app's own loader, storage or handler is given by its token. Of the library's, the runtime knows the partial loader. */
export function nameTranslationHelpers({ app, tokenOf }: ExitContext, module: NewModule, call: Call): void {
  const [given] = call.arguments;
  if (
    !given ||
    !/^(use(Loader|Storage|MissingTranslationHandler|Interpolation)|addInterpolation)$/.test(keyOf(call.callee) ?? '')
  )
    return;
  const name = app.evaluate(given);
  if (typeof name === 'string' && /^\$translate(Partial|StaticFiles|Url)Loader$/.test(name)) return;
  const token = typeof name === 'string' && !name.startsWith('$') && tokenOf(name);
  if (token) module.replacements.set(given, token);
  else module.ties.push(tie('tie-service', given, textOf(given)));
}
