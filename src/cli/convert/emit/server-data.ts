// Types for the server's data, from the answers in a recording. The file holds no value, and is only ever added to.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { groupBy } from '../../group-by.js';
import type { AngularSide } from '../../setup/angular-side.js';
import { claimName, isIdentifierName, pascalCase, quoted } from '../../syntax/names.js';
import type { FileChange } from '../../workspace/changes.js';
import { insert } from '../../workspace/edits.js';
import { readTextFile } from '../../workspace/text-file.js';
import { formatCode } from './format.js';

const heading =
  "// What the server answered in a recording, which may not be all that it can answer. 'borderpost migrate' adds to this file and keeps your edits.\n";

interface HarEntry {
  request?: { method?: string; url?: string };
  response?: { status?: number; content?: { text?: string; encoding?: string } };
}

type Fields = Record<string, unknown>;

/** A number, a hash, an address or the like, which is data and no name. `v2` and `oauth2` are names. */
const isData = (word: string): boolean => /^\d|\d{3}|\d[a-z-]+\d|[@%]/i.test(word);

/** The request, as `GET /api/loans/:id`, and its answer, if that is a success with JSON. */
function answerIn(entry: HarEntry | null): { request: string; data: unknown }[] {
  const { status = 0, content } = entry?.response ?? {};
  if (status < 200 || status > 299 || typeof content?.text !== 'string') return [];
  try {
    const text = content.encoding === 'base64' ? Buffer.from(content.text, 'base64').toString() : content.text;
    const segments = new URL(entry?.request?.url ?? '').pathname.split('/');
    const route = segments.map((one) => (isData(one) ? ':id' : one.replace(/[^\w.-]/g, ''))).join('/');
    const method = /^[A-Z]+$/i.exec(entry?.request?.method ?? '')?.[0] ?? 'GET';
    // AngularJS takes off this guard against JSON hijacking.
    const data: unknown = JSON.parse(text.replace(/^\)]\}',?\n/, ''));
    return data && typeof data === 'object' ? [{ request: `${method} ${route}`, data }] : [];
  } catch {
    // It is a page, a script or an image.
    return [];
  }
}

const deepest = 12;

function typeOfRecords(records: Fields[], depth: number): string {
  const keys = [...new Set(records.flatMap((one) => Object.keys(one)))];
  if (!keys.length || keys.some(isData))
    return `Record<string, ${typeOfValues(
      records.flatMap((one) => Object.values(one)),
      depth,
    )}>`;
  const fields = keys.map((key) => {
    const values = records.filter((one) => Object.hasOwn(one, key)).map((one) => one[key]);
    const name = isIdentifierName(key) ? key : quoted(key);
    return `${name}${values.length < records.length ? '?' : ''}: ${typeOfValues(values, depth)};`;
  });
  return `{\n${fields.join('\n')}\n}`;
}

/** The type that all the values have. What was only ever null or empty is `unknown`. */
function typeOfValues(values: unknown[], depth = 0): string {
  const present = values.filter((one) => one !== null);
  if (!present.length || depth > deepest) return 'unknown';
  const types = [...groupBy(present, (one) => (Array.isArray(one) ? 'list' : typeof one))].map(([kind, alike]) => {
    if (kind === 'list') return `(${typeOfValues(alike.flat(), depth + 1)})[]`;
    return kind === 'object' ? typeOfRecords(alike as Fields[], depth + 1) : kind;
  });
  return [...types, ...(present.length < values.length ? ['null'] : [])].join(' | ');
}

function declare(request: string, answers: unknown[], taken: Set<string>): string {
  const words = request
    .toLowerCase()
    .replace(/\/api(\/v\d+)?(?=\/)/, '')
    .replaceAll(':id', 'by id');
  const name = claimName(taken, pascalCase(words.replace(/[^a-z\d]+/g, ' ')));
  const isList = answers.every(Array.isArray) && answers.flat().length > 0;
  const values = isList ? answers.flat() : answers;
  const type = typeOfValues(values);
  const isRecord = values.every((one) => one && typeof one === 'object' && !Array.isArray(one)) && type.startsWith('{');
  const comment = `/** ${request} */`;
  if (!isRecord) return `${comment}\nexport type ${name} = ${typeOfValues(answers)};`;
  if (!isList) return `${comment}\nexport interface ${name} ${type}`;
  const item = claimName(taken, `${name}Item`);
  return `${comment}\nexport type ${name} = ${item}[];\n\nexport interface ${item} ${type}`;
}

/** `recording` is the absolute path of a HAR file that has a list of entries. */
export async function planServerData({ entry }: AngularSide, recording: string): Promise<FileChange[]> {
  // Angular's build warns of any other kind of file that nothing imports yet.
  const file = path.join(path.dirname(entry), 'server-data.d.ts');
  const before = existsSync(file) ? readTextFile(file) : undefined;
  const text = before?.text ?? heading;
  const har = JSON.parse(readTextFile(recording).text) as { log: { entries: (HarEntry | null)[] } };
  const taken = new Set(text.match(/[\w$]+/g));
  const declarations = [...groupBy(har.log.entries.flatMap(answerIn), ({ request }) => request)]
    .filter(([request]) => !text.includes(`/** ${request} */`))
    .map(([request, answers]) =>
      declare(
        request,
        answers.map(({ data }) => data),
        taken,
      ),
    );
  if (!declarations.length) return [];
  const added = await formatCode(declarations.join('\n\n'), file);
  return [{ file, before, text: insert(text, [{ at: text.length, text: `\n${added}` }]) }];
}
