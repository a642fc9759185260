// Draws faults by a seed, and plants them in a migrated copy of the shop behind a run-time switch.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { listFiles, inRoot } from '../../scripts/lib/project.js';
import { read } from './migrate-support.js';
import { requestSites, switchMember, templateSites } from './verify-shop-sites.js';

export const kinds = ['text', 'handler', 'request', 'binding', 'style'];

/** For each method of the services, a screen that calls it. */
const callers = {
  'legacy/app/products/product-api.service.js': {
    list: 'app.public.products',
    get: 'app.public.product',
    setStock: 'app.private.admin.stock',
  },
  'legacy/app/services/order-api.service.ts': {
    list: 'app.private.orders.list',
    get: 'app.private.orders.detail',
    place: 'app.public.cart',
  },
  'legacy/app/invoices/invoices.js': { list: 'app.private.invoices', markPaid: 'app.private.invoices' },
};

/** Every site in the generated templates and classes, and in the services, each with its `file` and `state`. */
export function sitesOf({ home, screens }) {
  const sheets = ['legacy/app', 'legacy/assets'].flatMap(listFiles).filter((file) => file.endsWith('.css'));
  const css = sheets.map((file) => readFileSync(inRoot(file), 'utf8')).join('\n');
  const generated = screens.flatMap(({ state, files }) => {
    const component = files.find((file) => file.endsWith('.ts') && read(home, file).includes('@Component'));
    const template = files.find((file) => file.endsWith('.html'));
    return [
      ...templateSites(read(home, template), css).map((site) => ({ ...site, state, file: template, component })),
      ...requestSites(read(home, component), component).map((site) => ({ ...site, state, file: component })),
    ];
  });
  const inServices = Object.entries(callers).flatMap(([file, states]) =>
    requestSites(read(home, file), file).map((site) => {
      assert.ok(states[site.within], `Name a screen that calls ${site.within} of ${file}.`);
      return { ...site, state: states[site.within], file };
    }),
  );
  return [...generated, ...inServices];
}

/** A site's lot depends on its state and its place among that state's sites of the kind, and not on how it is written. */
export function drawFaults(sites, seed, countOfEachKind) {
  const drawn = kinds.flatMap((kind) => {
    const ofKind = sites.filter((site) => site.kind === kind);
    const lotOf = (site) => {
      const place = ofKind.filter(({ state }) => state === site.state).indexOf(site);
      return createHash('sha256').update(`${seed} ${kind} ${site.state} ${place}`).digest().readUInt32BE();
    };
    return ofKind.toSorted((a, b) => lotOf(a) - lotOf(b)).slice(0, countOfEachKind);
  });
  return drawn.map((site, id) => ({ ...site, id }));
}

export function plant(home, faults) {
  const components = new Set(faults.flatMap(({ component }) => component ?? []));
  for (const file of new Set([...faults.map((fault) => fault.file), ...components])) {
    let source = read(home, file);
    const edits = faults.filter((fault) => fault.file === file).flatMap((fault) => fault.edits(fault.id));
    if (components.has(file)) edits.push(switchMember(source));
    for (const [start, end, text] of edits.sort((a, b) => b[0] - a[0] || b[1] - a[1])) {
      source = source.slice(0, start) + text + source.slice(end);
    }
    writeFileSync(path.join(home, file), source);
  }
}

/** Runs in the page. The address at which the page was loaded selects one fault at most, until the next load. */
function installSwitch(choices) {
  const { pathname, search } = globalThis.location;
  const chosen = choices.find(({ pattern }) => search !== '?sound' && new RegExp(pattern).test(pathname));
  const isOn = (id) => id === chosen?.id;
  globalThis.planted = {
    isOn,
    value: (id, value) => (isOn(id) ? (typeof value === 'boolean' ? !value : undefined) : value),
    url: (id, url) => (isOn(id) ? `${url}?page=2` : url),
    body: (id, body) => (isOn(id) ? Object.fromEntries(Object.entries(body).slice(0, -1)) : body),
  };
}

/** Switches these faults on in the built copy, each for the addresses of its `pattern`, and all others off. */
export function switchOn(shop, faults) {
  const choices = faults.map(({ id, pattern }) => ({ id, pattern: pattern.source }));
  const script = `<script>(${installSwitch})(${JSON.stringify(choices)})</script>`;
  writeFileSync(
    path.join(shop, 'dist/index.html'),
    read(shop, 'index.html').replace('</head>', () => `${script}</head>`),
  );
}
