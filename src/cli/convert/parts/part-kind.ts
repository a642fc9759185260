// What each kind of part supplies. The rest is the same for all: when it is asked for, checked, written and reported.
import type { Node } from '@babel/types';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { App, Template } from '../../model/app.js';
import type { Place } from '../../workspace/lines.js';
import type { FreeVariables } from '../analyse/free-variables.js';
import type { ScreenFiles } from '../emit/naming.js';
import type { ConvertedTemplate } from '../emit/template/template.js';
import type { Tokens } from '../emit/tokens.js';
import type { TypeLookup } from '../emit/type-lookup.js';
import type { PartName, Twin, TwinLookup } from '../libraries/twin.js';
import type { Tie } from '../decide/ties.js';

export interface PartContext {
  app: App;
  sharesBundle: boolean;
  /** For the part's own template. */
  twinOf: TwinLookup;
  /** The names of its class and its files, given the app's file that they belong beside. `suffix` is `part` or `pipe`. */
  filesBeside(legacyFile: string, name: string, suffix?: string): ScreenFiles;
  /**
   * Says how to get the twin to use wherever the part turns up inside itself, where it would otherwise be an island. The result
   * gives that twin if it has been asked for, and the draft must then have this very one.
   */
  promise(twinOf: () => Twin): () => Twin | undefined;
}

export interface PartPrinting {
  tokens: Pick<Tokens, 'file' | 'tokenFor' | 'referTo'>;
  types: TypeLookup;
  /** Whether the part in that file uses this one in turn. */
  isCircular(from: string): boolean;
}

interface PartHead {
  /** For reports: `component`, `directive`, `filter`… */
  kind: string;
  place: Place;
}

export interface PartDraft extends PartHead {
  /** Its `from` is `files.component`. */
  twin: Twin;
  files: ScreenFiles;
  /** For one that has a template. It uses the parts that this imports. */
  view?: { source: Template; template: ConvertedTemplate };
  /** For one that has none, the files of the parts that its code uses. */
  imports?: string[];
  /** The legacy code that it is made from, the main function first. */
  code: Node[];
  freeVariables?: FreeVariables;
  /** The names of the services that it injects. */
  injects: string[];
  warnings: Diagnostic[];
  ties: Tie[];
  /** The source of `files.component`, before it has all its types. */
  print(printing: PartPrinting): string;
}

export interface RefusedPart extends PartHead {
  blockers: Diagnostic[];
}

/** Gives `undefined` if the app has no part of this kind by that name. */
export type PartKind = (part: PartName, context: PartContext) => PartDraft | RefusedPart | undefined;
