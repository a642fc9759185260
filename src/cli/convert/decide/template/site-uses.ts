// Finds what one site does with each of its names.
import { partsOf } from '../../../syntax/template/index.js';
import type { Expression } from '../../../syntax/template/index.js';
import type { Site } from '../../analyse/template/sites.js';
import { NameResolver } from './resolver.js';
import type { TemplateScope } from './scopes.js';
import type { NameAccess, UsageLog } from './usage-log.js';

type Usage = Omit<NameAccess, 'line'>;

const whole: Usage = { kind: 'read', path: [] };

export function logUses(site: Site, scope: TemplateScope, log: UsageLog): void {
  const { role, line, context } = site;

  function read(node: Expression, names: NameResolver, usage = whole): void {
    const resolved = names.resolve(node);
    if (resolved) return names.isEvent(resolved) ? undefined : log.read(resolved, { ...usage, line });
    const through = (step: string | null): Usage => ({
      kind: 'read',
      path: [step, ...usage.path],
      context: usage.context,
    });
    switch (node.type) {
      case 'member':
        return read(node.object, names, through(node.name));
      case 'index':
        read(node.object, names, through(null));
        return read(node.index, names);
      case 'call':
        read(node.callee, names, { kind: 'call', argumentCount: node.args.length, path: [] });
        return node.args.forEach((argument) => read(argument, names));
      case 'conditional':
        read(node.then, names.assuming(node.test), { ...whole, context: usage.context });
        read(node.test, names);
        return read(node.otherwise, names, { ...whole, context: usage.context });
      case 'binary': {
        const isLogical = node.operator === '&&' || node.operator === '||';
        const operand: Usage = {
          ...whole,
          context: isLogical ? usage.context : node.operator === '+' ? undefined : 'operand',
        };
        read(node.left, names, operand);
        return read(node.right, node.operator === '&&' ? names.assuming(node.left) : names, operand);
      }
      case 'assign':
        read(node.value, names);
        return write(node.target, names);
      default:
        return partsOf(node).forEach((part) => read(part, names));
    }
  }

  function write(node: Expression, names: NameResolver, form = false): void {
    const access: NameAccess = { kind: 'write', path: [], line };
    const resolved = names.resolve(node);
    if (resolved) return log.write(resolved, { ...access, form });
    if (node.type !== 'member' && node.type !== 'index') return;
    read(node, names);
    if (names.isPresent(node.object)) return;
    const root = names.resolve(node.object);
    if (root?.scope) log.create(root.name, root.scope, access);
    else write(node.object, names);
  }

  const names = new NameResolver(scope, role === 'handler');
  for (const [index, node] of site.body.entries()) {
    const isListAlias = role === 'model' && context === 'collection' && node.type === 'name';
    if (isListAlias && scope.constants.has(node.name)) continue;
    read(node, index || site.isLate ? names.withoutGuards() : names, { ...whole, context });
    if (role === 'model' || role === 'form') write(node, names, role === 'form');
  }
}
