// Answers `/echo/STATUS/KIND/...` with that status and kind of body, and tells in a header exactly what it was sent.
const json = 'application/json; charset=utf-8';

let serial = 0;

const bodies = {
  object: () => [json, '{"id":7,"name":"Émma","$$hidden":1}'],
  list: () => [json, '[{"id":1},{"id":2},"three",null]'],
  protected: () => [json, ')]}\',\n["safe"]'],
  broken: () => [json, '{"id":'],
  undeclared: () => ['text/plain', ' {"id":7} '],
  braces: () => ['text/html', '{not: json}'],
  text: () => ['text/plain', 'Plain words'],
  empty: () => [json, ''],
  serial: () => [json, String(++serial)],
};

async function echo(request, response, next) {
  const [, status, kind] = /^\/echo\/(\d+)\/([a-z]+)/.exec(request.url) ?? [];
  if (!status) return next();
  const body = Buffer.concat(await request.toArray().catch(() => [])).toString('latin1');
  // It stays open until the client gives up.
  if (kind === 'silence') return undefined;
  if (kind === 'cut') return response.destroy();
  const { method, url, headers } = request;
  const [type, text] = (bodies[kind] ?? bodies.empty)();
  response.writeHead(Number(status), {
    'Cache-Control': 'no-store',
    'Content-Type': type,
    'X-Twice': ['one', 'two'],
    'X-Sent': encodeURIComponent(JSON.stringify({ method, url, headers, body })),
  });
  return response.end(text);
}

export const echoPlugin = { 'middleware:echo': ['value', echo] };
