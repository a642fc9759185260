// Edits of a component that an earlier run wrote.
import path from 'node:path';
import type { ArrayExpression, ClassDeclaration, Node, ObjectExpression } from '@babel/types';
import { keyOf, unwrap } from '../../syntax/tree.js';
import { appendTo, indentAt, indentUnit } from '../../workspace/edits.js';
import { WrittenModule, asEdit, removalFrom, removalOf } from './written-module.js';

type ListKey = 'imports' | 'hostDirectives';

function settingsOf(node: Node): ObjectExpression | undefined {
  const calls = node.type === 'ClassDeclaration' ? (node.decorators ?? []).map(({ expression }) => expression) : [];
  const [settings] = calls.flatMap((call) => (call.type === 'CallExpression' ? call.arguments : []));
  const isComponent = settings?.type === 'ObjectExpression' && settings.properties.some(isTemplateKey);
  return isComponent ? settings : undefined;
}

const isTemplateKey = (property: Node): boolean => /^template(Url)?$/.test(keyOf(property) ?? '');

export class WrittenComponent extends WrittenModule {
  get declaration(): ClassDeclaration {
    const [only, second] = this.nodes.filter(settingsOf);
    if (only && !second) return only as ClassDeclaration;
    throw this.source.unreadableAt(second?.start ?? 0, `it has ${only ? 'more than one' : 'no'} component`);
  }

  get members(): ClassDeclaration['body']['body'] {
    return this.declaration.body.body;
  }

  /** As an absolute path. */
  get templateFile(): string {
    const url = this.setting('templateUrl');
    if (url?.type === 'StringLiteral') return path.resolve(path.dirname(this.source.file), url.value);
    throw this.source.unreadableAt(this.declaration.start ?? 0, 'its template is not in a file of its own');
  }

  /** Imports a class, and lists it in the decorator. */
  declare(key: ListKey, name: string, from: string): void {
    const local = this.addImport(name, from);
    const list = this.list(key);
    if (list?.elements.some((item) => item && this.textOf(item) === local)) return;
    const { text } = this.source;
    const settings = settingsOf(this.declaration) as ObjectExpression;
    const insertions = list ? appendTo(text, list, [local]) : appendTo(text, settings, [`${key}: [${local}]`]);
    this.source.edit(insertions.map(asEdit));
  }

  /** For a class that the template has stopped using. */
  undeclare(name: string, from: string): void {
    const local = this.localNameOf(name, from);
    const items = this.list('imports')?.elements ?? [];
    const item = items.find((one) => one && this.textOf(one) === local);
    if (item) this.source.edit([removalFrom(this.source.text, items, item)]);
    this.removeImportIfUnused(name, from);
  }

  /** It goes before all others, so that their initialisers may use it. */
  addMember(code: string): void {
    const { text } = this.source;
    const open = (this.declaration.body.start ?? 0) + 1;
    const [first] = this.members;
    const indent = first ? indentAt(text, first.start ?? 0) : indentUnit(text);
    this.source.edit([asEdit({ at: open, text: `\n${indent}${code}${first ? '' : '\n'}` })]);
  }

  removeMember({ start, end }: Node): void {
    this.source.edit([removalOf(this.source.text, start ?? 0, end ?? 0)]);
  }

  private setting(key: string): Node | undefined {
    const { properties } = settingsOf(this.declaration) as ObjectExpression;
    const property = properties.find((one) => keyOf(one) === key);
    const spread = properties.find(({ type }) => type === 'SpreadElement');
    if (spread) throw this.source.unreadableAt(spread.start ?? 0, 'its decorator takes settings from elsewhere');
    return property?.type === 'ObjectProperty' ? unwrap(property.value) : undefined;
  }

  private list(key: ListKey): ArrayExpression | undefined {
    const list = this.setting(key);
    if (!list || list.type === 'ArrayExpression') return list;
    throw this.source.unreadableAt(list.start ?? 0, `its '${key}' is no list in brackets`);
  }
}
