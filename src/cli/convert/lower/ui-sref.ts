import { parseBinding } from '../analyse/template/parse.js';
import { stateLinkOf } from '../analyse/template/ui-sref.js';
import { isActiveTable } from '../analyse/template/ui-sref-active.js';
import { property } from './expressions/value.js';
import type { Tag } from './tag.js';

/** ui-router sees a change inside the object, and Angular only one in a literal. */
function bindObject(tag: Tag, name: string, source: string | undefined): void {
  if (!source?.trim()) return;
  const value = tag.bindings.value(source);
  tag.bind(name, parseBinding(source).node.type === 'object' ? value : tag.lowering.pipe(value, 'bpFresh'));
}

function lowerWritten(tag: Tag, source: string): void {
  const { state, params, computed } = stateLinkOf(source);
  const target = computed && tag.lowering.pipe(tag.bindings.joined(computed), 'bpTarget');
  if (!target) tag.set('bpSref', state);
  else if (params) tag.bind('bpSref', property(target, 'state'));
  else {
    const link = tag.declareVariable('link', target);
    for (const [name, key] of Object.entries({ bpSref: 'state', bpParams: 'params' }))
      tag.bind(name, property(link, key));
  }
  bindObject(tag, 'bpParams', params);
  tag.bind('bpOptions', tag.takeValue('uiSrefOpts'));
}

export function lowerUiSref(tag: Tag): void {
  const attribute = tag.take('uiSref') ?? tag.take('uiState');
  if (!attribute) return;
  tag.lowering.declare('BpSref');
  tag.lowering.useLegacyEvents();
  if (attribute.key === 'uiSref') return lowerWritten(tag, attribute.value);
  tag.bind('bpSref', tag.bindings.value(attribute.value));
  bindObject(tag, 'bpParams', tag.take('uiStateParams')?.value);
  bindObject(tag, 'bpOptions', tag.take('uiStateOpts')?.value);
}

export function lowerUiSrefActive(tag: Tag): void {
  if (isActiveTable(tag.element)) {
    tag.lowering.declare('BpActiveFor');
    return tag.bind('bpActiveFor', tag.bindings.value(tag.take('uiSrefActive')?.value ?? ''));
  }
  const isLink = tag.has('uiSref') || tag.has('uiState');
  for (const ending of ['', 'Eq']) {
    const attribute = tag.take(`uiSrefActive${ending}`);
    if (!attribute) continue;
    if (!isLink) tag.lowering.declare('BpActive');
    tag.set((isLink ? 'bpSrefActive' : 'bpActive') + ending, attribute.value);
  }
}
