import type { TemplateFacts } from '../../decide/template/facts.js';
import type { NgImport, NgTemplate } from '../../lower/tree.js';
import { printAttribute, printHtml } from './html.js';
import { printHostEntry } from './host.js';
import { printLet, printNodes } from './nodes.js';

export interface PrintedTemplate {
  /** Already formatted. It needs `preserveWhitespaces: true`, and Prettier would change how it shows. */
  html: string;
  imports: NgImport[];
  /** Names of the kit's directives. */
  hostDirectives: string[];
  /** The tag and the entries of `host`, where the template's root has become that. */
  host?: { name: string; entries: string[] };
  /** Each is a whole field: `protected readonly islands = islands;`. */
  members: { name: string; code: string }[];
  /** The source of the islands' file, if there are islands. */
  islandsModule?: string;
}

export type ConvertedTemplate = PrintedTemplate & TemplateFacts;

export function printIslandEntry(island: NgTemplate['islands'][number]): string {
  const markup = 'nodes' in island ? printHtml(island.nodes) : island.attributes.map(printAttribute).join('').trim();
  return `${island.name}: \`${markup.replace(/[\\`]|\$(?=\{)/g, '\\$&')}\``;
}

function printIslands(islands: NgTemplate['islands']): string {
  const entries = islands.map((island) => `  ${printIslandEntry(island)},\n`);
  return `/** The markup of this screen that AngularJS still runs. */\nexport const islands = {\n${entries.join('')}};\n`;
}

/** With `isInline`, white space at its two ends may show, so none is added or taken away. */
function valueOf({ imported, isQuery, filter }: NgTemplate['fields'][number]): string {
  if (filter) return `${imported}(${filter.token ? `{ ${filter.name}: ${filter.token} }` : ''})('${filter.name}')`;
  return isQuery ? `contentChildren(${imported})` : imported;
}

const looseComparisons =
  '<!-- eslint-disable @angular-eslint/template/eqeqeq -- The values may differ in type, so === would not be the same. -->';

export function printTemplate(template: NgTemplate, isInline = false): PrintedTemplate {
  const { declarations, nodes, imports, hostDirectives, fields, islands } = template;
  const body = printNodes(nodes, { indent: '', keepsSpace: false }, { isBox: !isInline });
  const lets = [...(template.comparesLoosely ? [looseComparisons] : []), ...declarations.map(printLet)];
  return {
    html: isInline ? lets.join('') + body : `${[...lets, body.trim()].join('\n')}\n`,
    imports,
    hostDirectives,
    host: template.host && { name: template.host.name, entries: template.host.attributes.map(printHostEntry) },
    members: fields.map((field) => ({
      name: field.name,
      code: `protected readonly ${field.name} = ${valueOf(field)};`,
    })),
    islandsModule: islands.length ? printIslands(islands) : undefined,
  };
}
