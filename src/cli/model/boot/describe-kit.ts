// The states that the kit declares for an app, and the kit's ways of registering them.
import { copyInto, entriesOf } from '../evaluate/members.js';
import { isRecord, List, Opaque, Thing, truthOf } from '../evaluate/values.js';
import type { CallSite, Slot, Value } from '../evaluate/values.js';
import { copyOf, declareAll, declareState } from './describe-router.js';
import type { StartUp } from './start-up.js';

function permitOfPrivate(own: Value, site: CallSite): Thing {
  const permit = new Thing();
  if (isRecord(own)) copyInto(permit, own, site.env);
  else if (own !== undefined) permit.with('all', new List([{ value: own }]));
  return permit.with('signedIn', true);
}

function declareBorders(app: StartUp, site: CallSite, borders: Slot): void {
  if (borders.value instanceof Opaque)
    return app.gaps.add('state', site.node, "The 'borders' setting could not be worked out.");
  const usual = ['app', 'public', 'private'].map((key): [string, Slot] => [
    key,
    { value: undefined, node: borders.node },
  ]);
  const given = entriesOf(borders.value, site.env).map(([key, slot]): [string, Slot] => [
    key.replace(/^app\./, ''),
    slot,
  ]);
  for (const [key, slot] of new Map([...usual, ...given])) {
    const border = copyOf(slot.value, site);
    const permit = border.find('permit');
    if (!border.find('abstract')) border.with('abstract', true);
    if (key === 'public' && permit?.value == null) border.with('permit', new Thing());
    if (key === 'private') border.props.set('permit', { ...permit, value: permitOfPrivate(permit?.value, site) });
    declareState(app, site, { value: border }, { value: key === 'app' ? key : `app.${key}`, node: slot.node }, true);
  }
}

export function describeKit(app: StartUp): void {
  const { machine, records } = app;
  const fromServer = 'States that arrive as data while the app runs cannot be listed.';
  machine.describe('borderpostProvider', {
    configure: (site) => {
      const settings = new Map(entriesOf(site.args[0]?.value, site.env));
      if (!isRecord(site.args[0]?.value))
        app.gaps.add('state', site.node, "The kit's settings could not be worked out.");
      for (const [key, slot] of settings) records.settings.set(key, { node: site.node, ...slot });
      const borders = settings.get('borders');
      if (borders && truthOf(borders.value) !== false) declareBorders(app, site, borders);
      return site.self;
    },
  });
  machine.describe('bpExtrasProvider', {
    configure: ({ args, env, node, self }) => {
      for (const [key, slot] of entriesOf(args[0]?.value, env)) {
        if (key === 'convention') records.convention = slot.value;
        if (/^states(ForUrl)?$/.test(key)) app.gaps.add('state', slot.node ?? node, fromServer);
      }
      return self;
    },
  });
  machine.describe('bpStates bpExtrasProvider.states', {
    'register registerData': (site) => declareAll(app, site, site.args[0]?.value),
  });
}
