import type { Step } from '../../config/verify-types.js';
import type { Target } from './controls.js';

/** What is done to one control. `name` says which, for a person. */
export type Touch = { target: Target; name: string } & (
  | { gesture: 'click' | 'double-click' | 'hover' }
  | { gesture: 'type'; text: string; isSecret?: boolean }
  | { gesture: 'select'; option: string }
);

/** What is done to both sides before they are compared. A form's fields are filled in one action. */
export type Action =
  | { open: string }
  | { go: string; params: Record<string, string | number> }
  | { touches: Touch[] }
  | { press: string }
  | { back: true }
  | { wait: number };

export function toAction(step: Step): Action {
  const at = (target: string): { target: string; name: string } => ({ target, name: `"${target}"` });
  if ('click' in step) return { touches: [{ ...at(step.click), gesture: 'click' }] };
  if ('hover' in step) return { touches: [{ ...at(step.hover), gesture: 'hover' }] };
  if ('select' in step) return { touches: [{ ...at(step.select), gesture: 'select', option: step.option }] };
  if (!('type' in step)) return step;
  return {
    touches: [{ ...at(step.type), gesture: 'type', text: step.text, isSecret: /pass|secret/i.test(step.type) }],
  };
}

function inWords(touch: Touch): string {
  const { name } = touch;
  if (touch.gesture === 'select') return `Select "${touch.option}" in ${name}`;
  if (touch.gesture !== 'type')
    return `${{ click: 'Click', 'double-click': 'Double-click', hover: 'Point at' }[touch.gesture]} ${name}`;
  return touch.text ? `Type ${touch.isSecret ? 'the password' : `"${touch.text}"`} into ${name}` : `Clear ${name}`;
}

export function describeAction(action: Action): string[] {
  if ('touches' in action) return action.touches.map(inWords);
  if ('open' in action) return [`Open ${action.open || '/'}`];
  if ('go' in action) return [`Call $state.go('${action.go}')`];
  if ('press' in action) return [`Press ${action.press}`];
  return ['back' in action ? 'Go back' : `Wait ${action.wait} ms`];
}
