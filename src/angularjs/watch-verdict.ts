import angular from 'angular';
import type { IAttributes, IAugmentedJQuery, IParseService, IScope } from 'angular';
import type { Params } from '../permits/rule.js';
import type { Subject } from '../router/permits-service.js';
import { stateAround } from './internals.js';
import type { Kit } from './kit.js';

/** Reads from a scope what is to be judged. */
export interface SubjectExpression {
  (scope: IScope): Subject;
  constant: boolean;
}

export function ruleExpression($parse: IParseService, source: string, paramsSource = 'undefined'): SubjectExpression {
  const rule = $parse(source);
  const params = $parse(paramsSource);
  const read = (scope: IScope): Subject => ({ rule: rule(scope), params: params(scope) as Params | undefined });
  return Object.assign(read, { constant: rule.constant && params.constant });
}

/** A rule that the scope does not have yet, or has only in part, is no mistake: it refuses until it is there. */
const isIncomplete = (value: unknown): boolean =>
  value == null || (angular.isObject(value) && Object.values(value).some(isIncomplete));

/** Calls `show` with each verdict, inside a digest. While one is awaited the answer is false, and not `known`. */
export function watchVerdict(
  kit: Kit,
  scope: IScope,
  element: IAugmentedJQuery,
  attrs: IAttributes,
  read: SubjectExpression,
  show: (allowed: boolean, known?: boolean) => void,
): void {
  const permits = kit.gate.realms.hasAreas ? kit.permitsIn(stateAround(element)) : kit.permits;
  let announced: boolean | undefined;
  let stop: (() => void) | undefined;

  function tell(allowed?: boolean): void {
    if (allowed === undefined) return show(false);
    show(allowed, true);
    const callback = attrs[allowed ? 'bpOnAllowed' : 'bpOnRefused'] as string | undefined;
    if (callback && allowed !== announced) scope.$eval(callback);
    announced = allowed;
  }

  function follow(subject: Subject): void {
    stop?.();
    let answered = false;
    let starting = true;
    const hear = (allowed?: boolean): void => {
      answered = true;
      if (starting) tell(allowed);
      else scope.$evalAsync(() => stop === mine && tell(allowed));
    };
    const mine: typeof stop = (stop =
      !read.constant && isIncomplete('rule' in subject ? subject.rule : subject.state)
        ? undefined
        : permits.watch('state' in subject ? { ...subject, relative: stateAround(element) } : subject, hear, hear));
    starting = false;
    if (!answered) show(false);
  }

  if (read.constant) follow(read(scope));
  else {
    show(false);
    scope.$watch(read, follow, true);
  }
  scope.$on('$destroy', () => stop?.());
}
