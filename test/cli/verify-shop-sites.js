// The rules that find where a fault can be planted. They read syntax trees, so the converter's layout plays no part.
// A site is `{ kind, start, what, edits(id) }`, and an edit is `[start, end, text]`. The edited code asks
// `planted.isOn(id)` at run time, and does what it did before while the answer is no.
import * as ng from '@angular/compiler';
import ts from 'typescript';

const wrap = ({ start, end }, opening, closing) => [
  [start, start, opening],
  [end, end, closing],
];
const offsetsOf = ({ start, end }) => ({ start: start.offset, end: end.offset });

/** The longest word of a text loses its last letter. */
function textSites(source, node) {
  const { start, end } = offsetsOf(node.sourceSpan);
  const fixed = source.slice(start, end).replace(/\{\{[^]*?\}\}|&#?\w+;/g, (code) => ' '.repeat(code.length));
  const [word] = [...fixed.matchAll(/\p{L}+/gu)].sort((a, b) => b[0].length - a[0].length);
  if (!word) return [];
  const last = start + word.index + word[0].length - 1;
  const edits = (id) => [[last, last + 1, `{{ planted.isOn(${id}) ? '' : '${source[last]}' }}`]];
  return [{ kind: 'text', start: last, what: `"${word[0]}" is misspelt`, edits }];
}

/** One statement of an event's handler is skipped. */
function handlerSites(source, { name, handler: { ast } }) {
  return (ast instanceof ng.Chain ? ast.expressions : [ast]).map(({ sourceSpan: span }) => ({
    kind: 'handler',
    start: span.start,
    what: `(${name}) skips ${source.slice(span.start, span.end)}`,
    edits: (id) => wrap(span, `planted.isOn(${id}) ? undefined : (`, ')'),
  }));
}

/** A flag is inverted, and any other value is lost. */
function valueSites(source, value) {
  const ast = value.ast ?? value;
  return (ast instanceof ng.Interpolation ? ast.expressions : [ast]).map(({ sourceSpan: span }) => ({
    kind: 'binding',
    start: span.start,
    what: `${source.slice(span.start, span.end)} is wrong`,
    edits: (id) => wrap(span, `planted.value(${id}, (`, '))'),
  }));
}

/** A two-way binding no longer writes back. */
function modelSite(source, { name, value, sourceSpan }) {
  const { start, end } = offsetsOf(sourceSpan);
  const model = source.slice(value.ast.sourceSpan.start, value.ast.sourceSpan.end);
  const edits = (id) => [
    [start, end, `[${name}]="${model}" (${name}Change)="planted.isOn(${id}) ? undefined : (${model} = $event)"`],
  ];
  return { kind: 'binding', start, what: `${model} is not written back`, edits };
}

/** An element loses a class. One that no style sheet names would change nothing. */
function styleSites(source, { name: tag, attributes }, css) {
  const { valueSpan, sourceSpan } = attributes.find(({ name }) => name === 'class') ?? {};
  if (!valueSpan) return [];
  const { start, end } = offsetsOf(valueSpan);
  const after = sourceSpan.end.offset;
  return [...source.slice(start, end).matchAll(/[\w-]+/g)]
    .filter(([name]) => new RegExp(`\\.${name}(?![\\w-])`).test(css))
    .map(({ 0: name, index }) => ({
      kind: 'style',
      start: start + index,
      what: `<${tag}> loses .${name}`,
      edits: (id) => [
        [start + index, start + index + name.length, ''],
        [after, after, ` [class.${name}]="!planted.isOn(${id})"`],
      ],
    }));
}

export function templateSites(source, css) {
  const { nodes, errors } = ng.parseTemplate(source, 'template.html', {
    preserveWhitespaces: true,
    leadingTriviaChars: [],
  });
  if (errors?.length) throw new Error(errors.join('\n'));
  const sitesIn = (node) => {
    const sites = [];
    if (node instanceof ng.TmplAstText || node instanceof ng.TmplAstBoundText) sites.push(...textSites(source, node));
    if (node instanceof ng.TmplAstBoundText) sites.push(...valueSites(source, node.value));
    if (node instanceof ng.TmplAstIfBlockBranch && node.expression) sites.push(...valueSites(source, node.expression));
    if (node instanceof ng.TmplAstElement) {
      const events = node.outputs.filter(({ type }) => type !== ng.ParsedEventType.TwoWay);
      sites.push(
        ...events.flatMap((event) => handlerSites(source, event)),
        ...node.inputs.flatMap((input) =>
          input.type === ng.BindingType.TwoWay ? modelSite(source, input) : valueSites(source, input.value),
        ),
        ...styleSites(source, node, css),
      );
    }
    const inner = [node.children, node.branches, node.groups ?? node.cases, node.empty].flat().filter(Boolean);
    return [...sites, ...inner.flatMap(sitesIn)];
  };
  return nodes.flatMap(sitesIn);
}

function nodesOf(source) {
  const nodes = [];
  const visit = (node) => void (nodes.push(node), ts.forEachChild(node, visit));
  visit(ts.createSourceFile('script.ts', source, ts.ScriptTarget.Latest, true));
  return nodes;
}

/** A request gains a query param, or its body loses a key. `within` names the method that sends it. */
export function requestSites(source, fileName) {
  const planted = fileName.endsWith('.ts') ? '(globalThis as any).planted' : 'globalThis.planted';
  return nodesOf(source)
    .filter(
      (node) => ts.isCallExpression(node) && /http\.(get|post|put|patch|delete)$/i.test(node.expression.getText()),
    )
    .flatMap((call) => {
      const owner = ts.findAncestor(call, (node) => ts.isMethodDeclaration(node) || ts.isPropertyAssignment(node));
      const hasBody = /(post|put|patch)$/.test(call.expression.getText());
      return call.arguments.slice(0, hasBody ? 2 : 1).map((argument, index) => {
        const part = index ? 'body' : 'url';
        const span = { start: argument.getStart(), end: argument.end };
        return {
          kind: 'request',
          start: span.start,
          what: `the ${part} of ${call.expression.getText()}(${call.arguments[0].getText()}) is wrong`,
          within: owner?.name.getText(),
          edits: (id) => wrap(span, `${planted}.${part}(${id}, `, ')'),
        };
      });
    });
}

/** The edit that lets a component's template see the switch. */
export function switchMember(source) {
  const { members } = nodesOf(source).find((node) => ts.isClassDeclaration(node) && ts.getDecorators(node)?.length);
  return [members.pos, members.pos, '\n  protected readonly planted: any = (globalThis as any).planted;\n'];
}
