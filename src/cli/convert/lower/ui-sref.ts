import { parseStateLink } from '../../syntax/template/index.js';
import type { Tag } from './tag.js';

export function lowerUiSref(tag: Tag): void {
  const attribute = tag.take('uiSref');
  if (!attribute) return;
  const { state, params } = parseStateLink(attribute.value);
  tag.lowering.declare('BpSref');
  tag.lowering.useLegacyEvents();
  tag.set('bpSref', state);
  if (params) tag.bind('bpParams', tag.bindings.value(params));
  tag.bind('bpOptions', tag.takeValue('uiSrefOpts'));
}

export function lowerUiSrefActive(tag: Tag): void {
  const attribute = tag.take('uiSrefActive');
  if (!attribute) return;
  if (!tag.has('uiSref')) tag.lowering.declare('BpActive');
  tag.set(tag.has('uiSref') ? 'bpSrefActive' : 'bpActive', attribute.value);
}
