// Output as a list of tokens, without its layout, its comments, its kinds of quotes and the added prose.
import ts from 'typescript';

const tokensOfMarkup = (text) =>
  text
    .replace(/«[^]*?»|<!--[^]*?-->/g, '')
    .replace(/&quot;|['`]/g, '"')
    .match(/[\w$]+|[^\s\\]/g) ?? [];

const isInputWithoutAlias = (node) =>
  ts.isCallExpression(node) && !node.arguments.length && node.expression.getText() === 'input.required';

function tokensOfNode(node) {
  if (ts.isJSDoc(node)) return [];
  if (ts.isStringLiteralLike(node)) return ['"', ...tokensOfMarkup(node.text), '"'];
  if (ts.isParenthesizedExpression(node) && ts.isReturnStatement(node.parent)) return tokensOfNode(node.expression);
  if (isInputWithoutAlias(node)) {
    const alias = tokensOfMarkup(`({ alias: '${node.parent.name.getText()}' })`);
    return [...node.getChildren().flatMap(tokensOfNode).filter(Boolean).slice(0, -2), ...alias];
  }
  const isShortBinding = ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.propertyName;
  const key = ts.isShorthandPropertyAssignment(node) || isShortBinding ? [node.name.getText(), ':'] : [];
  const children = node.getChildren();
  return children.length ? [...key, ...children.flatMap(tokensOfNode)] : [node.getText()];
}

/** An import steps aside for a local of its name, as in `inject as inject2`. */
export const withoutAliases = (text) =>
  [...text.matchAll(/\b(\w+) as (\1\d+)\b/g)].reduce(
    (rest, [clause, name, alias]) => rest.replace(clause, name).replace(new RegExp(`\\b${alias}\\b`, 'g'), name),
    text,
  );

export function tokensOf(file, text) {
  if (file.endsWith('.html')) return tokensOfMarkup(text);
  const tokens = tokensOfNode(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true)).filter(Boolean);
  return tokens.filter((token, at) => token !== ';' && !(token === ',' && /^[)\]}]$/.test(tokens[at + 1])));
}

/**
 * Puts the original's names back. A new name may stand for any one name throughout a file. The converter may have
 * taken a `$` off it, or added to it, to keep it apart from another.
 */
export function withNamesOf(original, tokens, newNames) {
  const stems = newNames.map((name) => name.replace('$', '').toLowerCase());
  const isNew = (token) => stems.some((stem) => token.toLowerCase().includes(stem));
  const meanings = new Map();
  return tokens.map((token, at) => {
    if (token === original[at] || !isNew(token) || !/^[\w$]+$/.test(original[at] ?? '')) return token;
    const known = meanings.get(token) ?? [];
    // Both `scope` and `$scope` may end up as `scope`, in different functions.
    const namesakes = new Set(newNames.filter((name) => name.replace('$', '') === token)).size;
    if (!known.includes(original[at]) && known.length < Math.max(1, namesakes)) known.push(original[at]);
    meanings.set(token, known);
    return known.includes(original[at]) ? original[at] : known[0];
  });
}
