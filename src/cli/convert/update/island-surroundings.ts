// Stands the markup of a written island in blocks that have the names which its bindings hand it.
import { attributeOf, elementsIn } from '../../syntax/template/index.js';
import type { HtmlElement, HtmlNode } from '../../syntax/template/index.js';
import type { ScopedNode } from '../decide/template/scoped-tree.js';
import { rowVariables } from '../decide/template/scopes.js';
import type { BlockScope } from '../decide/template/scopes.js';
import { literal, variable } from '../lower/expressions/value.js';
import type { Lowering } from '../lower/lowering.js';
import type { NgLet, NgNode } from '../lower/tree.js';
import { attributeAt, groupOf } from '../read/includes/desugar.js';
import type { WrittenIsland } from './written-template.js';

const markerOf = (slot: string): string => `slot of the island: ${slot}`;

export class IslandSurroundings {
  /** The names that live in the object of the nearest block, to which the island may assign. */
  readonly owned: string[];
  private readonly items: string[];
  private readonly blocks = new Set<HtmlElement>();
  private readonly scopes: BlockScope[] = [];

  constructor(private readonly island: WrittenIsland) {
    const { locals = new Map<string, string>(), state } = island;
    const names = [...locals.keys()].filter((name) => !rowVariables.has(name));
    this.owned = names.filter((name) => locals.get(name) === `${state}.${name}`);
    this.items = names.filter((name) => !this.owned.includes(name));
    if (!this.items.length && names.length < locals.size) this.items.push('$item');
  }

  /** It also puts a plain element in the place of each slot. */
  around(nodes: HtmlNode[]): HtmlNode[] {
    for (const element of elementsIn(nodes)) {
      const slot = element.name === 'template' && attributeOf(element, 'ngTransclude');
      if (slot)
        Object.assign(element, { name: 'span', key: 'span', attributes: [attributeAt(1, 'id', markerOf(slot.value))] });
    }
    if (!this.island.locals) return nodes;
    const writes = attributeAt(1, 'ng-init', this.owned.map((name) => `${name} = 0`).join(';'));
    const heads = this.items.map((item) => attributeAt(1, 'ng-repeat', `${item} in []`));
    return (heads.length ? heads : [attributeAt(1, 'ng-if', '1')]).reduceRight((inner, head) => {
      const block = groupOf(1, inner === nodes ? [head, writes] : [head], inner);
      this.blocks.add(block);
      return [block];
    }, nodes);
  }

  /** The markup's own nodes, with the blocks' variables spelled as they are in the written template. */
  enter(nodes: ScopedNode[], lowering: Lowering): ScopedNode[] | undefined {
    const [first] = nodes;
    if (!first || first.type === 'text' || !this.blocks.has(first.element)) {
      const nearest = this.scopes.at(-1);
      if (nearest) lowering.variablesOf(nearest).holder = this.island.state;
      return nodes;
    }
    if (first.type !== 'block' || first.first.type !== 'element') return undefined;
    const item = first.inner.loop?.item ?? '';
    const source = this.island.locals?.get(item);
    const value = source ? variable(/^[\w$.]+$/.test(source) ? source : `(${source})`) : literal(undefined);
    lowering.variablesOf(first.inner).locals.set(item, value);
    this.scopes.push(first.inner);
    return this.enter(first.first.children, lowering);
  }

  /** The variables that the lowered markup has asked of the blocks. */
  declarations(lowering: Lowering): NgLet[] {
    return this.scopes.flatMap((scope) => {
      const { declarations, aliases } = lowering.variablesOf(scope);
      return [
        ...declarations,
        ...[...aliases].map(([of, name]): NgLet => ({ type: 'let', name, value: variable(of) })),
      ];
    });
  }
}

/** Puts each slot's text in the place of its marker, and takes it out of `texts`. */
export function withSlots(nodes: NgNode[], texts: Map<string, string>): NgNode[] {
  return nodes.map((node): NgNode => {
    const [first] = node.type === 'element' ? node.attributes : [];
    const slot = [...texts].find(([name]) => first?.type === 'text' && first.parts[0] === markerOf(name));
    if (!slot) return 'children' in node ? { ...node, children: withSlots(node.children, texts) } : node;
    texts.delete(slot[0]);
    return { type: 'verbatim', text: slot[1] };
  });
}
