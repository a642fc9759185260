import type { CDPSession } from 'playwright-core';
import type { ProbeOptions } from '../contracts.js';
import { FILE_EXTENSION } from '../network/request-kinds.js';
import { installAgent } from './page/agent.js';
import type { Agent, AgentParts } from './page/agent.js';
import { watchAngularJS } from './page/angularjs.js';
import { installClock } from './page/clock.js';
import { watchHandlers } from './page/handlers.js';
import { delayReads } from './page/latency.js';
import { swallowOutput } from './page/output.js';
import { seedRandom } from './page/random.js';
import { readPage } from './page/read.js';
import { createRoles } from './page/roles.js';
import { keepStill } from './page/stillness.js';
import { watchWork } from './page/work.js';

const ANSWER_LIMIT_SECONDS = 60;
const NAVIGATION_RETRIES = 20;
const LOST_TO_NAVIGATION = /context|navigated|not attached to an active page|promise was collected|unable to capture/i;

const parts: AgentParts = {
  createRoles,
  delayReads,
  installClock,
  keepStill,
  readPage,
  seedRandom,
  swallowOutput,
  watchAngularJS,
  watchHandlers,
  watchWork,
};

/** The script that runs in each document before the app's own. */
export function agentScript(options: ProbeOptions): string {
  const partsSource = Object.entries(parts).map(([name, part]) => `${name}: ${String(part)}`);
  const values = [options, FILE_EXTENSION.source].map((value) => JSON.stringify(value));
  return `'use strict'; (${String(installAgent)})(${values.join(', ')}, { ${partsSource.join(', ')} });`;
}

/** Asks again if the document went away meanwhile, and gives up on a page that is stuck. */
export async function askPage<T>(ask: () => Promise<T>): Promise<T> {
  for (let attempt = 0; ; attempt++) {
    let timer: NodeJS.Timeout | undefined;
    const stuck = new Promise<never>((_, reject) => {
      const message = `The page gave no answer for ${ANSWER_LIMIT_SECONDS} seconds. Look for an endless loop in its scripts.`;
      timer = setTimeout(() => reject(new Error(message)), ANSWER_LIMIT_SECONDS * 1000);
    });
    try {
      return await Promise.race([ask(), stuck]);
    } catch (error) {
      const { message } = error as Error;
      const isPassing = LOST_TO_NAVIGATION.test(message) && !message.includes('has been closed');
      if (!isPassing || attempt === NAVIGATION_RETRIES) throw error;
      await new Promise((resolve) => setTimeout(resolve, 10 * attempt));
    } finally {
      clearTimeout(timer);
    }
  }
}

/** Gives undefined in a document that has no agent, such as the browser's error page. */
export async function callAgent<Name extends keyof Agent>(
  session: CDPSession,
  name: Name,
  ...values: Parameters<Agent[Name]>
): Promise<Awaited<ReturnType<Agent[Name]>> | undefined> {
  const expression = `window.__borderpostAgent?.${name}(...${JSON.stringify(values)})`;
  const { result, exceptionDetails } = await askPage(() =>
    session.send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true }),
  );
  if (exceptionDetails) {
    throw new Error(`Cannot read the page: ${exceptionDetails.exception?.description ?? exceptionDetails.text}`);
  }
  return result.value;
}
