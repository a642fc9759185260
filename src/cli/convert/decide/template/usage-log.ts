// Notes, for one round, which scope each use of a name lands on.
import type { HtmlElement } from '../../../syntax/template/index.js';
import type { Mention } from '../../analyse/template/mentions.js';
import type { NameRef, TemplateFacts, TemplateUse } from './facts.js';
import { creatorOf, outermostHomeOf } from './homes.js';
import { isController } from './resolver.js';
import type { ResolvedName } from './resolver.js';
import { ScopeUsage, scopesFrom } from './scopes.js';
import type { ScreenScope, SlotScope, TemplateScope } from './scopes.js';

/** One use of a name by Angular code. */
export type NameAccess = Omit<TemplateUse, keyof NameRef | 'inIsland'> & { form?: boolean };

export class UsageLog {
  readonly uses: TemplateUse[] = [];
  readonly forms: TemplateFacts['forms'] = [];
  /** For each island, what it has to pass on: its own mentions, and whatever its slots look for on its scopes. */
  readonly mentions = new Map<HtmlElement, Mention[]>();
  private readonly found = new Map<object, ScopeUsage>();

  usageOf(scope: TemplateScope): ScopeUsage {
    const key = scope.kind === 'slot' ? scope.island : scope;
    if (!this.found.has(key)) this.found.set(key, new ScopeUsage());
    return this.found.get(key) as ScopeUsage;
  }

  read({ name, scope }: ResolvedName, access: NameAccess): void {
    if (!scope) return this.onClass({ name, on: 'controller' }, access);
    const home = outermostHomeOf(name, scope);
    for (const passed of scopesFrom(scope, home.scope.parent)) if (passed.kind === 'block') this.noteUser(passed, name);
    if (home.type === 'slot') this.onSlot(home.scope, name, access);
    if (home.type !== 'class') return;
    this.onClass({ name, on: 'scope' }, access);
    // A directive that shares the scope may be what gives the name its value.
    if (home.scope.hasOpenIsland && !home.scope.has(name) && !name.startsWith('$'))
      this.uses.push({ name, on: 'scope', kind: 'write', path: [], line: access.line, inIsland: true });
  }

  write({ name, scope }: ResolvedName, access: NameAccess): void {
    if (!scope) return this.onClass({ name, on: 'controller' }, access);
    this.usageOf(scope).writes.add(name);
    if (scope.kind === 'block') this.noteUser(scope, name);
    else if (scope.kind === 'slot') this.onSlot(scope, name, access, true);
    else this.onClass({ name, on: 'scope' }, access);
  }

  /** The name is the root of a path that is assigned to. */
  create(name: string, scope: TemplateScope, access: NameAccess): void {
    const creator = creatorOf(name, scope);
    if (!creator) return;
    this.usageOf(creator)[creator.kind === 'slot' ? 'writes' : 'creates'].add(name);
    if (creator.kind === 'slot') this.onSlot(creator, name, access);
    else if (creator.kind === 'screen') this.onClass({ name, on: 'scope' }, access);
  }

  /** Notes an island's use. Says whether a block has the name, so that AngularJS's scopes would lack it. */
  mention(mention: Mention, island: HtmlElement, scope: TemplateScope): boolean {
    const { name, line, kind, hides } = mention;
    if (scope.kind === 'slot') {
      if (hides || (kind === 'write' && !scope.has(name))) this.usageOf(scope).writes.add(name);
      this.mentions.get(scope.island)?.push(mention);
      return false;
    }
    this.noteUser(scope, name, island);
    if (scope.kind === 'screen') {
      this.mentionOnScreen(mention, scope);
      return false;
    }
    if (hides || (kind === 'write' && !scope.isLocal(name) && !scope.parent.has(name)))
      this.usageOf(scope).islandWrites.add(name);
    if (!scope.supplies(name)) {
      const stopsHere = hides || (mention.form && !mention.property);
      return this.mention(stopsHere ? { name, line, kind: 'read' } : mention, island, scope.parent);
    }
    if (!scope.isLocal(name) && scope.parent.has(name))
      this.read({ name, scope: scope.parent }, { kind: 'read', path: [], line });
    return true;
  }

  private mentionOnScreen({ name, property, hides, form, ...use }: Mention, screen: ScreenScope): void {
    if (hides) this.usageOf(screen).islandWrites.add(name);
    const onController = isController(name, screen) && property;
    const ref: NameRef = onController ? { name: property, on: 'controller' } : { name, on: 'scope' };
    const read = { kind: 'read', line: use.line } as const;
    if (onController) this.uses.push({ name, on: 'scope', ...read, path: [], inIsland: true });
    const isPlain = !!onController || !property || use.kind === 'write';
    this.uses.push({ ...ref, ...(isPlain ? use : read), path: [], inIsland: true });
    if (form && (onController || !property)) this.forms.push({ ...ref, line: use.line });
  }

  private onClass(ref: NameRef, { form, ...use }: NameAccess): void {
    this.uses.push({ ...ref, ...use, inIsland: false });
    if (form) this.forms.push({ ...ref, line: use.line });
  }

  private onSlot(scope: SlotScope, name: string, { kind, argumentCount, line, form }: NameAccess, hides = false): void {
    this.mentions.get(scope.island)?.push({ name, kind, argumentCount, line, form, hides });
  }

  private noteUser(scope: TemplateScope, name: string, island?: HtmlElement): void {
    const { users } = this.usageOf(scope);
    users.set(name, (users.get(name) ?? new Set()).add(island));
  }
}
