// Answers that no server gave.
import { type Answer, answerOf, failure, isFromScript, jsonOf, type Question } from './messages.js';

/** High enough not to be the id of a recorded item. */
const NEW_ID = 999_999;

/** A browser stays on its page when a navigation is answered with no content. */
export function refusal(question: Question): Answer {
  return question.type === 'document' ? answerOf(204) : failure('failed');
}

/** What a REST server commonly says to a write: the thing that was saved, with an id if it is new. */
export function writeAnswer(question: Question): Answer {
  if (!isFromScript(question)) return answerOf(204);
  const sent = jsonOf(question.body?.toString() ?? '') ?? {};
  const isNew = question.method === 'POST' && !Array.isArray(sent) && Object.keys(sent).length > 0;
  const saved = isNew ? { ...sent, id: (sent as { id?: unknown }).id ?? NEW_ID } : sent;
  return answerOf(200, 'application/json', JSON.stringify(saved));
}

export function notRecorded(): Answer {
  return answerOf(404, 'application/json', '{"message":"The recording has no answer to this request."}');
}

export function withheldPage(): Answer {
  return answerOf(200, 'text/html', '<!doctype html><p>The server redirected to an address that is not opened.</p>');
}

/** Playwright lets the request after a redirect pass unseen, so a page makes that request in the redirect's place. */
export function redirectPage(target: string, redirect: Answer): Answer {
  const literal = JSON.stringify(target).replaceAll('<', '\\u003c');
  const script = `location.replace(${literal}${target.includes('#') ? '' : ' + location.hash'})`;
  // Going to the same address with a hash would load nothing.
  const reload = `if (location.href.split('#')[0] === ${literal}.split('#')[0]) location.reload(); else`;
  const page = answerOf(200, 'text/html', `<!doctype html><script>${reload} ${script}</script>`);
  const cookies = redirect.headers['set-cookie'];
  return cookies ? { ...page, headers: { ...page.headers, 'set-cookie': cookies } } : page;
}
