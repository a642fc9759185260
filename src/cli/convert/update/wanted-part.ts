import { directiveKey } from '../../syntax/template/index.js';
import type { PartName, Twin } from '../libraries/twin.js';
import type { IslandFragment } from './island-fragment.js';

/** A part whose islands are to go. An included template that is written into its user has no twin. */
export interface WantedPart extends PartName {
  twin?: Twin;
}

/** A first sieve, which also works for markup that is cut short or computed. */
export function mayBeIn({ usedAs, name }: WantedPart, markup: string): boolean {
  const wanted = usedAs === 'include' ? 'ngInclude' : usedAs === 'controller' ? 'ngController' : name;
  const words =
    usedAs === 'filter'
      ? markup.match(/(?<=[^|]\|\s*)[$\w]+/g)
      : markup
          .replace(/="[^"]*"/g, '')
          .match(/[\w:-]+/g)
          ?.map(directiveKey);
  return !!words?.includes(wanted);
}

export const isConvertedIn = ({ name, twin }: WantedPart, { lowered, decision }: IslandFragment): boolean => {
  const { inlined, originals } = decision.analysis.document.inclusions;
  const isInlined = inlined.has(name) && ![...originals.keys()].every(decision.stays);
  return isInlined || !!lowered?.imports.some((one) => one.from === twin?.from && one.name === twin.className);
};
