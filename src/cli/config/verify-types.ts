// What `verify` takes under its key in borderpost.config.json. A URL pattern is a glob over a path, such as
// `/api/search/**`, or over a whole URL if it starts with a scheme. It may start with a method: `POST /api/_search`.

/** One thing that a user does. A target is a CSS selector, or else the text or label of a control. */
export type Step =
  | { open: string }
  | { click: string }
  | { hover: string }
  | { type: string; text: string }
  | { select: string; option: string }
  | { press: string }
  | { back: true }
  | { wait: number };

export interface UserSettings {
  /** A file of cookies and storage, as Playwright's `storageState` writes it. */
  browserState?: string;
  /** The steps that sign this user in. `${NAME}` in a text is read from the environment. Their writes reach the server. */
  signIn?: Step[];
}

export interface Journey {
  name: string;
  /** Default: the first user. */
  user?: string;
  /** The first one opens an address. */
  steps: Step[];
}

export const aspects = [
  'address',
  'title',
  'text',
  'roles',
  'fields',
  'links',
  'focus',
  'requests',
  'errors',
  'pixels',
] as const;

/** Something that is compared after each step. */
export type Aspect = (typeof aspects)[number];

export interface VerifySettings {
  /** By name. A user with no settings is a guest. Default: one guest. */
  users: Record<string, UserSettings>;
  /** By state name, for params that no link gives. */
  params: Record<string, Record<string, string | number>>;
  journeys: Journey[];
  seed: number;
  /** How much is done on each screen, for each user who reaches it. */
  budget: { steps: number; seconds: number };
  /** Origins besides the app's own that may be read from. */
  origins: string[];
  /** URL patterns of writes that may reach the server, such as a search by POST. */
  allowWrites: string[];
  exclude: {
    /** Globs over state names. */
    states: string[];
    /** CSS selectors of controls that are never used. */
    controls: string[];
    /** URL patterns that are never opened, sent or compared. */
    urls: string[];
    /** CSS selectors of parts of the page that are not compared. */
    regions: string[];
  };
  compare: Aspect[];
  viewport: { width: number; height: number };
}
