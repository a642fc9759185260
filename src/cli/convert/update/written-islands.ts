// Edits of the module that holds a component's islands.
import type { Node, ObjectExpression } from '@babel/types';
import { keyOf, unwrap } from '../../syntax/tree.js';
import { appendTo } from '../../workspace/edits.js';
import { literalTextOf } from '../read/directive-element.js';
import { WrittenModule, asEdit, removalFrom } from './written-module.js';

export const islandsExport = 'islands';

export class WrittenIslands extends WrittenModule {
  get names(): string[] {
    return this.table.properties.flatMap((property) => keyOf(property) ?? []);
  }

  /** `undefined` unless it is plain text. */
  markupOf(name: string): string | undefined {
    const entry = this.entry(name);
    return entry?.type === 'ObjectProperty' ? literalTextOf(unwrap(entry.value)) : undefined;
  }

  sourceOf(name: string): string {
    const entry = this.entry(name);
    return entry ? this.textOf(entry) : '';
  }

  add(entries: string[]): void {
    this.source.edit(appendTo(this.source.text, this.table, entries).map(asEdit));
  }

  remove(name: string): void {
    const entry = this.entry(name);
    if (entry) this.source.edit([removalFrom(this.source.text, this.table.properties, entry)]);
  }

  private entry(name: string): Node | undefined {
    return this.table.properties.find((property) => keyOf(property) === name);
  }

  private get table(): ObjectExpression {
    for (const node of this.nodes) {
      const isOwn =
        node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.id.name === islandsExport;
      const value = isOwn && node.init && unwrap(node.init);
      if (value && value.type === 'ObjectExpression') return value;
    }
    throw this.source.unreadableAt(0, `it has no object named '${islandsExport}'`);
  }
}
