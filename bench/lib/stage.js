import express from 'express';
import { inRoot } from '../../scripts/lib/project.js';
import { launchBrowser, openPage } from '../../test/support/browser.js';
import { serveFolder } from '../../test/support/serve.js';
import { appsFolder } from './apps.js';

export const libraries = {
  angularJs: '/node_modules/angular/angular.min.js',
  router: '/node_modules/@uirouter/angularjs/release/angular-ui-router.min.js',
  lazyLoad: '/node_modules/oclazyload/dist/ocLazyLoad.min.js',
  kit: '/dist/borderpost.min.js',
};

function addRoutes(server) {
  server.get('/', (_request, response) => response.send('<!doctype html><body><ui-view></ui-view></body>'));
  server.use('/apps', express.static(appsFolder));
  for (const folder of ['dist', 'node_modules']) server.use(`/${folder}`, express.static(inRoot(folder)));
}

/** Runs in each page. `shown` waits without polling, which would count as the page's work. */
function addHelpers() {
  window.painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  window.shown = (selector, text = '') =>
    new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`${selector} never showed '${text}'`)), 60_000);
      const look = () => {
        if (!document.querySelector(selector)?.textContent.includes(text)) return;
        observer.disconnect();
        clearTimeout(timer);
        resolve(window.painted());
      };
      const observer = new MutationObserver(look);
      observer.observe(document, { subtree: true, childList: true, characterData: true });
      look();
    });
  window.loadScripts = async (urls) => {
    const load = (src) => (onload, reject) => {
      const onerror = () => reject(new Error(`Could not load ${src}`));
      document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror, async: false }));
    };
    await Promise.all(urls.map((url) => new Promise(load(url))));
  };
  window.service = (name) => angular.element(document.body).injector().get(name);
  window.countDigests = () => {
    const root = window.service('$rootScope');
    const { $digest } = root;
    window.digests = 0;
    root.$digest = function () {
      if (this === root) window.digests++;
      return $digest.call(this);
    };
  };
}

async function openTab(browser, address, scripts) {
  const { page, context, problems, requests, close } = await openPage(browser);
  await page.addInitScript(addHelpers);
  await page.goto(address);
  const devTools = await context.newCDPSession(page);
  await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const cpuTime = async () =>
    (await devTools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime').value * 1000;

  async function run(task, argument) {
    const result = await page.evaluate(task, argument).catch((error) => void problems.push(error.message));
    if (problems.length) throw new Error(`The page went wrong, so its figures mean nothing:\n${problems.join('\n')}`);
    return result;
  }
  await run((urls) => window.loadScripts(urls), scripts);
  return {
    requests,
    devTools,
    close,
    run,
    /** The milliseconds of CPU that the page's main thread spends on a task, which other programs hardly affect. */
    async time(task, argument) {
      await devTools.send('HeapProfiler.collectGarbage');
      const start = await cpuTime();
      await run(task, argument);
      return (await cpuTime()) - start;
    },
  };
}

/** Chromium and a server. Each tab has a process and a cache of its own. */
export async function openStage() {
  const browser = await launchBrowser();
  const server = await serveFolder(inRoot('bench/fixtures'), addRoutes);
  return {
    version: browser.version(),
    open: (scripts = []) => openTab(browser, server.url, scripts),
    close() {
      server.close();
      return browser.close();
    },
  };
}
