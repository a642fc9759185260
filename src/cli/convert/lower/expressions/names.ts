// What a name is in Angular, given its home.
import type { NameRef } from '../../decide/template/facts.js';
import type { Home } from '../../decide/template/homes.js';
import { isAlwaysThere } from '../../decide/template/resolver.js';
import { reservedWords, rowVariables, scopesFrom } from '../../decide/template/scopes.js';
import type { BlockScope, SlotScope, TemplateScope } from '../../decide/template/scopes.js';
import type { Lowering } from '../lowering.js';
import { anyOf, asAny, binary, call, choice, literal, negated, property, record, variable } from './value.js';
import type { NgValue } from './value.js';

/** `from` is the scope where the code stands, whose variables may hide a member. */
export function lowerMember(ref: NameRef, from: TemplateScope): NgValue {
  const member = from.screen.classFacts.memberOf(ref);
  const { path, isSignal, cast, is, returnsNothing, isHarmless, isRiskyGetter } = member;
  const [first = 'this'] = path;
  const isHidden = reservedWords.has(first) || scopesFrom(from).some((scope) => scope.declares(first));
  const start = cast === 'class' ? asAny(variable('this')) : isHidden ? variable('this') : undefined;
  const held = path
    .slice(start ? 0 : 1)
    .reduce((object, name) => property(object, name), start ?? variable(first, { isMember: true }));
  const value = isSignal ? call(held) : held;
  return {
    ...(cast === 'member' ? asAny(value) : value),
    kind: is,
    declaredType: member.declaredType,
    sure: isAlwaysThere(member),
    returnsNothing,
    isHarmless,
    isRiskyGetter,
  };
}

/** The object that holds the names which are assigned to in a block, or the real scope in a slot. */
export function holderOf(scope: BlockScope | SlotScope, lowering: Lowering): NgValue {
  const variables = lowering.variablesOf(scope);
  if (!variables.holder) {
    const name = (variables.holder = lowering.names.next(
      scope.kind === 'slot' ? 'inner' : scope.loop ? 'row' : 'local',
    ));
    if (scope.kind === 'block') variables.declarations.unshift({ type: 'let', name, value: asAny(record()) });
  }
  return variable(variables.holder);
}

function lowerLoopVariable(name: string, scope: BlockScope, from: TemplateScope, lowering: Lowering): NgValue {
  const { locals, aliases } = lowering.variablesOf(scope);
  if (!rowVariables.has(name)) return locals.get(name) as NgValue;
  if (name === '$middle')
    return negated(anyOf(['$first', '$last'].map((end) => lowerLoopVariable(end, scope, from, lowering))));
  const isHidden = scopesFrom(from, scope).some((inner) => lowering.variablesOf(inner).hidesIndex);
  if (isHidden && !aliases.has(name))
    aliases.set(name, lowering.names.next(`outer${name.charAt(1).toUpperCase()}${name.slice(2)}`));
  return variable((isHidden && aliases.get(name)) || name, {
    kind: name === '$index' ? 'number' : 'boolean',
    sure: true,
  });
}

export function lowerName(name: string, home: Home, from: TemplateScope, lowering: Lowering): NgValue {
  if (home.type === 'class') return lowerMember({ name, on: 'scope' }, from);
  if (home.type === 'constant') return variable(name);
  if (home.type === 'loop') return lowerLoopVariable(name, home.scope, from, lowering);
  const holder = holderOf(home.scope, lowering);
  if (home.type === 'slot' || !home.otherwise) return property(holder, name);
  const [own, outer] = [property(holder, name), lowerName(name, home.otherwise, from, lowering)];
  return home.scope.onlyCreates(name)
    ? binary(own, '??', outer)
    : choice(binary(literal(name), 'in', holder), own, outer);
}
