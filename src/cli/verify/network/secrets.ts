// Finds tokens, cookies and passwords by their name, their shape and their value, and takes them out of texts.
import { type Answer, cookiesSent, cookiesSet, type Field, fieldsOf, type Headers, type Question } from './messages.js';
import { decoded } from './url-patterns.js';

export const REDACTED = 'REDACTED';

const SECRET_NAME =
  /(password|passwd|passphrase|passcode|pwd|secret|token|jwt|(api|access|private|secret|session|auth)key|authorization|credentials?|cookie|[cx]srf|(j|php)sess(ion)?id)(s|hash|value|confirm|confirmation|repeat|again|\d)?$|^(pass|pw|pin|otp|totp|sid|bearer|xauth|codeverifier|saml(response|request))$/;
/** These name a place in a list, or a fact about a secret. */
const HARMLESS_NAME = /(page|next|prev|previous|continuation|cursor|sync)token$|^(has|is|show|forgot|invalid)[a-z]/;
/** A secret if it looks random, since an app may have sessions and keys of its own. */
const DOUBTFUL_NAME = /^(session(id|key)?|auth|access|refresh|ticket|signature|sig)$/;
const PASSWORD_NAME = /pass|pwd?$|secret|pin$|otp$/i;
const IDENTITY_NAME = /(user(name|id)?|login|e?mail|account|name|identifier|tenant|organi[sz]ation)$/;
const COMMON_WORD =
  /^(password|administrator|manager|default|system|public|private|viewer|editor|member|deleted|undefined)$/i;
