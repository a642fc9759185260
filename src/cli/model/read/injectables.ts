import type { Node } from '@babel/types';
import { placeOf } from '../../syntax/script.js';
import { annotate, parameterName } from '../boot/annotations.js';
import { Closure, Thing } from '../evaluate/values.js';
import type { Value } from '../evaluate/values.js';
import type { Gaps } from '../gaps.js';
import type { Injectable, Injection } from '../app.js';

/** A class with those that it extends, or a function with the methods on its prototype. */
function partsOf(closure: Closure): Node[] {
  const prototype = closure.find('prototype')?.value;
  const members = prototype instanceof Thing && 'params' in closure.code ? [...prototype.props.values()] : [];
  const methods = members.flatMap(({ value }) => (value instanceof Closure && value !== closure ? [value.code] : []));
  return [closure.code, ...methods, ...(closure.base instanceof Closure ? partsOf(closure.base) : [])];
}

/** The functions that AngularJS injects. One that is used in several places is here once. */
export class Injectables {
  readonly all: Injectable[] = [];
  readonly #byCode = new Map<Node, Injectable[]>();
  readonly #parts = new Map<Injectable, Node[]>();
  readonly #byReceiver = new Map<Node, (string | undefined)[]>();
  readonly #owners = new Map<Node, Injectable>();

  constructor(readonly gaps: Gaps) {}

  of(recipe: Value, role: string): Injectable | undefined {
    const annotated = annotate(recipe);
    if (!annotated) return undefined;
    const { closure, receiver, annotation, names } = annotated;
    const { code } = closure;
    const injections = names.flatMap(({ value: name, node = code }, index): Injection[] => {
      const { file, line } = placeOf(node);
      if (typeof name === 'string') return [{ name, local: parameterName(receiver?.params[index]), file, line }];
      this.gaps.add('registration', node, `The name of an injection of ${role} could not be worked out.`);
      return [];
    });
    const signature = (list: Injection[]): string => list.map(({ name }) => name).join();
    const earlier = this.#byCode.get(code) ?? [];
    const same = earlier.find(
      (each) => each.annotation === annotation && signature(each.injections) === signature(injections),
    );
    if (same) return same;

    const { file, line } = placeOf(code);
    const injectable: Injectable = { file, line, role, node: code, receiver, injections, annotation };
    this.all.push(injectable);
    this.#byCode.set(code, [...earlier, injectable]);
    this.#parts.set(injectable, partsOf(closure));
    for (const part of this.codeOf(injectable))
      if (part === code || !this.#owners.has(part)) this.#owners.set(part, injectable);
    if (receiver)
      this.#byReceiver.set(
        receiver,
        names.map(({ value }) => (typeof value === 'string' ? value : undefined)),
      );
    return injectable;
  }

  /** All of its code, which may be in several places. */
  codeOf(injectable: Injectable): readonly Node[] {
    return this.#parts.get(injectable) ?? [];
  }

  /** The injectable that a function or a class is, or is a part of. */
  ownerOf(code: Node): Injectable | undefined {
    return this.#owners.get(code);
  }

  /** What each parameter of a function gets, if it is injected. */
  namesFor(receiver: Node): readonly (string | undefined)[] | undefined {
    return this.#byReceiver.get(receiver);
  }
}
