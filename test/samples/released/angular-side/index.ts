import { angularSide } from 'borderpost/angular';

// These are the providers of an Angular application.
export default angularSide({ providers: [] });

export { ReleasedEditorScreen } from './released-component-lifecycle/released-editor.screen';
export { ReleasedTabsScreen } from './released-component-required/released-tabs.screen';
export { ReleasedControllerAnnotatedScreen } from './released-controller-annotated/released-controller-annotated.screen';
export { ReleasedControllerBaseScreen } from './released-controller-base/released-controller-base.screen';
export { ReleasedControllerEventsScreen } from './released-controller-events/released-controller-events.screen';
export { ReleasedControllerInheritedScopeScreen } from './released-controller-inherited-scope/released-controller-inherited-scope.screen';
export { ReleasedControllerWatchesScreen } from './released-controller-watches/released-controller-watches.screen';
export { ReleasedDomEventsScreen } from './released-dom-events/released-dom-events.screen';
export { ReleasedExpressionsScreen } from './released-expressions/released-expressions.screen';
export { ReleasedFiltersScreen } from './released-filters/released-filters.screen';
export { ReleasedFormScreen } from './released-form/released-form.screen';
export { ReleasedHookOfOpenControllerScreen } from './released-hook-of-open-controller/released-hook-of-open-controller.screen';
export { ReleasedIslandSharedMembersScreen } from './released-island-shared-members/released-island-shared-members.screen';
export { ReleasedIslandSlotsScreen } from './released-island-slots/released-island-slots.screen';
export { ReleasedNestedViewsScreen } from './released-nested-views/released-nested-views.screen';
export { ChildScreen } from './released-nested-views/child.screen';
export { ReleasedNgBindHtmlScreen } from './released-ng-bind-html/released-ng-bind-html.screen';
export { ReleasedNgClassScreen } from './released-ng-class/released-ng-class.screen';
export { ReleasedNgIfScreen } from './released-ng-if/released-ng-if.screen';
export { ReleasedNgMessagesScreen } from './released-ng-messages/released-ng-messages.screen';
export { ReleasedNgRepeatScreen } from './released-ng-repeat/released-ng-repeat.screen';
export { ReleasedNgRepeatAliasScreen } from './released-ng-repeat-alias/released-ng-repeat-alias.screen';
export { ReleasedNgSwitchScreen } from './released-ng-switch/released-ng-switch.screen';
export { ReleasedOneTimeBindingsScreen } from './released-one-time-bindings/released-one-time-bindings.screen';
export { ReleasedPermitDirectivesScreen } from './released-permit-directives/released-permit-directives.screen';
export { ReleasedSelectScreen } from './released-select/released-select.screen';
export { ReleasedTranslateScreen } from './released-translate/released-translate.screen';
export { ReleasedUiSrefScreen } from './released-ui-sref/released-ui-sref.screen';
export { BookScreen } from './released-ui-sref/book.screen';
