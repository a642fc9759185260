// Every use of `@uirouter/angular` that its documentation does not promise. This folder's spec pins each one.
import type { UIView } from '@uirouter/angular';
import type { ViewConfig } from '@uirouter/core';

/** The view that the outlet is making a component for. */
export const configOf = (outlet: UIView): ViewConfig =>
  (outlet as unknown as { _uiViewData: { config: ViewConfig } })._uiViewData.config;
