// What the terminal, the overview and the map all say of the road.
import { counted } from '../../terminal.js';
import { tasksByKind } from './task.js';
import type { Road } from './task.js';

export const shareLine = ({ share }: Road): string => `${share.percent}% of the app's code needs no AngularJS`;

export function shareDetails({ share: { free, tied, legacy, unused }, islands }: Road): string {
  const withIslands = islands ? `, among them ${counted(islands, 'island')}` : '';
  return [
    `Of ${counted(free + tied + legacy, 'line')}, AngularJS runs ${legacy}`,
    tied ? `, and ${tied} on the Angular side have ties to it${withIslands}.` : '.',
    unused ? ` Not counted: ${counted(unused, 'line')} of AngularJS code that nothing is seen to need.` : '',
  ].join('');
}

export const tasksLeft = ({ tasks }: Road): string =>
  tasksByKind(tasks)
    .map(({ label, tasks: { length } }) => `${label.toLowerCase()} ${length}`)
    .join(', ');
