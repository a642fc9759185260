// What the parameters of compile and link functions get, which goes by their position.
import type { Function as FunctionNode, Node } from '@babel/types';
import { reporterInto } from '../../diagnostics/reporter.js';
import type { Directive } from '../../model/app.js';
import { isDataRecord } from '../../model/data.js';
import { bindingOf } from '../../syntax/scope.js';
import type { Binding } from '../../syntax/scope.js';
import { keyOf } from '../../syntax/tree.js';
import { accessOn, usesOf } from '../../syntax/variables.js';
import type { ControllerShape, Linking } from './controller-shape.js';
import { ofCompile, ofLink } from './directive-functions.js';

/** What `require` asks for, by index or by key. It is `undefined` where the link gets one controller, and no list. */
function entriesOf({ keys, require }: Directive): Map<string, string> | undefined {
  const written = keys.get('require')?.value;
  if (!Array.isArray(written) && !isDataRecord(written)) return undefined;
  return new Map(Object.keys(written).map((key, index) => [key, require[index] ?? '']));
}

export function takeLinkParameters(shape: ControllerShape, { code, standIns }: Linking): void {
  const { directive, compile, links } = code;
  const block = reporterInto(shape.blockers);
  const bindingAt = (pattern: Node): Binding | undefined =>
    pattern.type === 'Identifier' ? bindingOf(pattern) : void block('link-parameter', pattern);

  function takeController(binding: Binding | undefined, required = directive.name): void {
    const isOwn = required.replace(/^\??\^?\??/, '') === directive.name;
    if (binding)
      shape.parameters.push({ binding, injected: 'require', requires: isOwn ? '' : required, isProperty: false });
  }

  /** Each `controllers[0]` stands for a parameter of its own. */
  function takeList(list: Binding, entries: Map<string, string>): void {
    const taken = new Map<string, Binding>();
    for (const use of usesOf(list)) {
      const access = accessOn(use);
      const required = entries.get((access && keyOf(access)) ?? '');
      if (!access || !required) {
        block('link-parameter', use);
        continue;
      }
      if (!taken.has(required)) {
        taken.set(required, { ...list, name: required.replace(/^[?^]+/, '') });
        takeController(taken.get(required), required);
      }
      standIns.set(access, taken.get(required) as Binding);
    }
  }

  function takeControllers(pattern: Node): void {
    const entries = entriesOf(directive);
    if (!entries) return takeController(bindingAt(pattern), directive.require[0]);
    if (pattern.type === 'ArrayPattern')
      return pattern.elements.forEach((one, index) => one && takeController(bindingAt(one), entries.get(`${index}`)));
    if (pattern.type === 'ObjectPattern') {
      for (const one of pattern.properties)
        takeController(bindingAt('value' in one ? one.value : one), entries.get(keyOf(one) ?? ''));
      return;
    }
    const list = bindingAt(pattern);
    if (list) takeList(list, entries);
  }

  function take(fn: FunctionNode, given: readonly (string | undefined)[]): void {
    fn.params.slice(0, given.length).forEach((pattern, index) => {
      const injected = given[index];
      const binding = injected && bindingAt(pattern);
      if (binding) shape.parameters.push({ binding, injected, isProperty: false });
      else if (!injected) takeControllers(pattern);
    });
  }

  for (const link of links) take(link, ofLink);
  if (compile) take(compile, ofCompile);
}
