import angular from 'angular';
import type { IAugmentedJQuery, IDirective, IParseService, IScope, ITranscludeFunction } from 'angular';
import { misuse } from '../common/misuse.js';
import type { Params } from '../permits/rule.js';
import { sharesTransclusion } from './internals.js';
import type { Kit } from './kit.js';
import { ruleExpression, watchVerdict } from './watch-verdict.js';
import type { SubjectExpression } from './watch-verdict.js';

interface Services {
  kit: Kit;
  $parse: IParseService;
  $animate: { enter(nodes: unknown, parent: unknown, after: unknown): unknown; leave(nodes: unknown): unknown };
}

type Toggle = (present: boolean) => void;
/** The anchor of a `bp-if`, on which its `bp-else` hangs its own toggle. */
type Anchor = Node & { bpIf?: { allowed?: boolean; other?: Toggle } };

/** Puts the transcluded element after its anchor, and takes it away again. */
function toggler({ $animate }: Services, anchor: IAugmentedJQuery, transclude: ITranscludeFunction): Toggle {
  let shown: { scope: IScope; first: Node; last: Node } | undefined;
  return (present) => {
    if (present && !shown) {
      transclude((clone, scope) => {
        // The element may be replaced or multiplied by other directives, so an end mark bounds what is ours.
        const last = document.createComment('');
        (clone as unknown as Node[]).push(last);
        shown = { scope: scope as IScope, first: anchor[0] as Node, last };
        $animate.enter(clone, anchor.parent(), anchor);
      });
    } else if (!present && shown) {
      const nodes: Node[] = [];
      for (let node: Node | null = shown.last; node && node !== shown.first; node = node.previousSibling)
        nodes.unshift(node);
      shown.scope.$destroy();
      shown = undefined;
      $animate.leave(angular.element(nodes as never));
    }
  };
}

/** As `ng-if`, but just after it, so that both can stand on one element. */
const structural = {
  restrict: 'A',
  transclude: 'element',
  terminal: true,
  priority: 599,
  ...sharesTransclusion,
} as const;

const bpIf = (services: Services): IDirective => ({
  ...structural,
  compile(_, template) {
    const read = ruleExpression(services.$parse, template['bpIf'], template['bpParams']);
    return (scope, element, attrs, _controller, transclude) => {
      const toggle = toggler(services, element, transclude as ITranscludeFunction);
      const pair: Anchor['bpIf'] = ((element[0] as Anchor).bpIf = {});
      watchVerdict(services.kit, scope, element, attrs, read, (allowed, known) => {
        toggle(allowed);
        pair.allowed = known ? allowed : undefined;
        pair.other?.(pair.allowed === false);
      });
    };
  },
});

const bpElse = (services: Services): IDirective => ({
  ...structural,
  link(_scope, element, _attrs, _controller, transclude) {
    let node = element[0] as Anchor | null;
    while (node && !node.bpIf) node = node.previousSibling;
    if (!node?.bpIf) throw misuse('use bp-else', 'no bp-if stands before it', 'Make them siblings');
    (node.bpIf.other = toggler(services, element, transclude as ITranscludeFunction))(node.bpIf.allowed === false);
  },
});

/** Reads `state({ params })`, as `ui-sref` does. */
function stateExpression($parse: IParseService, source: string): SubjectExpression {
  const [, state, paramsSource] = /^\s*([^(]*?)\s*(?:\(([^]*)\))?\s*$/.exec(source) ?? [];
  if (!state)
    throw misuse('use bp-link', 'it names no state', "Put it beside a ui-sref, or give it 'state({ params })'");
  const params = $parse(paramsSource || '{}');
  return Object.assign((scope: IScope) => ({ state, params: params(scope) as Params }), { constant: params.constant });
}

const withStrategy =
  (name: string, strategyName?: string) =>
  ({ kit, $parse }: Services): IDirective => ({
    restrict: 'A',
    link(scope, element, attrs) {
      const node = element[0] as HTMLElement;
      try {
        const read =
          name === 'bpLink'
            ? stateExpression($parse, attrs[name] || attrs['uiSref'] || '')
            : ruleExpression($parse, attrs[name], attrs['bpParams']);
        const strategy = kit.strategy(strategyName ?? attrs['bpStrategy']);
        watchVerdict(kit, scope, element, attrs, read, (allowed) => strategy(node, allowed));
      } catch (error) {
        // A mistake must not leave the element open to all.
        kit.strategy('hide')(node, false);
        throw error;
      }
    },
  });

const bpSignOut = ({ kit }: Services): IDirective => ({
  restrict: 'A',
  link(_scope, element) {
    element.on('click', (event) => {
      event.preventDefault();
      void kit.session.signOut();
    });
  },
});

const factories: Record<string, (services: Services) => IDirective> = {
  bpIf,
  bpElse,
  bpShow: withStrategy('bpShow', 'hide'),
  bpEnable: withStrategy('bpEnable', 'disable'),
  bpPermit: withStrategy('bpPermit'),
  bpLink: withStrategy('bpLink'),
  bpSignOut,
};

export const directives = Object.fromEntries(
  Object.entries(factories).map(([name, create]) => [
    name,
    [
      'borderpost',
      '$parse',
      '$animate',
      (kit: Kit, $parse: IParseService, $animate: Services['$animate']) => create({ kit, $parse, $animate }),
    ],
  ]),
);
