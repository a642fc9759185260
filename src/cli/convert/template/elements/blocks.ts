// The directives that add and remove their element, each of which becomes a block around it.
import { attributeOf } from '../../../syntax/template/index.js';
import type { HtmlAttribute, HtmlElement } from '../../../syntax/template/index.js';
import { bindingCode, parseBinding } from '../expressions/bindings.js';
import { BlockFrame } from '../expressions/block-frame.js';
import { Printer } from '../expressions/printer.js';
import { foreignOn, isOverridden } from '../islands/foreign.js';
import { convertIsland } from '../islands/island.js';
import { Unsupported, asUnsupported } from '../unsupported.js';
import { convertElement } from './element.js';
import { convertNodes } from './nodes.js';
import { permitBlock, permitElseBlock } from './permits.js';
import { deeper } from './place.js';
import type { Place, Unit } from './place.js';
import { repeatBlock, rowSpacing } from './repeat.js';

/** Gives the content of a block, for the place inside it. */
export type Body = (place: Place) => string;
export type Block = (attribute: HtmlAttribute, unit: Unit, place: Place, body: Body) => string;

/** Puts the body between `open` and `close`, on lines of its own where the extra white space cannot show. */
export function wrap(open: () => string, close: string, spaced: Unit['spaced'], place: Place, body: Body): string {
  const [before, after] = place.verbatim ? [false, false] : spaced;
  const inner = before ? deeper(place) : place;
  const content = body(inner);
  const start = before ? `\n${inner.indent}` : '';
  const declarations = place.frame.declarations.map((line) => line + start).join('');
  return `${open()}${start}${declarations}${content}${after ? `\n${place.indent}` : ''}${close}`;
}

const ifBlock: Block = (attribute, { element, spaced }, place, body) => {
  const condition = bindingCode(place.frame, attribute, 'truth');
  const frame = new BlockFrame(place.frame, attribute, element);
  const { node, oneTime } = parseBinding(attribute.value);
  const proven = oneTime ? [] : new Printer(place.frame, attribute.line).pathsProvenBy(node);
  frame.guards = new Set([...frame.guards, ...proven]);
  return wrap(() => `@if (${condition.text}) {`, '}', spaced, { ...place, frame }, body);
};

const branchBlock =
  (kind: 'cases' | 'messages'): Block =>
  (attribute, { element, spaced }, place, body) => {
    const chooser = place[kind];
    if (!chooser) throw new Unsupported(attribute.name, `${attribute.name} has nothing in Angular to choose it`);
    const head = chooser.headOf(element);
    const frame = new BlockFrame(place.frame, attribute, element);
    frame.hidesIndex = head.startsWith('@for');
    return wrap(() => `${head} {`, '}', spaced, { ...place, frame }, body);
  };

/** From the outside in, which is by AngularJS's priority. */
const blocks: Record<string, Block> = {
  ngSwitchWhen: branchBlock('cases'),
  ngSwitchDefault: branchBlock('cases'),
  ngRepeat: (...args) => repeatBlock(...args),
  ngRepeatStart: (...args) => repeatBlock(...args),
  ngIf: ifBlock,
  ngIfStart: ifBlock,
  bpIf: (...args) => permitBlock(...args),
  bpElse: (...args) => permitElseBlock(...args),
  ngMessage: branchBlock('messages'),
  ngMessageDefault: branchBlock('messages'),
};

const companions = new Set(['ngRepeatEnd', 'ngIfEnd', 'ngSwitchWhenSeparator']);

const blockAttributesOf = (element: HtmlElement): HtmlAttribute[] =>
  Object.keys(blocks).flatMap((key) => attributeOf(element, key) ?? []);

/** The attributes that are left once its blocks stand around an element. */
export function ownAttributesOf(element: HtmlElement): HtmlAttribute[] {
  const taken = blockAttributesOf(element);
  const isCompanion = ({ key }: HtmlAttribute): boolean =>
    companions.has(key) || (key === 'bpParams' && !!attributeOf(element, 'bpIf'));
  return element.attributes.filter((attribute) => !taken.includes(attribute) && !isCompanion(attribute));
}

function convertOwn(unit: Unit, place: Place): string {
  const { element, spaced } = unit;
  const { pass } = place;
  const stays = pass.kept.has(element) || foreignOn(element, pass).length > 0;
  try {
    return stays
      ? convertIsland(unit, ownAttributesOf(element), place)
      : convertElement(element, place, spaced[0] && !place.verbatim);
  } catch (error) {
    pass.keep(element, asUnsupported(error), { blocks: stays });
    return '';
  }
}

/** The first of `attributes` becomes the outermost block. */
function convertLayers([attribute, ...inner]: HtmlAttribute[], unit: Unit, place: Place): string {
  const { element, nodes } = unit;
  if (!attribute) {
    if (nodes.length === 1) return convertOwn(unit, place);
    throw new Unsupported('ng-show-start', 'a range that is shown as one has no translation', 'Use ng-show on each');
  }
  const isRange = attribute.key.endsWith('Start');
  // Between the rows of a loop there is no white space for an inner block to hide its own in.
  const spaced = attribute.key.startsWith('ngRepeat') ? rowSpacing(unit) : unit.spaced;
  const first: Unit = { element, nodes: isRange ? [element] : nodes, spaced: isRange ? [false, false] : spaced };
  const body: Body = (inside) => {
    const head = convertLayers(inner, first, inside);
    return isRange ? head + convertNodes(nodes.slice(1), inside, undefined, head) : head;
  };
  return (blocks[attribute.key] as Block)(attribute, { ...unit, spaced }, place, body);
}

/** A directive that multiplies its element may outrank the core ones, as `dir-paginate` does `ng-if`. */
function staysWhole({ element }: Unit, { pass }: Place): boolean {
  const outranks = foreignOn(element, pass).some(({ multiplies }) => multiplies);
  const overridden = blockAttributesOf(element).some(({ key }) => isOverridden(key, pass));
  // These two speak to the `bp-if` beside them.
  const listens = element.attributes.some(({ key }) => /^bpOn(Allowed|Refused)$/.test(key));
  return outranks || listens || overridden || !!pass.kept.get(element)?.blocks;
}

/** `skip` is a branch's attribute, whose block the caller writes. */
export function convertUnit(unit: Unit, place: Place, skip?: HtmlAttribute): string {
  const { element } = unit;
  const attributes = blockAttributesOf(element).filter((attribute) => attribute !== skip);
  try {
    return staysWhole(unit, place)
      ? convertIsland(unit, element.attributes, place)
      : convertLayers(attributes, unit, place);
  } catch (error) {
    place.pass.keep(element, asUnsupported(error), { blocks: true });
    return '';
  }
}
