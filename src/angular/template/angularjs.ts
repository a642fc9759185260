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
  copy<T>(value: T): T;
  equals(first: unknown, second: unknown): boolean;
}

export const angularJs = (): AngularJs => (window as unknown as { angular: AngularJs }).angular;

/** Whether the app's AngularJS is older than `1.minor`. Screens behave as the version that they came from. */
export const isBefore = (minor: number): boolean => angularJs().version.minor < minor;
