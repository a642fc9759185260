// Writes what a class has for a directive's element, its attributes and its link functions.
import type { Node } from '@babel/types';
import { claimName, quoted } from '../../../syntax/names.js';
import { contains } from '../../../syntax/variables.js';
import type { ClassMember, ClassPlan } from '../../decide/class-plan.js';
import type { TwinBinding } from '../../libraries/twin.js';
import { runtimeModule } from '../../lower/lowering.js';
import type { Print } from './print-parts.js';
import { membersOf } from '../../decide/class-plan.js';
import { changesPageAtStart } from '../../decide/link-traits.js';
import { bindingKeyOf, eventIn } from '../../decide/attribute-bindings.js';
import { selectorForFields } from '../../analyse/selectors.js';

type Use = (name: string, from: string) => string;

const requiredName = (requires: string): string => requires.replace(/^[?^]+/, '');

/** A form or a controller is found only once the element is in the page, so its member is a function. */
export const isFoundLate = ({ requires }: ClassMember): boolean => !!requires && requiredName(requires) !== 'ngModel';

/** The value of a member that stands for the element, its attributes, its field or a controller. */
export function linkInjectionOf(plan: ClassPlan, { source, requires }: ClassMember, use: Use): string | undefined {
  const call = (helper: string, given = ''): string => `${use(helper, runtimeModule)}(${given})`;
  if (source === '$element') return call(plan.controller.source.component ? 'injectElement' : 'injectOutlet');
  if (source === '$attrs') return call('injectAttrs');
  if (!requires) return undefined;
  const search = (requires.includes('?') ? '?' : '') + requires.replace(/[^^]/g, '');
  return requiredName(requires) === 'ngModel'
    ? call('injectModel', search && quoted(search))
    : call('injectRequired', quoted(requires));
}

/** The inputs and outputs that stand for the attributes which its code evaluates. */
export function declareAttributeBindings({ attributeBindings }: ClassPlan, core: (name: string) => string): string[] {
  return [...attributeBindings.values()].map(({ name, mode, payload, locals = [], occasionalLocals = [] }) => {
    const hasLocals = !!payload || occasionalLocals === true || locals.length + occasionalLocals.length > 0;
    if (mode === 'event') return `readonly ${name} = ${core('output')}${hasLocals ? '<any>' : ''}();`;
    const type = mode === 'callback' ? '(locals?: any) => any' : 'any';
    return `readonly ${name} = ${core(mode === 'two-way' ? 'model' : 'input')}<${type}>();`;
  });
}

/** An attribute's expression, or a selector, as the twin has it. `instanceAt` gives what `this` is called at a node. */
export function printAttributeExpression(
  plan: ClassPlan,
  node: Node,
  print: Print,
  instanceAt: (node: Node) => string,
): string | undefined {
  const selector = plan.controller.shape.linking && selectorForFields(node);
  if (selector) return quoted(selector);
  const use = plan.controller.attributeUses?.expressions.get(node);
  if (!use) return undefined;
  const {
    name,
    mode,
    payload,
    locals = [],
    occasionalLocals = [],
  } = plan.attributeBindings.get(bindingKeyOf(use)) as TwinBinding;
  const member = `${instanceAt(node)}.${name}`;
  const given = use.given ? print((payload && eventIn(use.given)) || use.given) : '';
  if (use.kind === 'assignment') return `${member}.set(${given})`;
  const takesLocals = occasionalLocals === true || locals.length + occasionalLocals.length > 0;
  const emitted = `${member}.emit(${given || (takesLocals ? '{}' : '')})`;
  const code = mode === 'event' ? emitted : mode === 'callback' ? `${member}()?.(${given})` : `${member}()`;
  return use.kind === 'evaluation' ? code : `() => ${code}`;
}

export interface LinkMethods {
  /** What `ngOnInit` ends with. */
  atInit: string;
  methods: string[];
}

export interface LinkOptions {
  /** Nothing else is in `ngOnInit`. */
  isAlone: boolean;
  /** The post-link waits for the element's content. */
  isLate: boolean;
  /** Gives the class the member that puts work off until then. */
  afterStart(): string;
  /** Prints the steps as one body. */
  printSteps(steps: Node[]): string;
}

/** By then the field has read its model, without the formatters and the `$render` of the link. */
function showModelAgain(plan: ClassPlan): string {
  const model = membersOf(plan).find(({ requires }) => /^[?^]*ngModel$/.test(requires ?? ''));
  if (!model) return '';
  const code = `this.${model.name}.$viewValue = NaN;\nthis.${model.name}.$processModelValue();`;
  return `\n// The field has read its model already, and does so again.\n${model.requires?.includes('?') ? `if (this.${model.name}) {\n${code}\n}` : code}`;
}

export function declareLinks(plan: ClassPlan, { isAlone, isLate, afterStart, printSteps }: LinkOptions): LinkMethods {
  const { links = [], hasPostLink } = plan.controller.shape.linking?.code ?? {};
  const taken = new Set(plan.taken);
  const bodies = links.flatMap((link) => {
    const steps = plan.linkSteps.filter((step) => contains(link, step));
    const isPost = hasPostLink && link === links.at(-1);
    const name = claimName(taken, isPost ? 'link' : 'preLink');
    const waits = isPost && isLate;
    const call = waits ? `${afterStart()}(() => {\nthis.${name}();${showModelAgain(plan)}\n});` : `this.${name}();`;
    return steps.length ? { name, call, code: printSteps(steps) } : [];
  });
  const repaint = !isLate && changesPageAtStart(plan) ? [`${afterStart()}();`] : [];
  const [only, second] = bodies;
  if (isAlone && only && !second && !isLate) return { atInit: [...repaint, only.code].join('\n'), methods: [] };
  return {
    atInit: [...bodies.map(({ call }) => call), ...repaint].join('\n'),
    methods: bodies.map(({ name, code }) => `private ${name}(): void {\n${code}\n}`),
  };
}
