import type { Aspect, Snapshot } from './snapshot.js';

export interface Difference {
  /** 0 for the page as it opens, then 1 for the first step. */
  step: number;
  aspect: Aspect | 'step';
  legacy: string;
  screen: string;
  message: string;
}

const WORDS_AROUND = 4;
const MOST_SHOWN = 40;

/** The stretch from the first item that differs to the last, with `margin` items on each side. */
function differingParts(one: string[], other: string[], margin: number): [string[], string[]] | undefined {
  const shortest = Math.min(one.length, other.length);
  let [start, fromEnd] = [0, 0];
  while (start < shortest && one[start] === other[start]) start++;
  if (start === one.length && start === other.length) return undefined;
  while (start + fromEnd < shortest && one.at(-1 - fromEnd) === other.at(-1 - fromEnd)) fromEnd++;
  const cut = (items: string[]): string[] => {
    const part = items.slice(Math.max(start - margin, 0), items.length - fromEnd + margin);
    return part.length > MOST_SHOWN ? [...part.slice(0, MOST_SHOWN), '…'] : part;
  };
  return [cut(one), cut(other)];
}

export function difference(step: number, aspect: Difference['aspect'], legacy: string, screen: string): Difference {
  const when = step ? `After step ${step}` : 'On opening';
  const message = `${when}, ${aspect}:\n  legacy: ${legacy || '(nothing)'}\n  screen: ${screen || '(nothing)'}`;
  return { step, aspect, legacy, screen, message };
}

export function compareSnapshots(step: number, legacy: Snapshot, screen: Snapshot): Difference[] {
  return (Object.keys(legacy) as Aspect[]).flatMap((aspect) => {
    // Each framework words an error its own way. What counts is one that the legacy view did not have.
    if (aspect === 'errors' && (legacy.errors.length || !screen.errors.length)) return [];
    const parts = differingParts(legacy[aspect], screen[aspect], aspect === 'text' ? WORDS_AROUND : 0);
    const separator = aspect === 'text' ? ' ' : '; ';
    return parts ? difference(step, aspect, parts[0].join(separator), parts[1].join(separator)) : [];
  });
}
