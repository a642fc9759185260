// Tells reads from writes, and a side's own files from data.
import { type Answer, fieldsOf, isFromScript, type Question } from './messages.js';

const API_PATH = /\/(api|rest|graphql|odata)(\/|$)/i;
export const FILE_EXTENSION =
  /\.(html?|tpl|tmpl|template|[cm]?js|css|less|map|wasm|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|md|po|xlf|properties|webmanifest)$/i;
/** JSON is data, unless it is in a folder or has a name such as these. */
const SHIPPED_JSON =
  /\/(i18n|l10n|locales?|langs?|languages|translations?|assets|static|bower_components|node_modules)\/.*\.(json|ya?ml|txt)$|\/([\w.-]*(config|manifest|env|version|locale|lang)([._-][\w.-]+)?|([a-z]+[._-])?(en|de|fr|es|it|pt|nl|ru|zh|ja)([_-][a-z]{2})?)\.json$/i;
/** Some servers end the session on a GET. */
const SIGN_OUT = /\/(log|sign)[-_]?(out|off)(\.(php|aspx?|do|jsp))?\/?$/i;
const STREAM_PATH = /\/(socket\.io|engine\.io|sockjs(-node)?)\/(?!.*\.js$)|\/__webpack_hmr$/;
/** `/api/v1/auth/refresh` or `/token/refresh`, and not `/api/users/7/token/refresh`, which may replace someone's key. */
const RENEWAL_PATH =
  /^(\/api)?(\/v\d+)?(\/(o?auth\w*|jwt)(\/token)?\/(refresh|renew)([-_]?token)?|\/token\/refresh|\/refresh[-_]?token)\/?$/i;

const pathOf = ({ url }: Question): string => new URL(url).pathname;

export function isRead(question: Question): boolean {
  const override = question.headers['x-http-method-override'] ?? new URL(question.url).searchParams.get('_method');
  const reads = (method: string): boolean => /^(GET|HEAD|OPTIONS)$/i.test(method);
  return reads(question.method) && reads(override ?? 'GET') && !SIGN_OUT.test(pathOf(question));
}

export function isStream(question: Question): boolean {
  return (
    question.type === 'eventsource' ||
    question.headers['accept'] === 'text/event-stream' ||
    STREAM_PATH.test(pathOf(question))
  );
}

export function isJsonp({ type, url }: Question): boolean {
  return type === 'script' && /[?&](callback|jsonp)=/i.test(url);
}

/** Whether a read asks for a part of the app or of a library, as far as the request shows. */
export function isFile(question: Question, isOfApp: boolean): boolean {
  const path = pathOf(question);
  if (isJsonp(question) || question.type === 'ping') return false;
  if (['document', 'script', 'stylesheet', 'font'].includes(question.type)) return true;
  if (!isOfApp) return false;
  const hasExtension = FILE_EXTENSION.test(path);
  if (!isFromScript(question)) return hasExtension && !path.startsWith('/api/');
  // `/app/api/list.html` is the template of a screen about an API.
  if (API_PATH.test(path)) return hasExtension && !path.startsWith('/api/');
  return hasExtension || SHIPPED_JSON.test(path);
}

/** A template with no extension, such as `/partials/home`, shows what it is only by its answer. */
export function isTemplate(question: Question, { status, headers, body }: Answer): boolean {
  return (
    question.method === 'GET' &&
    status === 200 &&
    !API_PATH.test(pathOf(question)) &&
    (headers['content-type'] ?? '').startsWith('text/html') &&
    /^\s*</.test(body.toString('utf8', 0, 200))
  );
}

/** Whether a request renews the user's own token. `path` is from the app's folder, and `issued` are refresh tokens from signing in. */
export function isRenewal(question: Question, path: string, issued: ReadonlySet<string>): boolean {
  if (!['POST', 'GET'].includes(question.method) || /revoke|(log|sign)[-_]?(out|off)/i.test(path)) return false;
  if (RENEWAL_PATH.test(path)) return true;
  const fields = [...new URL(question.url).searchParams, ...fieldsOf(question)];
  if (/token\/?$/i.test(path) && fields.some(([name, value]) => name === 'grant_type' && value === 'refresh_token'))
    return true;
  return /refresh|renew/i.test(path) && fields.some(([, value]) => issued.has(value));
}
