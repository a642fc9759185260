// What the types in a strict TypeScript file say of a value. Only that file's own declarations are followed.
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { isFunctionNode } from '../../syntax/scope.js';
import { scriptOf } from '../../syntax/script.js';
import { keyOf } from '../../syntax/tree.js';
import { foldersUpFrom } from '../../workspace/paths.js';
import { readTypeScriptProject } from '../../workspace/tsconfig.js';
import { givesObject } from './results.js';

export interface DeclaredType {
  kind: 'string' | 'number' | 'boolean' | 'primitive' | 'array' | 'object' | 'method';
  /** It is never null or undefined. */
  sure: boolean;
  memberOf?(name: string): DeclaredType | undefined;
  /** The type of a list's items, or of a method's result. */
  inner?(): DeclaredType | undefined;
}

const annotated = (annotation: Node | null | undefined): DeclaredType | undefined =>
  annotation?.type === 'TSTypeAnnotation' ? declaredTypeOf(annotation.typeAnnotation) : undefined;

function typeOfMember(member: Node): DeclaredType | undefined {
  const isUnsure = ('optional' in member && member.optional) || ('definite' in member && member.definite);
  if (isUnsure || ('declare' in member && member.declare)) return undefined;
  if (member.type === 'ClassProperty' || member.type === 'TSPropertySignature') return annotated(member.typeAnnotation);
  if (member.type !== 'ClassMethod' || member.kind !== 'method') return undefined;
  return { kind: 'method', sure: true, inner: () => annotated(member.returnType) };
}

const objectWith = (members: Node[]): DeclaredType => ({
  kind: 'object',
  sure: true,
  memberOf(name) {
    const member = members.find((one) => keyOf(one) === name && !('static' in one && one.static));
    return member && typeOfMember(member);
  },
});

function typeNamed(name: string, at: Node, depth: number): DeclaredType | undefined {
  const declaration = scriptOf(at)
    .ast.program.body.map((one) => (one.type === 'ExportNamedDeclaration' ? one.declaration : one))
    .find((one) => one && 'id' in one && one.id?.type === 'Identifier' && one.id.name === name);
  if (declaration?.type === 'TSTypeAliasDeclaration') return declaredTypeOf(declaration.typeAnnotation, depth + 1);
  const hasMembers = declaration?.type === 'TSInterfaceDeclaration' || declaration?.type === 'ClassDeclaration';
  return hasMembers ? objectWith(declaration.body.body) : undefined;
}

/** `depth` ends a circle of aliases. */
function declaredTypeOf(type: Node, depth = 0): DeclaredType | undefined {
  if (depth > 8) return undefined;
  switch (type.type) {
    case 'TSStringKeyword':
      return { kind: 'string', sure: true };
    case 'TSNumberKeyword':
      return { kind: 'number', sure: true };
    case 'TSBooleanKeyword':
      return { kind: 'boolean', sure: true };
    case 'TSLiteralType':
    case 'TSNullKeyword':
    case 'TSUndefinedKeyword':
      return { kind: 'primitive', sure: false };
    case 'TSArrayType':
      return { kind: 'array', sure: true, inner: () => declaredTypeOf(type.elementType) };
    case 'TSTypeLiteral':
      return objectWith(type.members);
    case 'TSTypeReference':
      return type.typeName.type === 'Identifier' ? typeNamed(type.typeName.name, type, depth) : undefined;
    case 'TSUnionType': {
      const kinds = type.types.map((one) => declaredTypeOf(one, depth + 1)?.kind ?? 'object');
      return kinds.some((kind) => /^(array|object)$/.test(kind)) ? undefined : { kind: 'primitive', sure: false };
    }
    default:
      return undefined;
  }
}

const strictness = new WeakMap<App, Map<string, boolean>>();

/** Without `strictNullChecks`, a type does not say that a value is there. */
function isStrict(app: App, file: string): boolean {
  const config = foldersUpFrom(path.dirname(path.join(app.root, file)))
    .map((folder) => path.join(folder, 'tsconfig.json'))
    .find(existsSync);
  if (!config) return false;
  const known = strictness.get(app) ?? new Map<string, boolean>();
  strictness.set(app, known);
  if (!known.has(config)) known.set(config, readTypeScriptProject(config).provesPresence);
  return known.get(config) as boolean;
}

/** The type of a service that is sure to be an object: `new` always gives one, and so does an object literal. */
export function typeOfService(app: App, name: string): DeclaredType | undefined {
  const [registration, second] = app.registrations.filter((one) => one.name === name);
  const node = registration?.injectable?.node;
  if (second || !node) return undefined;
  if (registration.kind === 'factory') return isFunctionNode(node) && givesObject(node) ? objectWith([]) : undefined;
  if (registration.kind !== 'service') return undefined;
  const isTyped = node.type === 'ClassDeclaration' && /\.ts$/.test(scriptOf(node).file);
  return objectWith(isTyped && isStrict(app, scriptOf(node).file) ? node.body.body : []);
}
