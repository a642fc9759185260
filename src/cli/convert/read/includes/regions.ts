// Names the regions that `ng-controller` runs, each of which can be a part.
import { createHash } from 'node:crypto';
import type { App } from '../../../model/app.js';
import { perApp } from '../../../model/per-app.js';
import { attributeOf } from '../../../syntax/template/index.js';
import type { PartName } from '../../libraries/twin.js';
import { elementsOf } from '../markup.js';
import type { ControlledRegion } from './include-lookup.js';
import { controllerOf } from './ng-controller.js';

/** The same for regions that differ only in their place and their indentation. */
function fingerprintOf({ alias, nodes, isWhole }: ControlledRegion): string {
  const text = JSON.stringify([alias, isWhole, nodes], (key, value: unknown) =>
    key === 'line' ? undefined : typeof value === 'string' ? value.replace(/\n[ \t]+/g, '\n') : value,
  );
  return createHash('sha256').update(text).digest('hex').slice(0, 6);
}

class Regions {
  private readonly byName = new Map<string, ControlledRegion>();

  constructor(private readonly app: App) {}

  /** It is the controller's name, unless that controller runs several regions. */
  nameOf(region: ControlledRegion): PartName {
    const { controller } = region;
    const users = this.app.templates.filter(({ controllers }) => controllers.some(({ name }) => name === controller));
    const uses = users
      .flatMap(elementsOf)
      .filter((one) => controllerOf(attributeOf(one, 'ngController')?.value)?.controller === controller);
    const name = uses.length > 1 ? `${controller}#${fingerprintOf(region)}` : controller;
    if (!this.byName.has(name)) this.byName.set(name, region);
    return { usedAs: 'controller', name };
  }

  get(name: string): ControlledRegion | undefined {
    return this.byName.get(name);
  }
}

export const regionsOf = perApp((app) => new Regions(app));
