import { InjectionToken, inject, makeEnvironmentProviders } from '@angular/core';
import type { EnvironmentProviders } from '@angular/core';
import { injectLegacyIfAny } from '../angular/legacy.js';
import { misuse } from '../common/misuse.js';

export interface TooltipSettings {
  placement: string;
  placementClassPrefix: string;
  animation: boolean;
  popupDelay: number;
  popupCloseDelay: number;
  appendToBody: boolean;
  /** The events that show it, with spaces between them. */
  trigger: string;
  /** For an event that shows it, the one that hides it. */
  triggers: Readonly<Record<string, string>>;
}

export interface PagerSettings {
  itemsPerPage: number;
  previousText: string;
  nextText: string;
  align: boolean;
}

export interface PaginationSettings extends Omit<PagerSettings, 'align'> {
  firstText: string;
  lastText: string;
  maxSize: number | undefined;
  boundaryLinks: boolean;
  boundaryLinkNumbers: boolean;
  directionLinks: boolean;
  rotate: boolean;
  forceEllipses: boolean;
}

/** The defaults of each widget. Popovers share those of tooltips. */
export interface BootstrapSettings {
  accordion?: { closeOthers?: boolean };
  button?: { activeClass?: string; toggleEvent?: string };
  collapse?: { animation?: boolean };
  dropdown?: { openClass?: string; appendToOpenClass?: string };
  pager?: Partial<PagerSettings>;
  pagination?: Partial<PaginationSettings>;
  progress?: { animate?: boolean; max?: number };
  tooltip?: Partial<TooltipSettings>;
}

const widgets = ['accordion', 'button', 'collapse', 'dropdown', 'pager', 'pagination', 'progress', 'tooltip'];

const SETTINGS = /* @__PURE__ */ new InjectionToken<BootstrapSettings>('BootstrapSettings');

/** Takes the place of `$uibTooltipProvider`, `uibPaginationConfig` and their like, and outranks them. */
export function provideBootstrap(settings: BootstrapSettings): EnvironmentProviders {
  const unknown = Object.keys(settings).find((name) => !widgets.includes(name));
  if (unknown) throw misuse(`set the defaults of '${unknown}'`, 'it has none', `Name one of ${widgets.join(', ')}`);
  return makeEnvironmentProviders([{ provide: SETTINGS, useValue: settings }]);
}

export const injectProvided = <Name extends keyof BootstrapSettings>(name: Name): BootstrapSettings[Name] =>
  inject(SETTINGS, { optional: true })?.[name];

/** A widget's defaults, under those of the library's constant while AngularJS runs, under those that are provided. */
export function injectSettings<Settings extends object>(name: keyof BootstrapSettings, defaults: Settings): Settings {
  const legacy = injectLegacyIfAny();
  const names = [`uib${name.charAt(0).toUpperCase()}${name.slice(1)}Config`, `${name}Config`];
  const constant = names.find((one) => legacy?.has(one));
  return { ...defaults, ...(constant ? legacy?.get<object>(constant) : {}), ...injectProvided(name) };
}
