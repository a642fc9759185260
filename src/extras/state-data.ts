import { aBoolean, anObject, either, expectShape, expectValue, isName, isRecord, tableOf } from '../common/misuse.js';
import type { Expectation } from '../common/misuse.js';
import { isTarget } from '../permits/rule.js';
import type { ExtraDeclaration } from './keys.js';

const matching = (pattern: RegExp, description: string): Expectation => [
  (value) => isName(value) && pattern.test(value) && !(value in Object.prototype),
  description,
];
const oneOrMore = ([test, description]: Expectation): Expectation => [
  (value) => [value].flat().every(test),
  `${description}, or a list of those`,
];

function isOwnUrl(value: unknown): boolean {
  try {
    // ocLazyLoad reads what follows a `js!` as the URL.
    const { protocol, host } = new URL(value as string, document.baseURI);
    return isName(value) && !value.includes('!') && protocol === location.protocol && host === location.host;
  } catch {
    return false;
  }
}

// ui-router writes a component's name and bindings into a template, where anything more would be an expression.
const anIdentifier = matching(/^[A-Za-z_$][\w$]*$/, 'a plain name');
const aStateName = matching(/^[\w$-]+(\.[\w$-]+)*(\.\*\*)?$/, "a state's name");
const anOwnUrl: Expectation = [isOwnUrl, "a URL on the app's own origin"];
const someText: Expectation = [(value) => typeof value === 'string', 'text'];
const checkedLater: Expectation = [() => true, 'anything'];

/** No `template` and no `resolve`: those are code. Data may only name what the app's own origin serves. */
const viewShape: Record<string, Expectation> = {
  component: anIdentifier,
  screen: anIdentifier,
  controller: matching(/^[\w$.]+( as [\w$]+)?$/, "a controller's name"),
  controllerAs: anIdentifier,
  templateUrl: anOwnUrl,
  bindings: tableOf(anIdentifier),
};

const stateShape: Record<string, Expectation> = {
  ...viewShape,
  name: aStateName,
  parent: aStateName,
  url: someText,
  abstract: aBoolean,
  default: someText,
  redirectTo: [isTarget, 'a name or { state, params }'],
  params: anObject,
  data: anObject,
  title: someText,
  permit: checkedLater,
  permitArea: someText,
  menu: checkedLater,
  load: oneOrMore(anOwnUrl),
  css: oneOrMore(anOwnUrl),
  convention: either(aBoolean, matching(/^[\w-]+(\/[\w-]+)*$/, 'a plain path')),
  views: tableOf([isRecord, 'an object']),
};

/** Checks a list of states that came as JSON, and gives a copy that holds nothing but data. */
export function toDeclarations(data: unknown): ExtraDeclaration[] {
  expectValue('register states from data', 'the data', data, [Array.isArray, 'a list of states']);
  const revive = (key: string, value: unknown): unknown => (key === '__proto__' ? undefined : value);
  return (data as ExtraDeclaration[]).map((state, index) => {
    const tried = `register state ${isName(state?.name) ? `'${state.name}'` : `number ${index + 1}`} from data`;
    expectShape(tried, 'the state', state, stateShape);
    expectValue(tried, "'name'", state.name, aStateName);
    for (const [name, view] of Object.entries(state.views ?? {})) expectShape(tried, `view '${name}'`, view, viewShape);
    return JSON.parse(JSON.stringify(state), revive) as ExtraDeclaration;
  });
}
