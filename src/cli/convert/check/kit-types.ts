/** The types of what stands for `$scope`, `$rootScope` and `angular`'s functions. They must say what the kit's own do. */
export const placeTypes = `
  type Read<T = unknown> = (names: any) => T;
  type WatchListener<T> = (value: T, before: T, names: any) => unknown;
  interface Changes {
    readonly phase: string | null;
    watch<T>(read: Read<T>, listener?: WatchListener<T> | null, deep?: unknown): () => void;
    watchCollection<T>(read: Read<T>, listener: WatchListener<T>): () => void;
    watchGroup(reads: Read[], listener: WatchListener<any[]>): () => void;
    apply(task?: Read | null): any;
    evalAsync(task?: Read | null): void;
    applyAsync(task?: Read | null): void;
  }
  interface ScopeEvent { readonly name: string; readonly defaultPrevented: boolean; preventDefault(): void; stopPropagation(): void }
  interface Events {
    readonly lifetime: { $on(event: '$destroy', end: () => void): unknown };
    on(name: string, listener: (event: ScopeEvent, ...details: any[]) => unknown): () => void;
    emit(name: string, ...details: any[]): ScopeEvent;
    broadcast(name: string, ...details: any[]): ScopeEvent;
  }
  export declare function injectChanges(): Changes;
  export declare function injectEvents(): Events;
  export declare class BpRoot { readonly data: any; readonly events: Events; readonly changes: Changes; report(error: unknown): void }
  export declare function copy<T>(source: T, destination?: any): T;
  export declare function equals(first: unknown, second: unknown): boolean;
  export declare function forEach<T>(all: T, visit: (this: any, value: any, key: any, all: any) => unknown, context?: unknown): T;
  export declare function toJson(value: unknown, indent?: boolean | number): string;
  export declare function isDate(value: unknown): value is Date;
  export declare function isElement(value: unknown): boolean;
  export declare function isObject(value: unknown): boolean;
  export declare function identity<T>(value: T, ...ignored: any[]): T;`;
