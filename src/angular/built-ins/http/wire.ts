// Sends a finished request through `HttpClient`, and undoes what that adds to a request or makes of an answer.
import { HttpErrorResponse, HttpEventType, HttpHeaders, HttpRequest } from '@angular/common/http';
import type { HttpContext, HttpEvent, HttpResponseBase } from '@angular/common/http';
import type { Reply, RequestConfig } from './types.js';

/** A body as `XMLHttpRequest` would take it, and the type that it would then name. */
function payloadOf(data: unknown, method: string): [body: unknown, type?: string] {
  if (data === undefined || data === null || /^(GET|HEAD)$/.test(method)) return [null];
  if (data instanceof Blob || data instanceof FormData || data instanceof ArrayBuffer) return [data];
  if (ArrayBuffer.isView(data)) return [new Blob([data as BlobPart])];
  if (data instanceof URLSearchParams) return [String(data), 'application/x-www-form-urlencoded;charset=UTF-8'];
  if (data instanceof Document) return [new XMLSerializer().serializeToString(data), 'application/xml;charset=UTF-8'];
  return [String(data), 'text/plain;charset=UTF-8'];
}

export function requestOf(
  config: RequestConfig,
  url: string,
  data: unknown,
  context: HttpContext,
): HttpRequest<unknown> {
  const { method = 'GET', responseType, withCredentials, eventHandlers, uploadEventHandlers } = config;
  const [body, type] = payloadOf(data, method);
  let headers = new HttpHeaders();
  for (const [name, value] of Object.entries(config.headers ?? {}))
    if (value !== undefined)
      headers = headers.set(name, headers.has(name) ? `${headers.get(name)}, ${value}` : `${value}`);
  for (const [name, value] of Object.entries({ Accept: '*/*', 'Content-Type': type }))
    if (value && !headers.has(name)) headers = headers.set(name, value);
  // `XMLHttpRequest` corrects the charset of a text, and `fetch` does not.
  if (type)
    headers = headers.set('Content-Type', `${headers.get('Content-Type')}`.replace(/(?<=charset=)[\w-]+/i, 'UTF-8'));
  return new HttpRequest(method, url || location.href, body, {
    headers,
    context,
    withCredentials,
    responseType: responseType === 'blob' || responseType === 'arraybuffer' ? responseType : 'text',
    reportProgress: !!(eventHandlers ?? uploadEventHandlers),
  });
}

function bodyOf(body: unknown, contentType: string, { responseType }: RequestConfig): unknown {
  if (responseType === 'blob') return body ?? new Blob();
  if (responseType === 'arraybuffer') return body ?? new ArrayBuffer(0);
  if (responseType === 'document')
    return /html|xml/.test(contentType) && body
      ? new DOMParser().parseFromString(`${body}`, contentType.includes('xml') ? 'text/xml' : 'text/html')
      : null;
  if (responseType !== 'json') return body ?? '';
  try {
    return JSON.parse(`${body}`);
  } catch {
    return null;
  }
}

export const noReply = (ending: Reply[4]): Reply => [-1, null, {}, '', ending];

export function replyOf(response: HttpResponseBase & { body?: unknown }, config: RequestConfig): Reply {
  const { status, headers, ok } = response;
  if (!status) return noReply('error');
  const all = Object.fromEntries(
    headers.keys().map((name) => [name.toLowerCase(), headers.getAll(name)?.join(', ') ?? '']),
  );
  const body = response instanceof HttpErrorResponse ? response.error : response.body;
  // `HttpClient` makes up a text where the server gave none, as over HTTP/2.
  const isMadeUp = !ok && /^(OK|Unknown Error)$/.test(response.statusText);
  return [
    status,
    bodyOf(body, all['content-type'] ?? '', config),
    all,
    isMadeUp ? '' : response.statusText,
    'complete',
  ];
}

/** The call of the request's own handler for this event, if it has one. */
export function progressCallOf(event: HttpEvent<unknown>, config: RequestConfig): (() => void) | undefined {
  if (event.type !== HttpEventType.UploadProgress && event.type !== HttpEventType.DownloadProgress) return undefined;
  const { loaded, total, type } = event;
  const handler = (type === HttpEventType.UploadProgress ? config.uploadEventHandlers : config.eventHandlers)?.[
    'progress'
  ];
  return (
    handler && (() => handler(new ProgressEvent('progress', { loaded, total, lengthComputable: total !== undefined })))
  );
}
