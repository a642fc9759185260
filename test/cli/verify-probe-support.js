import { after, afterEach, before } from 'node:test';
import express from 'express';
import { openProbe } from '../../dist/esm/cli/verify/probe/probe.js';
import { inRoot } from '../../scripts/lib/project.js';
import { launchBrowser } from '../support/browser.js';
import { serveFolder } from '../support/serve.js';
import { writeApp } from './support.js';

export const startTime = Date.UTC(2020, 1, 3);

function watchTraffic(context) {
  const underWay = new Set();
  context.on('request', (request) => underWay.add(request));
  for (const type of ['requestfinished', 'requestfailed']) context.on(type, (request) => underWay.delete(request));
  return {
    async idle() {
      const waits = underWay.size > 0;
      for (let tries = 0; underWay.size && tries < 1000; tries++) await new Promise((done) => setTimeout(done, 5));
      underWay.clear();
      return waits;
    },
    takeRequests: () => [],
  };
}

/**
 * Gives a function that serves files (or one page) on a port of their own, opens them, and resolves to the settled probe.
 * Any address with `?late` is answered late.
 */
export function useProbes() {
  let browser;
  const opened = [];
  before(async () => (browser = await launchBrowser()));
  afterEach(() => Promise.all(opened.splice(0).map((one) => one.close())));
  after(() => browser.close());

  return async (files, { folder, headers = {}, path = '', ...options } = {}) => {
    const root = writeApp(typeof files === 'string' ? { 'index.html': `<!doctype html>${files}` } : files, folder);
    const server = await serveFolder(root, (app) => {
      app.use(
        (request, response, next) => (response.set(headers), setTimeout(next, 'late' in request.query ? 300 : 0)),
      );
      app.get('/api', (_request, response) => response.json('answer'));
      app.use('/lib', express.static(inRoot('node_modules')));
      app.use('/kit', express.static(inRoot('dist')));
    });
    const context = await browser.newContext({ viewport: { width: 600, height: 400 } });
    opened.push(context, server);
    const url = `${server.url}/${path}`;
    const probe = await openProbe(context, watchTraffic(context), { url, startTime, seed: 1, regions: [], ...options });
    await probe.page.goto(url);
    await probe.settle();
    return probe;
  };
}

export const read = async (probe, aspect = 'text') => (await probe.snapshot([aspect]))[aspect];

export async function click(probe, selector) {
  await probe.page.click(selector);
  await probe.settle();
}
