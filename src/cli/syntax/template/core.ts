const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** The DOM events that have a directive: `click` has `ngClick`. */
export const coreEvents = words(`click dblclick mousedown mouseup mouseover mouseout mousemove mouseenter mouseleave
  keydown keyup keypress submit focus blur copy cut paste`);

export const coreFilters = words('currency date filter json limitTo lowercase number orderBy uppercase');

/** The DOM event of a directive such as `ngClick`. */
export function eventOf(key: string): string | undefined {
  const event = /^ng([A-Z][a-z]+)$/.exec(key)?.[1]?.toLowerCase();
  return event && coreEvents.has(event) ? event : undefined;
}

/** Core directives whose value is one program. */
const withProgram = words(`ngIf ngShow ngHide ngClass ngClassOdd ngClassEven ngStyle ngBind ngBindHtml ngModel ngChange
  ngInit ngSwitch ngDisabled ngChecked ngReadonly ngSelected ngOpen ngRequired ngValue ngTrueValue ngFalseValue
  ngModelOptions ngMinlength ngMaxlength ngMin ngMax ngStep ngInclude ngMessages ngMessageExp ngRef`);

const others = words(`ngApp ngCloak ngController ngCsp ngForm ngHref ngSrc ngSrcset ngJq ngList ngNonBindable ngOptions
  ngPattern ngPluralize ngRepeat ngSwitchWhen ngSwitchWhenSeparator ngSwitchDefault ngTransclude ngTrim ngBindTemplate
  ngMessage ngMessageDefault ngMessagesInclude ngMessagesMultiple ngRefRead ngStrictDi`);

const withoutRange = (key: string): string => key.replace(/^(ng(?:Repeat|If|Show|Hide))(Start|End)$/, '$1');

/** Whether the value of this core directive is one program, for `parseProgram`. */
export const takesProgram = (key: string): boolean =>
  withProgram.has(withoutRange(key)) || !!eventOf(key) || /^ng(Prop|On)[A-Z]/.test(key);

/** Whether AngularJS or ngMessages has a directive with this key. */
export const isCoreDirective = (key: string): boolean =>
  takesProgram(key) || others.has(withoutRange(key)) || /^ngAttr[A-Z]/.test(key);
