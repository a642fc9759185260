import { createRequire } from 'node:module';
import { validate } from 'jsonschema';
import type { Schema, ValidationError } from 'jsonschema';
import type { UserError } from '../user-error.js';
import type { JsonFile } from './json-file.js';

type SchemaWithDefault = Schema & { default?: unknown };

/** The one source of the keys, their types and their defaults. */
export const configSchema = createRequire(import.meta.url)('../../../../config.schema.json') as Schema;

const typeWords: Record<string, string> = {
  array: 'a list',
  boolean: 'true or false',
  integer: 'a whole number',
  number: 'a number',
  object: 'an object',
  string: 'a text',
};

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  // A text is not quoted, because it may be a password.
  return value && ['object', 'string'].includes(typeof value) ? typeWords[typeof value]! : JSON.stringify(value);
}

function explain(json: JsonFile, { name, path, argument, instance, message, schema }: ValidationError): UserError {
  const { properties = {}, description = '' } = schema as Schema;
  switch (name) {
    case 'additionalProperties': {
      const remedy = `Remove it, or use one of ${Object.keys(properties).join(', ')}`;
      return json.errorAt([...path, argument as string], 'is not a known key', remedy);
    }
    case 'type': {
      const wanted = (argument as string[]).map((type) => typeWords[type]).join(' or ');
      return json.errorAt(path, `is ${kindOf(instance)}`, `Make it ${wanted}`);
    }
    case 'required': {
      const fixed: unknown = properties[argument as string]?.const;
      return json.errorAt(path, `has no "${argument}"`, fixed ? `Add "${argument}": ${fixed}` : 'Add it');
    }
    case 'dependencies': {
      const { dependencies = {} } = schema as Schema;
      const missing = Object.keys(instance as object)
        .flatMap((key) => (dependencies[key] ?? []) as string[])
        .find((key) => !Object.hasOwn(instance as object, key));
      return json.errorAt(path, `has no "${missing}"`, 'Add it');
    }
    case 'enum':
      return json.errorAt(path, `is ${JSON.stringify(instance)}`, `Use one of ${(argument as string[]).join(', ')}`);
    case 'const':
      return json.errorAt(path, `is ${JSON.stringify(instance)}`, `Make it ${JSON.stringify(argument)}`);
    case 'oneOf':
      return json.errorAt(
        path,
        'is not exactly one thing',
        `Give ${description.replace(/^./, (c) => c.toLowerCase())}`,
      );
    case 'minItems':
    case 'minLength':
    case 'minProperties':
      return json.errorAt(path, 'is empty', 'Fill it in, or remove it');
    default:
      return json.errorAt(path, message, 'Correct it');
  }
}

/** The library would take a key such as `constructor` for a known one. */
const withOwnKeysOnly = (schema: Schema): Schema =>
  JSON.parse(JSON.stringify(schema), (key, value: unknown) =>
    key === 'properties' ? Object.assign(Object.create(null) as object, value) : value,
  ) as Schema;

/** Throws for a file of a later release, and else for the first thing that the schema does not allow. */
export function checkAgainst(schema: Schema, json: JsonFile): void {
  const { version } = Object(json.value) as { version?: unknown };
  const known = schema.properties?.['version']?.const as number;
  if (typeof version === 'number' && version > known) {
    throw json.errorAt(['version'], `is ${version}, and this release reads up to ${known}`, 'Update Borderpost');
  }
  // The library resolves each $ref as a URL, so it needs an absolute base.
  const { errors } = validate(json.value, withOwnKeysOnly(schema), { base: 'file:///schema.json' });
  // A misspelt key also causes the other errors, and explains them best.
  const first = errors.find(({ name }) => name === 'additionalProperties') ?? errors[0];
  if (first) throw explain(json, first);
}

/** The value with the schema's default for each key that it lacks. */
export function withDefaults(schema: SchemaWithDefault, value: unknown): unknown {
  if (!schema.properties) return value ?? structuredClone(schema.default);
  const given = (value ?? {}) as Record<string, unknown>;
  const entries = Object.entries(schema.properties).map(([key, inner]) => [key, withDefaults(inner, given[key])]);
  return Object.fromEntries(entries.filter(([, filled]) => filled !== undefined));
}
