/* eslint-disable @typescript-eslint/no-explicit-any -- Converted code uses results and reasons untyped. */
import type { Type } from '@angular/core';
import type { BpPromise } from '../../angular/built-ins/promise-types.js';

/** UI Bootstrap's options, with an Angular component in the place of a template and a controller. */
export interface ModalOptions {
  /** A name is that of an AngularJS component, which only UI Bootstrap itself can open. */
  component?: Type<unknown> | string;
  /** In the place of `component`, for one that is fetched when it is first opened. */
  loadComponent?: () => PromiseLike<unknown>;
  /** Each fills the input of its name. A function may call `inject()`, and a promise is waited for. */
  resolve?: Record<string, unknown>;
  /** The place whose names and events the dialog shares, from `injectInherited()`. The dialog ends with it. */
  scope?: any;
  /** The names of `scope` itself, `$close` and `$dismiss` fill inputs too. */
  bindToController?: unknown;
  animation?: unknown;
  /** A click on a `'static'` one does not dismiss the dialog. */
  backdrop?: unknown;
  keyboard?: unknown;
  size?: string;
  windowClass?: string;
  windowTopClass?: string;
  backdropClass?: string;
  openedClass?: string;
  ariaLabelledBy?: string;
  ariaDescribedBy?: string;
  appendTo?: Element | ArrayLike<Element>;
  /** What only UI Bootstrap itself knows, such as `templateUrl`. */
  [option: string]: unknown;
}

export interface ModalInstance<Result = any> {
  /** Fails with the reason if the dialog is dismissed. */
  result: BpPromise<Result>;
  opened: BpPromise<boolean>;
  rendered: BpPromise<void>;
  closed: BpPromise<void>;
  /** Gives `false` if a listener to `modal.closing` has prevented it. */
  close(result?: Result): boolean;
  dismiss(reason?: any): boolean;
}

/** `$uibModal`. */
export interface BpModal {
  open<Result = any>(options: ModalOptions): ModalInstance<Result>;
}

/** `$uibModalStack`. */
export interface BpModalStack {
  getTop(): { key: ModalInstance } | undefined;
  close(instance: ModalInstance, result?: any): boolean;
  dismiss(instance: ModalInstance, reason?: any): boolean;
  /** From the top down, until one refuses. */
  dismissAll(reason?: any): void;
}
