// angular-ts-decorators and ng-metadata, which register AngularJS classes with Angular's decorators.
import { directiveKey } from '../../syntax/template/index.js';
import { keyOf } from '../../syntax/tree.js';
import { isClass } from '../evaluate/classes.js';
import { copyInto, itemsOf, read } from '../evaluate/members.js';
import { asString, Closure, isRecord, Native, Opaque, Thing } from '../evaluate/values.js';
import type { Behaviour, CallSite, Value } from '../evaluate/values.js';
import type { RegistrationKind } from '../app.js';
import type { StartUp } from './start-up.js';

const bindingForms: Record<string, string> = { Input: '<', Output: '&' };

/** From the fields with `@Input()` and `@Output()`. */
function bindingsOf({ code }: Closure): Thing {
  const bindings = new Thing();
  for (const member of isClass(code) ? code.body.body : []) {
    const call = 'decorators' in member ? member.decorators?.[0]?.expression : undefined;
    if (call?.type !== 'CallExpression' || call.callee.type !== 'Identifier') continue;
    const form = Object.hasOwn(bindingForms, call.callee.name) && bindingForms[call.callee.name];
    const given = call.arguments[0]?.type === 'StringLiteral' ? call.arguments[0].value : '';
    if (form) bindings.with(keyOf(member) ?? '', /^[<@=&]/.test(given) ? given : form + given);
  }
  return bindings;
}

export function describeDecorators(app: StartUp): void {
  const names = new Map<Value, string>();

  const decorator =
    (apply: (target: Closure, options: Value, site: CallSite) => void): Behaviour =>
    (site) =>
      new Native(
        ({ args: [target] }) =>
          void (target?.value instanceof Closure && apply(target.value, site.args[0]?.value, site)),
      );

  function register(kind: RegistrationKind, name: Value, target: Value, value: Value, { node }: CallSite): void {
    if (typeof name !== 'string') return;
    names.set(target, name);
    app.register({ kind, name, recipe: { value }, call: node });
  }

  const declaring = (kind: 'component' | 'directive'): Behaviour =>
    decorator((target, options, site) => {
      const selector = asString(read(options, 'selector', site.env).value) ?? '';
      const name = selector.replace(/[[\]]/g, '');
      const definition = new Thing()
        .with('controller', target)
        .with(kind === 'component' ? 'bindings' : 'bindToController', bindingsOf(target));
      copyInto(definition, options, site.env);
      register(kind, name.includes('-') ? directiveKey(name) : name || undefined, target, definition, site);
    });

  app.machine.describe('package:angular-ts-decorators package:ng-metadata/core', {
    Component: declaring('component'),
    Directive: declaring('directive'),
    Injectable: decorator((target, name, site) => register('service', name, target, target, site)),
    Pipe: decorator((target, options, site) =>
      register('filter', read(options, 'name', site.env).value, target, target, site),
    ),
    NgModule: decorator((target, options, site) => {
      for (const { value } of itemsOf(read(options, 'providers', site.env).value)) {
        const useClass = isRecord(value) ? value.find('useClass')?.value : undefined;
        if (useClass) register('service', read(value, 'provide', site.env).value, useClass, useClass, site);
      }
      for (const phase of ['config', 'run'] as const) {
        const block = target.find(phase);
        if (block) app.addBlock(phase, block, site);
      }
    }),
    'getTypeName getInjectableName': ({ args }) => names.get(args[0]?.value) ?? new Opaque(),
  });
}
