// Decides whether code that reaches for a scope from outside may be after this view's.
import type { ControllerAnalysis } from '../analyse/controller.js';
import type { Owner } from '../analyse/owners.js';

/** `uses` are the names that its template uses. */
export function isScopeReached(controller: ControllerAnalysis, uses: { on: Owner; name: string }[]): boolean {
  const { reaches, accesses, owners, shape, source } = controller;
  // A directive with no template and no scope of its own has nothing there to be found.
  const isBare = !!source.part && !source.template.text && source.component?.scope === 'shared';
  if (!reaches.length || isBare) return false;
  const namesOn = (owner: Owner): string[] =>
    [...accesses.named, ...uses].flatMap(({ on, name }) => (on === owner ? name : []));
  const onScope = namesOn('scope');
  const members = [
    ...namesOn('controller'),
    ...[...shape.definitions, ...source.bindings].map(({ name }) => name),
    '*',
  ];
  const own = [
    ...onScope.filter((name) => !name.startsWith('$') && !owners.aliases.includes(name)),
    ...owners.aliases.flatMap((alias) => members.map((member) => `${alias}.${member}`)),
  ];
  return reaches.some(({ way, names, escapes }) => {
    if (way === 'controller' || (way === 'currentScope' && !onScope.includes('$on'))) return false;
    // ui-router emits on every view's scope too, so a name that fits is enough.
    if (own.some((name) => names.has(name))) return true;
    return escapes && (way !== 'targetScope' || onScope.includes('$emit') || onScope.includes('$broadcast'));
  });
}
