// The slice of AngularJS that converted templates use beyond its services.

export interface LegacyNodes extends ArrayLike<Node> {
  data(key: string, value?: unknown): unknown;
  removeData(key: string): void;
  contents(): LegacyNodes;
  remove(): void;
}

interface AngularJs {
  version: { minor: number };
  element: ((nodes: Node | Node[]) => LegacyNodes) & { fn?: { jquery?: string } };
}

interface Globals {
  angular?: AngularJs;
  jQuery?: AngularJs['element'];
}

const globals = (): Globals => window as unknown as Globals;

/** Only for what cannot be there without AngularJS, such as an island. */
export const angularJs = (): AngularJs => globals().angular as AngularJs;

/** jqLite or jQuery while AngularJS is there. Without it, the jQuery that the page has kept, if any. */
export const elementLibrary = (): AngularJs['element'] | undefined => globals().angular?.element ?? globals().jQuery;

let formerMinor = 8;

/** Says which AngularJS an app came from, once it has none. */
export const setFormerMinor = (minor: number): void => void (formerMinor = minor);

/** Whether the app's AngularJS is older than `1.minor`. Screens behave as the version that they came from. */
export const isBefore = (minor: number): boolean => (globals().angular?.version?.minor ?? formerMinor) < minor;
