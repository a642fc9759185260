// Has the page load the Angular side before AngularJS starts, for services that its start needs.
import path from 'node:path';
import type { App } from '../../model/app.js';
import type { AngularSide } from '../../setup/angular-side.js';
import { addStatements, quoteOf, usesImports } from '../../setup/module-edits.js';
import { loadsAngularJs } from '../../setup/pages.js';
import type { Page } from '../../setup/pages.js';
import { tagFor, withScripts } from '../../setup/script-tags.js';
import { surveyApp } from '../../setup/survey.js';
import { scriptOf } from '../../syntax/script.js';
import { dottedNameOf } from '../../syntax/variables.js';
import { UserError } from '../../user-error.js';
import type { FileChange } from '../../workspace/changes.js';
import { indentAt, insert } from '../../workspace/edits.js';
import type { FileFilters } from '../../workspace/find-files.js';
import { quoted, requestFor } from '../../workspace/paths.js';
import { projectRootOf } from '../../workspace/project.js';
import { kitCallOf } from './angular-wait.js';
import type { ScriptInsertions } from './angular-wait.js';

/** Both lists are empty if the app does so already. */
export interface AngularFirst {
  pages: FileChange[];
  scripts: ScriptInsertions[];
}

function importEntry(app: App, { entry }: AngularSide): AngularFirst {
  const call = kitCallOf(app);
  const script = scriptOf(call);
  const request = requestFor(path.dirname(path.join(app.root, script.file)), entry);
  const requests = [
    ...script.ast.program.body.map((one) => one.type === 'ImportDeclaration' && one.source),
    ...script.calls.map((one) => dottedNameOf(one.callee) === 'require' && one.arguments[0]),
  ];
  if (requests.some((one) => one && one.type === 'StringLiteral' && one.value === request))
    return { pages: [], scripts: [] };
  const text = quoted(request, quoteOf(script.text));
  const statement = `${usesImports(script) ? `import ${text}` : `require(${text})`}; // The app's start needs services that Angular has.`;
  return { pages: [], scripts: [{ script, insertions: addStatements(script, call, [statement]) }] };
}

/** With `ng-app` it goes last, since moved code may use any library's global as it loads. */
function withBundle(page: Page, moduleFile: string, url: string): string | undefined {
  const last = page.scripts.at(-1);
  if (page.ngApp === undefined || !last || !page.scripts.some(loadsAngularJs))
    return withScripts(page, moduleFile, [url]);
  const { text } = page.source;
  const { start, end } = page.generated.find((span) => span.start <= last.start && last.end <= span.end) ?? last;
  return insert(text, [{ at: end, text: `\n${indentAt(text, start)}${tagFor(url, last.defer)}` }]);
}

/** Gives nothing if there is no page that it can change. */
export function loadAngularFirst(app: App, side: AngularSide, filters: FileFilters): AngularFirst | undefined {
  try {
    if (side.sharesBundle) return importEntry(app, side);
    const url = app.settings.get('angular')?.value;
    if (typeof url !== 'string') return undefined;
    const { pages, moduleFile } = surveyApp(app.root, projectRootOf(app.root), filters);
    const lacking = pages.filter(({ scripts }) => !scripts.some(({ src }) => src === url.replace(/[?#].*/s, '')));
    const changes = lacking.flatMap((page) => {
      const text = withBundle(page, moduleFile, url);
      return text ? { file: page.file, before: page.source, text } : [];
    });
    return pages.length && changes.length === lacking.length ? { pages: changes, scripts: [] } : undefined;
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
