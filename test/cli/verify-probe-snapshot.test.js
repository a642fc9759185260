import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compareSnapshots } from '../../dist/esm/cli/verify/probe/compare.js';
import { aspects } from '../../dist/esm/cli/config/verify-types.js';
import { read, useProbes } from './verify-probe-support.js';

describe('a snapshot', () => {
  const open = useProbes();

  it('holds what a user can tell, with no password and no region', async () => {
    const probe = await open(
      `<title>Shop</title><h2>Or<b>ders</b></h2><p hidden>No</p><p class="ad"><a href="/ad">Ad</a></p>
       <div><a href="#/cart" aria-current="page">Cart</a></div>
       <div><label>Key <input type="password" value="secret" required autofocus></label></div>
       <select aria-label="Size"><option value="1">S<option value="2" selected>M</select>
       <div><template shadowrootmode="open"><button disabled><slot></slot></button></template>Pay</div>`,
      { regions: ['.ad'] },
    );
    assert.deepEqual(await probe.snapshot(aspects.filter((aspect) => aspect !== 'pixels')), {
      address: ['./'],
      title: ['Shop'],
      text: ['Orders', 'Cart', 'Key', 'Pay'],
      roles: [
        'heading "Orders" [level=2]',
        'link "Cart" [current=page]',
        'textbox "Key" [required]',
        'combobox "Size"',
        'option "S"',
        'option "M" [selected]',
        'button "Pay" [disabled]',
      ],
      fields: ['password "Key": (hidden)', 'select-one "Size": "M"'],
      links: ['"Cart" → #/cart'],
      focus: ['textbox "Key"'],
      requests: [],
      errors: [],
    });
    assert.deepEqual((await probe.snapshot(['title'])).text, []);
  });

  it('refuses a region that is no selector', () =>
    assert.rejects(open('', { regions: ['p['] }), /region 'p\[': it is not a CSS selector/));

  it('is the same through wrappers, ids, regions, origins and folders', async () => {
    const form = (id) =>
      `<label for="${id}">Name</label><input id="${id}"><a href="orders/7">Seven</a><p id="now">${id}</p>`;
    const before = await open(`<div ui-view class="ng-scope"><!-- ngIf -->${form('a1')}</div>`, { regions: ['#now'] });
    const after = await open(
      {
        'new/index.html': `<!doctype html><bp-view style="display: block"><app-form>${form('b2')}</app-form></bp-view>`,
      },
      { regions: ['#now'], path: 'new/' },
    );
    assert.deepEqual(compareSnapshots(await before.snapshot(aspects), await after.snapshot(aspects)), {
      differences: [],
    });
  });

  it('differs by the changed lines, and by a colour, a weight or a shift below the fold', async () => {
    const probe = await open(
      `<p>Same</p><p id="total" style="margin-top: 1000px; color: #333">Total 5</p><script>let resizes = 0; onresize = () => resizes++</script>`,
    );
    const before = await probe.snapshot(aspects);
    for (const change of ['color: #555', 'font-weight: bold', 'margin-left: 2px']) {
      await probe.page.evaluate(`total.style = 'margin-top: 1000px; color: #333; ${change}'`);
      const { differences, picture } = compareSnapshots(before, await probe.snapshot(aspects));
      assert.equal(differences.length, 1, change);
      assert.match(differences[0].after, /^Looks different within x 0 to \d+0, y 1000 to \d+0$/);
      assert.equal(picture.toString('latin1', 1, 4), 'PNG');
    }
    await probe.page.evaluate(`total.textContent = 'Total 6'`);
    await probe.settle();
    assert.deepEqual(compareSnapshots(before, await probe.snapshot(aspects)).differences[0], {
      aspect: 'text',
      before: 'Total 5',
      after: 'Total 6',
    });
    assert.deepEqual(await probe.page.evaluate('[resizes, innerWidth, innerHeight]'), [0, 600, 400]);
  });

  it('names errors by kind, and leaves out a resource that failed', async () => {
    const probe = await open(`<img src="missing.png"><script>
      setTimeout(() => null.a); setTimeout(() => undefined.b); Promise.reject({ status: 500 });
      console.error(new Error('Out of stock')); console.error('No route to', location.href); console.warn('Old');</script>`);
    const kinds = ['Error: Out of stock', 'TypeError', 'Unhandled failure', 'console.error: No route to /'];
    assert.deepEqual(await read(probe, 'errors'), kinds);
    assert.deepEqual(await read(probe, 'errors'), []);
  });
});
