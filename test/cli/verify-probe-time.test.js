import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { click, read, startTime, useProbes } from './verify-probe-support.js';

const say = `const say = (text) => document.body.append(Object.assign(document.createElement('p'), { textContent: text }));`;
const page = (script, html = '') =>
  `<body>${html}<script>${say} const time = () => Date.now() - ${startTime}; ${script}</script>`;

describe('a probed page', () => {
  const open = useProbes();

  it('has a clock that moves by the settled time alone, and runs timers at their own times', async () => {
    const probe = await open(
      page(
        `say(new Date().toISOString());
         const search = _.debounce(() => say('debounced ' + time()), 300); search(); search();
         setInterval(() => say('poll ' + performance.now()), 600);
         clearTimeout(setTimeout(() => say('cancelled'), 5));`,
        '<script src="/lib/lodash/lodash.min.js"></script>',
      ),
    );
    assert.deepEqual(await read(probe), ['2020-02-03T00:00:00.000Z', 'debounced 300', 'poll 600']);
    await probe.settle(250);
    assert.equal((await read(probe)).at(-1), 'poll 1200');
    assert.equal(await probe.page.evaluate('time()'), 1250);
  });

  it('takes 20 ms for a read of data however late it is, and no time for scripts and modules', async () => {
    const probe = await open({
      'index.html': page(`setTimeout(async () => {
        await (await fetch('/api?late')).json();
        await new Promise((onload) => { const request = Object.assign(new XMLHttpRequest(), { onload }); request.open('GET', '/api?late'); request.send(); });
        await new Promise((onload) => document.head.append(Object.assign(document.createElement('script'), { src: 'a.js?late', onload })));
        await import('./b.js?late');
        setTimeout(() => say('ready ' + time()), 10);
      }, 100);`),
      'a.js': `say('script ' + time())`,
      'b.js': `import './c.js?late'; await new Response('').text(); say('module ' + time())`,
      'c.js': `export default [${'() => 1,'.repeat(100_000)}]`,
    });
    assert.deepEqual(await read(probe), ['script 140', 'module 140', 'ready 150']);
  });

  it('runs short timers before an answer, and all that one answer sets off before the next', async () => {
    const probe = await open({
      'index.html': page(`const get = (url) => fetch(url).then((answer) => answer.text());
        get('/api?1').then(() => get('view.html?late')).then(() => say('first ' + time()));
        get('/api?2').then(() => say('second ' + time()));
        fetch('/api', { method: 'POST' }).then(() => say('write ' + time()));
        setTimeout(() => say('timer ' + time()), 10);
        setTimeout(() => get('/api?3').then(() => say('last ' + time())), 995);`),
      'view.html': '<p></p>',
    });
    assert.deepEqual(await read(probe), ['write 0', 'timer 10', 'first 20', 'second 20', 'last 995']);
  });

  it('lets a read be aborted, opened anew or synchronous', async () => {
    const probe = await open(
      page(`function ask(name, ...rest) {
          const request = new XMLHttpRequest();
          request.onload = request.onabort = ({ type }) => say([name, type, time()].join(' '));
          request.open('GET', '/api', ...rest);
          request.send();
          return request;
        }
        ask('synchronous', false);
        ask('aborted').abort();
        const again = ask('again');
        setTimeout(() => (again.open('GET', '/api?again'), again.send()), 5);`),
    );
    assert.deepEqual(await read(probe), ['synchronous load 0', 'aborted abort 0', 'again load 25']);
  });

  it('settles in spite of endless timers, frames, spinning and requests', async () => {
    const probe = await open(
      page(`let frames = 0;
        (function again() { setTimeout(again); })();
        (function draw() { requestAnimationFrame(() => (frames++, draw())); })();
        for (const end = Date.now() + 50; Date.now() < end; );`),
    );
    assert.deepEqual(await probe.page.evaluate('[time(), frames]'), [1000, 62]);
    const polling = await open(
      page(`(function poll() { fetch('/api').then((answer) => answer.json()).then(poll); })()`),
    );
    assert.equal(await polling.page.evaluate('time()'), 1000);
  });

  it('draws the same random values, whatever other code draws', async () => {
    const app = (other) =>
      page(
        `function draw() { ${other}; for (const _ of [1, 2]) say([Math.random(), crypto.randomUUID(), crypto.getRandomValues(new Uint32Array(2))]); } draw();`,
        '<button onclick="draw()">Draw</button>',
      );
    const sides = [await open(app('')), await open(app('Math.random(), crypto.randomUUID()'))];
    for (const side of sides) await click(side, 'button');
    const lines = await read(sides[0]);
    assert.deepEqual(await read(sides[1]), lines);
    assert.equal(new Set(lines).size, 5);
    assert.match(lines[1], /^0\.\d+,[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12},\d+,\d+$/);
    assert.notEqual((await read(await open(app(''), { seed: 2 })))[1], lines[1]);
  });

  it('ends its animations, and holds an endless one still', async () => {
    const probe = await open(
      page(
        `addEventListener('transitionend', () => say('ended'))`,
        `<style>@keyframes spin { to { rotate: 1turn } } h1 { animation: spin 1s infinite } button { width: 50px; transition: width 90s }</style>
         <h1>Wait</h1><button onclick="this.style.width = '300px'; field.focus()">Grow</button><input id="field">`,
      ),
    );
    await click(probe, 'button');
    assert.equal((await read(probe)).at(-1), 'ended');
    const picture = await probe.screenshot();
    await probe.settle();
    assert.ok(picture.equals(await probe.screenshot()));
  });

  it('is not stopped by dialogs, popups, downloads, printing or file choosers, and notes them', async () => {
    const probe = await open(
      page(
        `function ask() { say(confirm('Sure?')); say(prompt('Name?', 'Ann')); print(); open('/help');
           Object.assign(document.createElement('a'), { href: URL.createObjectURL(new Blob()), download: 'a.csv' }).click(); }`,
        '<button onclick="ask()"></button><input type="file">',
      ),
    );
    await click(probe, 'button');
    const notices = ['[confirm] Sure?', '[prompt] Name?', '[print]', '[popup] help', '[download] a.csv'];
    assert.deepEqual(await read(probe), ['true', 'Ann', ...notices]);
    await click(probe, 'input');
    assert.deepEqual(await read(probe), ['true', 'Ann', '[file chooser]']);
  });

  it('follows a navigation during a settle, and keeps the handlers that ran before it', async () => {
    const probe = await open({
      'index.html': `<p ng-click="stopped()"><button data-ng-click="go()" ng:mouseenter="peek()" ng-dblclick="never()"
        onclick="event.stopPropagation(); setTimeout(() => (location = 'next.html?late'), 200)">Go</button>
        <form ng-submit="send()" onsubmit="return false"><input x-ng-change="check()"></form>`,
      'next.html': page(`setTimeout(() => say('next ' + time()), 900)`),
    });
    await probe.page.fill('input', 'a');
    await probe.page.keyboard.press('Enter');
    await click(probe, 'button');
    assert.deepEqual(await read(probe), ['next 900']);
    assert.deepEqual(await read(probe, 'address'), ['next.html?late']);
    const handlers = ['ng-change="check()"', 'ng-submit="send()"', 'ng-mouseenter="peek()"', 'ng-click="go()"'];
    assert.deepEqual(await probe.takeHandlersRun(), handlers);
    assert.deepEqual(await probe.takeHandlersRun(), []);
    assert.equal(await probe.router(), undefined);
  });
});
