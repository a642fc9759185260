// Some directives work only together with one further out. Where just one of the two is an island, both must be.
import { attributeOf } from '../../../syntax/template/index.js';
import type { HtmlAttribute, HtmlElement } from '../../../syntax/template/index.js';
import type { Place } from '../elements/place.js';
import { BlockFrame } from '../expressions/block-frame.js';
import type { Frame } from '../expressions/frames.js';
import { Unsupported } from '../unsupported.js';

/** For each directive in an island, the one around it that it talks to. */
const partners: [inner: RegExp, outer: string][] = [
  [/^ngSwitch(When|Default)$/, 'ngSwitch'],
  [/^ngMessage(Exp|Default|sInclude)?$/, 'ngMessages'],
  [/^ui(Sref|State)$/, 'uiSrefActive'],
];

/** The blocks between a frame and the nearest real scope, the innermost first. */
export const blocksAround = (frame: Frame): BlockFrame[] =>
  frame instanceof BlockFrame ? [frame, ...blocksAround(frame.parent)] : [];

export function refuseBrokenTies(
  elements: HtmlElement[],
  attributesOf: (element: HtmlElement) => HtmlAttribute[],
  markup: string,
  { pass, frame }: Place,
): void {
  const root = elements[0] as HtmlElement;
  const outside = pass.ancestorsOf(root);
  const tied = (what: string, owner: HtmlElement | undefined): Unsupported =>
    new Unsupported(
      what,
      `${what} has to stay with the island on line ${root.line}`,
      'Work that island off first',
      owner,
    );

  const drawing = root.namespace !== 'html' && outside.filter(({ namespace }) => namespace !== 'html').at(-1);
  const whole = drawing || outside.find((outer) => outer.name === 'select' && attributeOf(outer, 'ngModel'));
  if (whole) throw tied(whole.name, whole);

  for (const element of elements) {
    for (const [inner, outer] of partners) {
      if (![element, ...attributesOf(element)].some(({ key }) => inner.test(key))) continue;
      const owner = pass.ancestorsOf(element).find((other) => attributeOf(other, outer));
      if (owner && outside.includes(owner)) throw tied(attributeOf(owner, outer)?.name ?? outer, owner);
    }
  }
  const hasElse = (outside[0]?.children ?? pass.nodes).some(
    (node) => node.type === 'element' && attributeOf(node, 'bpElse'),
  );
  if (hasElse && attributesOf(root).some(({ key }) => key === 'bpIf' || key === 'bpElse'))
    throw tied('bp-else', outside[0]);

  // An island has one scope in place of all the blocks around it, so `$parent` would skip the others.
  const [block, second] = blocksAround(frame);
  if (block && second && markup.includes('$parent')) {
    const cause = new Unsupported('$parent', '$parent counts the scopes around it', 'Use a controller alias');
    pass.keep(block.element, cause, { blocks: true, content: true });
  }
}
