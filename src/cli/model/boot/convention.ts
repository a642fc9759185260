import { call } from '../evaluate/functions.js';
import { read } from '../evaluate/members.js';
import { isCallable, List, Opaque, Thing } from '../evaluate/values.js';
import type { CallSite, Slot, Value } from '../evaluate/values.js';

/** `app.private.orderList.edit` lies at `order-list/edit`. */
const folderOf = (state: string): string =>
  state
    .replace(/^app\.(public\.|private\.)?/, '')
    .split('.')
    .map((part) => part.replace(/(?<=[a-z\d])(?=[A-Z])/g, '-').toLowerCase())
    .join('/');

/** Gives a state with the extras' `convention` key the template, script and controller that the setting names. */
export function applyConvention(state: Thing, stateName: string, setting: Value, site: CallSite): void {
  const { value: given, node } = state.find('convention') ?? {};
  if (!given) return;
  if ((given !== true && typeof given !== 'string') || !setting) return void (state.partial = true);
  const path = given === true ? folderOf(stateName) : given;
  const name = path.split('/').at(-1) ?? '';
  const Name = name
    .split(/[-_.]/)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('');

  function fill(key: string): Slot | undefined {
    const pattern = read(setting, key, site.env).value;
    const place = new Thing().with('path', path).with('name', name).with('Name', Name);
    if (isCallable(pattern)) return { value: call(pattern, { ...site, args: [{ value: place }] }), node };
    if (typeof pattern !== 'string') return pattern ? { value: new Opaque(), node } : undefined;
    return { value: pattern.replaceAll('{path}', path).replaceAll('{name}', name).replaceAll('{Name}', Name), node };
  }

  const has = (start: RegExp): boolean => [...state.props.keys()].some((key) => start.test(key));
  const [script, template, controller] = [fill('amd') ?? fill('script'), fill('template'), fill('controller')];
  if (script) state.props.set('load', { value: new List([state.find('load') ?? [], script].flat()), node });
  if (has(/^component/)) return;
  if (template && !has(/^template/)) state.props.set('templateUrl', template);
  if (controller && !has(/^controller(Provider)?$/)) state.props.set('controller', controller);
}
