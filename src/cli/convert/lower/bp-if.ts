import { attributeOf } from '../../syntax/template/index.js';
import { blockAround } from './context.js';
import type { BlockLowering } from './context.js';
import { ScopeBindings } from './expressions/bindings.js';
import type { NgAttribute } from './tree.js';

export const lowerBpIf: BlockLowering = (block, spacing, context) => {
  const { lowering } = context;
  const bindings = new ScopeBindings(lowering, block.scope);
  const pair = lowering.analysis.elsePairs.get(block.element);
  const params = attributeOf(block.element, 'bpParams');
  const permit: NgAttribute = {
    type: 'structural',
    name: 'bpIf',
    value: bindings.value(block.attribute.value),
    otherwise: pair && lowering.nameOf(pair.refused, 'refused'),
    params: params && bindings.value(params.value),
  };
  lowering.declare('BpIf');
  return [blockAround(block, { type: 'tag', name: 'ng-container', attributes: [permit] }, spacing, context)];
};

export const lowerBpElse: BlockLowering = (block, spacing, context) => {
  const reference: NgAttribute = { type: 'reference', name: context.lowering.nameOf(block.element, 'refused') };
  return [blockAround(block, { type: 'tag', name: 'ng-template', attributes: [reference] }, spacing, context)];
};
