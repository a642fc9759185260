import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import { UserError } from '../user-error.js';
import { codePageIn, codePageNear } from './code-page.js';
import { limits } from './limits.js';
import { UnreadableFile } from './unreadable-file.js';

/** `utf-8`, `utf-16le`, `utf-16be`, `windows-1252`, or the standard name of another code page that a page names. */
export type Encoding = string;

/** Loaded on demand, as few apps need its tables. */
const iconv = (): typeof Iconv => createRequire(import.meta.url)('iconv-lite') as typeof Iconv;

/** How a file was saved. */
export interface TextFormat {
  encoding: Encoding;
  bom: boolean;
  /** A file that mixes line ends has `\n` here and keeps them all in its text, so that writing back changes none. */
  lineEnd: '\n' | '\r\n' | '\r';
}

export interface TextFile {
  /** With no byte-order mark, and with `\n` for each of the format's line ends. */
  text: string;
  format: TextFormat;
}

// The bytes 0x80 to 0x9f. TextDecoder reads them as Latin-1 in some releases of Node 20 and 22, and cannot encode.
const windows1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

// In bytes read as Latin-1: what may be one character of UTF-8, or else one byte outside ASCII.
const sequenceOrByte = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
/** A stray byte in UTF-8 is held as a lone surrogate, which no text has, so that it can be written back. */
const strayBase = 0xdc00;

function isMostlyUtf8(bytes: Buffer): boolean {
  const parts = bytes.toString('latin1').replace(/^ï»¿/, '').match(sequenceOrByte) ?? [];
  return 2 * parts.filter(({ length }) => length > 1).length >= parts.length;
}

function decodeWithStrays(bytes: Buffer): string {
  return bytes.toString('latin1').replace(sequenceOrByte, (part) => {
    const own = Buffer.from(part, 'latin1');
    return isUtf8(own) ? own.toString('utf8') : String.fromCharCode(...[...own].map((byte) => strayBase + byte));
  });
}

function encodeWithStrays(text: string): Buffer {
  const parts = text.split(/([\udc80-\udcff])/u);
  return Buffer.concat(
    parts.map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0) - strayBase) : Buffer.from(part))),
  );
}

function encodingOf(bytes: Buffer, codePage: () => string | undefined): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Source starts with ASCII, so UTF-16 with no mark has a zero in every other byte.
  if (bytes[0] && bytes[1] === 0 && !bytes[3]) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1] && !bytes[2]) return 'utf-16be';
  if (isUtf8(bytes)) return 'utf-8';
  const named = codePageIn(bytes) ?? codePage();
  if (named && named !== 'windows-1252' && iconv().encodingExists(named)) return named;
  return isMostlyUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

function decode(bytes: Buffer, encoding: Encoding): string {
  if (encoding === 'utf-8') return isUtf8(bytes) ? bytes.toString('utf8') : decodeWithStrays(bytes);
  if (encoding === 'windows-1252') {
    return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => windows1252.charAt(byte.charCodeAt(0) - 0x80));
  }
  if (!encoding.startsWith('utf-16')) return iconv().decode(bytes, encoding);
  const pairs = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
  return (encoding === 'utf-16be' ? pairs.swap16() : pairs).toString('utf16le');
}

function lineEndOf(text: string): TextFormat['lineEnd'] {
  if (!text.includes('\r')) return '\n';
  if (!text.includes('\n')) return '\r';
  return /\r(?!\n)|(?<!\r)\n/.test(text) ? '\n' : '\r\n';
}

/** `codePage` is asked only for bytes that are not Unicode. */
export function decodeText(bytes: Buffer, codePage: () => string | undefined = () => undefined): TextFile {
  const encoding = encodingOf(bytes, codePage);
  const decoded = decode(bytes, encoding);
  // A UTF-8 mark may stand before bytes that an older editor then saved in its own code page.
  const mark = /^(?:\ufeff|ï»¿)/.exec(decoded)?.[0] ?? '';
  const lineEnd = lineEndOf(decoded);
  const text = decoded.slice(mark.length);
  return { text: lineEnd === '\n' ? text : text.replaceAll(lineEnd, '\n'), format: { encoding, bom: !!mark, lineEnd } };
}

function toWindows1252(character: string): string {
  const index = windows1252.indexOf(character);
  if (index >= 0) return String.fromCharCode(0x80 + index);
  throw notInCodePage('Windows-1252', character);
}

function notInCodePage(name: string, character: string): UserError {
  const reason = `the file is in ${name}, which has no '${character}'`;
  return new UserError('write a file in its own encoding', reason, 'Save the file as UTF-8 and try again');
}

function toCodePage(text: string, encoding: Encoding): Buffer {
  const survives = (part: string): boolean => iconv().decode(iconv().encode(part, encoding), encoding) === part;
  if (survives(text)) return iconv().encode(text, encoding);
  throw notInCodePage(encoding, [...text].find((character) => !survives(character)) ?? '');
}

/** The bytes of edited text, saved the way that its file was. */
export function encodeText(text: string, { encoding, bom, lineEnd }: TextFormat): Buffer {
  const lines = lineEnd === '\n' ? text : text.replace(/\r?\n/g, lineEnd);
  if (encoding === 'windows-1252') {
    return Buffer.from((bom ? 'ï»¿' : '') + lines.replace(/[\u0100-\u{10ffff}]/gu, toWindows1252), 'latin1');
  }
  if (!encoding.startsWith('utf-')) return toCodePage(lines, encoding);
  const marked = (bom ? '\ufeff' : '') + lines;
  const bytes = encoding === 'utf-8' ? encodeWithStrays(marked) : Buffer.from(marked, 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

function readBytes(path: string): Buffer {
  try {
    const stats = statSync(path);
    // Reading a pipe or a device could wait for ever.
    if (!stats.isFile()) throw new UnreadableFile(path, 'it is not a regular file', 'Put a file in its place');
    if (stats.size <= limits.fileBytes) return readFileSync(path);
  } catch (error) {
    if (error instanceof UnreadableFile) throw error;
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') throw new UnreadableFile(path, 'it does not exist', 'Check the path, or the link to it');
    throw new UnreadableFile(path, `the system refuses to open it (${code})`, 'Check its permissions');
  }
  const reason = `it is larger than the limit of ${limits.fileBytes / 2 ** 20} MiB`;
  throw new UnreadableFile(path, reason, 'Split it, or leave it out with --exclude if it is built or vendored');
}

/** Throws an `UnreadableFile` for a file that is missing, closed to us, too large or not text. */
export function readTextFile(path: string): TextFile {
  const file = decodeText(readBytes(path), () => codePageNear(path));
  if (file.text.slice(0, 512).includes('\0')) {
    throw new UnreadableFile(path, 'it is not text in UTF-8, UTF-16 or Windows-1252', 'Save it as UTF-8');
  }
  return file;
}
