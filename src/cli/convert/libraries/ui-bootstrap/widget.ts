import type { HtmlElement } from '../../../syntax/template/index.js';
import type { Twin } from '../twin.js';

export interface WidgetUse {
  element: HtmlElement;
  /** The directive's key, with or without the prefix. */
  key: string;
  /** The key of another of the library's directives, in the same spelling: `Tabset` gives `uibTabset`. */
  keyOf(name: string): string;
  /** Whether the app is known to have a release of the library before this one. */
  isBefore(version: string): boolean;
  isVersionKnown: boolean;
}

/** One directive of UI Bootstrap's. */
export interface Widget {
  /** The first release whose markup and options are those of 2.5. */
  since: string;
  /** In that release, it can be a tag too. */
  mayBeTag?: boolean;
  /** The folder of its templates. */
  templates?: string;
  /** The directives that work with it from inside, without their prefix. */
  members?: readonly string[];
  /** The keys of the options that its twin does not have. */
  unsupported?: RegExp;
  twin(use: WidgetUse): Omit<Twin, 'from'>;
  /** What else about this use has no translation, as a noun. */
  obstacle?(use: WidgetUse): string | undefined;
}