const JWT = /\beyJ[\w-]{5,}\.(eyJ[\w-]+|e30)\.[\w-]*/g;
const UNSIGNED = Buffer.from('{"alg":"none","typ":"JWT"}').toString('base64url');
/** `"key": "text"` or `"key": 12`, or else any other string, so that a search never starts inside one. */
const JSON_PAIR =
  /"([^"\\]*(?:\\.[^"\\]*)*)"(?:(\s*:\s*)("[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.]*|\[\s*"[^[\]{}]*"\s*\]))?/g;
/** `?key=value`, `&key=value` or `;key=value`. */
const QUERY_PAIR = /(^|[?&#;\s])([\w.%[\]-]{1,80})=([^&#;\s"'<>\\]+)/g;
/** `<input name="_csrf" value="…">`, and the like for `<meta>`. */
const FIELD_TAG = /<(?:input|meta)\b[^>]*\bname=["']([^"']+)["'][^>]*>/gi;

const plain = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');
const looksRandom = (value: string): boolean => /^\S{16,}$/.test(value) && /\d/.test(value) && /[a-z]/i.test(value);
const isJwt = (value: string): boolean => value.match(JWT)?.[0] === value;

function isSecret(name: string, value: string): boolean {
  const key = plain(name);
  if (!value || HARMLESS_NAME.test(key)) return false;
  return SECRET_NAME.test(key) || (DOUBTFUL_NAME.test(key) && looksRandom(value));
}

function formsOf(value: string): string[] {
  const base64 = Buffer.from(value).toString('base64').replace(/=+$/, '');
  const json = JSON.stringify(value).slice(1, -1);
  return [
    ...[value, json, json.replaceAll('/', '\\/'), base64, encodeURIComponent(base64)],
    Buffer.from(value).toString('base64url'),
    encodeURIComponent(Buffer.from(value).toString()),
    new URLSearchParams({ v: value }).toString().slice(2),
    value.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;'),
  ];
}

export class Secrets {
  private readonly values = new Set<string>();
  /** Typed, and then sent as a user's name. */
  private readonly identities = new Set<string>();
  private forms: string[] | undefined;

  constructor(private readonly typed: readonly string[]) {}

  learnFromHeaders(headers: Headers): void {
    for (const [name, value] of [...cookiesSent(headers), ...cookiesSet(headers)]) {
      // Cookies also hold a language or a theme, which data may name too.
      const isSetting = !/sess|auth/i.test(name) && !isSecret(name, value) && !looksRandom(value);
      if (!isSetting) [value, decoded(value).replace(/^"|"$/g, '')].forEach((form) => this.add(form));
    }
    for (const [name, value] of Object.entries(headers)) {
      if (name.endsWith('cookie') || !isSecret(name, value)) continue;
      const credential = value.replace(/^\w+ +/, '');
      this.add(credential);
      if (/^basic /i.test(value)) this.add(Buffer.from(credential, 'base64').toString().replace(/^.*?:/, ''));
    }
  }

  /** For a request that is meant for a server. What the walk makes up for a password field is no secret. */
  learnFromRequest(question: Question): void {
    for (const [name, value] of [...new URL(question.url).searchParams, ...fieldsOf(question)]) {
      if (isSecret(name, value)) this.add(value);
      else if (IDENTITY_NAME.test(plain(name)) && this.typed.includes(value)) {
        this.identities.add(value);
        this.forms = undefined;
      }
    }
  }

  learnFromAnswer(answer: Answer): void {
    this.learnFromHeaders(answer.headers);
    // A label such as "password": "Your password" must not vanish from every other text.
    for (const [name, value] of fieldsOf(answer)) if (isSecret(name, value) && looksRandom(value)) this.add(value);
  }

  /** A JWT keeps its claims only if `keepsClaims`: an app needs them, and a comparison must not see them. */
  redact(text: string, keepsClaims = false): string {
    let result = text.replace(JWT, (_, claims: string) => (keepsClaims ? this.unsigned(claims) : REDACTED));
    for (const form of this.knownForms()) {
      if (!result.includes(form)) continue;
      if (form.length >= 12) result = result.replaceAll(form, REDACTED);
      else result = result.replace(wholeWord(form), REDACTED);
    }
    return this.redactByName(result, keepsClaims);
  }

  /** In a sign-in request even a short password goes, whatever its field is called. */
  redactField([name, value]: Field, isSignIn = false): string {
    const isTyped = isSignIn && value !== '' && this.typed.includes(value) && !IDENTITY_NAME.test(plain(name));
    return isTyped || isSecret(name, value) ? REDACTED : this.redact(value);
  }

  redactHeader(name: string, value: string): string {
    const standIn = (secret: string): string => (isJwt(secret) ? this.redact(secret, true) : secret && REDACTED);
    if (name === 'set-cookie') return value.replace(/=([^;]*)/, (_, secret: string) => `=${standIn(secret)}`);
    if (!isSecret(name, value)) return this.redact(value, true);
    return value.replace(
      /^((?:bearer|basic|token) +)?(.*)$/is,
      (_, scheme = '', secret: string) => scheme + standIn(secret),
    );
  }

  private redactByName(text: string, keepsClaims: boolean): string {
    const hides = (name: string, value: string): boolean =>
      isSecret(name, value) && !(keepsClaims && value.includes(UNSIGNED));
    return text
      .replace(JSON_PAIR, (whole, name: string, colon?: string, value?: string) => {
        if (value === undefined) return whole;
        if (hides(name, value.replace(/^"|"$/g, ''))) {
          if (value.startsWith('[')) return `"${name}"${colon}["${REDACTED}"]`;
          if (value.startsWith('"')) return `"${name}"${colon}"${REDACTED}"`;
          return PASSWORD_NAME.test(name) ? `"${name}"${colon}0` : whole;
        }
        const holdsJson = /^"[[{].*\\"/.test(value) && !/\\[^"\\/bfnrtu]/.test(value);
        return holdsJson ? `"${name}"${colon}${this.redactNested(value, keepsClaims)}` : whole;
      })
      .replace(QUERY_PAIR, (whole, lead: string, name: string, value: string) =>
        hides(decoded(name), value) ? `${lead}${name}=${REDACTED}` : whole,
      )
      .replace(FIELD_TAG, (tag, name: string) =>
        hides(name, tag) ? tag.replace(/\b((?:value|content)=\\?["'])[^"'\\]+/i, `$1${REDACTED}`) : tag,
      );
  }

  private redactNested(literal: string, keepsClaims: boolean): string {
    try {
      return JSON.stringify(this.redactByName(JSON.parse(literal) as string, keepsClaims));
    } catch {
      return literal;
    }
  }

  /** Libraries split a JWT in three and refuse an empty part, so a word stands where the signature was. */
  private unsigned(claims: string): string {
    const safe = this.redact(Buffer.from(claims, 'base64url').toString());
    return `${UNSIGNED}.${Buffer.from(safe).toString('base64url')}.unsigned`;
  }

  add(value: string): void {
    if (this.values.has(value) || value === REDACTED || value.startsWith(UNSIGNED)) return;
    this.values.add(value);
    this.forms = undefined;
  }

  /** A short or common value, such as "admin", is also a role or a name. It goes only where its key gives it away. */
  private knownForms(): string[] {
    const typed = this.typed.filter((text) => !this.identities.has(text));
    return (this.forms ??= [
      ...new Set(
        [...this.values, ...typed].filter((value) => value.length >= 6 && !COMMON_WORD.test(value)).flatMap(formsOf),
      ),
    ].sort((a, b) => b.length - a.length));
  }
}

/** Not inside a longer word, not as a JSON key, and not as a JSON number, which a word cannot replace. */
function wholeWord(form: string): RegExp {
  const escaped = form.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const notNumber = /^\d+$/.test(form) ? '(?<!":\\s?|[[,.]\\s?)' : '';
  return new RegExp(`(?:(?<![a-zA-Z\\d])|(?<=%[\\dA-F]{2}|\\\\n))${notNumber}${escaped}(?![a-zA-Z\\d]|"\\s*:)`, 'g');
}
