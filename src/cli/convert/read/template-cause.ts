import type { Entry } from '../../diagnostics/entry.js';
import { templateCodes } from '../../diagnostics/template-codes.js';
import type { HtmlElement } from '../../syntax/template/index.js';

export type TemplateCode = keyof typeof templateCodes;
export type TemplateCodeFacts<Code extends TemplateCode> = Parameters<(typeof templateCodes)[Code]['message']>;

/** A diagnostic before it has a place. */
export interface Explanation {
  code: TemplateCode;
  message: string;
  remedy: string;
}

/** With its file, it is a `Diagnostic`. */
export interface TemplateDiagnostic extends Explanation {
  /** Set for a line of an included template. */
  file?: string;
  line: number;
}

/** Why Angular cannot do something with the same meaning. The element where it stands becomes an island. */
export interface IslandCause extends Explanation {
  /** The directive or the construct, as written. */
  written: string;
  /** An element further out, which must become an island with all that it holds. */
  owner?: HtmlElement;
}

export function explain<Code extends TemplateCode>(code: Code, ...facts: TemplateCodeFacts<Code>): Explanation {
  const { message, remedy } = templateCodes[code] as Entry;
  const given = facts as unknown[] as never[];
  return { code, message: message(...given), remedy: typeof remedy === 'string' ? remedy : remedy(...given) };
}

export const causeOf = <Code extends TemplateCode>(
  written: string,
  code: Code,
  ...facts: TemplateCodeFacts<Code>
): IslandCause => ({ written, ...explain(code, ...facts) });

export const atLine = (line: number, { code, message, remedy }: Explanation): TemplateDiagnostic => ({
  code,
  line,
  message,
  remedy,
});
