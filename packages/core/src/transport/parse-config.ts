import { BatonError } from '../base/errors.ts';

/** A Standard Schema issue, with the details that zod adds. */
interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
  readonly expected?: unknown;
  readonly origin?: unknown;
  readonly minimum?: unknown;
  readonly maximum?: unknown;
  readonly inclusive?: unknown;
  readonly values?: unknown;
  readonly keys?: unknown;
}

type Outcome<T> = { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** Any Standard Schema whose validation is synchronous. */
interface ConfigSchema<T> {
  readonly '~standard': { validate(value: unknown): Outcome<T> | Promise<Outcome<T>> };
}

type Fields = Record<PropertyKey, unknown>;

/**
 * Checks an adapter's config, and throws `invalid-config` naming each bad field. Values are left out of the message,
 * since some are secrets.
 *
 * Configs come from environment variables and URLs, so where a zod schema wants a number or a boolean, its text
 * (`"8080"`, `"true"`) will do: write plain `z.number()` and `z.boolean()`.
 */
export function parseConfig<T>(type: string, schema: ConfigSchema<T>, config: unknown): T {
  const validate = (value: unknown) => schema['~standard'].validate(value) as Outcome<T>;
  let converted = config;
  for (const issue of validate(config).issues ?? []) converted = convertText(converted, pathOf(issue), issue.expected);
  const outcome = validate(converted);
  if (!outcome.issues) return outcome.value;
  const faults = outcome.issues.map((issue) => describe(issue, converted));
  throw new BatonError('invalid-config', `Invalid ${type} config: ${faults.join('; ')}.`);
}

function pathOf(issue: Issue): PropertyKey[] {
  return (issue.path ?? []).map((step) => (typeof step === 'object' ? step.key : step));
}

/** A copy of `value` in which the text at `path` has become the expected number or boolean, if it spells one. */
function convertText(value: unknown, [key, ...path]: PropertyKey[], expected: unknown): unknown {
  if (key !== undefined) {
    const field = convertText((value as Fields | undefined)?.[key], path, expected);
    if (field === undefined) return value;
    return Object.assign(Array.isArray(value) ? [] : {}, value, { [key]: field });
  }
  const text = typeof value === 'string' && value.trim().toLowerCase();
  if (text && expected === 'number' && Number.isFinite(+text)) return +text;
  if (expected === 'boolean' && (text === 'true' || text === 'false')) return text === 'true';
  return value;
}

function describe(issue: Issue, config: unknown): string {
  const path = pathOf(issue);
  const value = path.reduce((parent, key) => (parent as Fields | undefined)?.[key], config);
  const field = path.length ? `"${path.join('.')}"` : 'it';
  const { message, expected, origin, minimum, maximum, values, keys } = issue;
  if (keys) return `${field} has no option ${JSON.stringify(keys).slice(1, -1)}`;
  if (value === undefined) return `${field} is missing`;
  // zod/mini has no locale, so this is all that it ever says unless the schema has a message of its own.
  if (!message.startsWith('Invalid input')) return `${field}: ${message}`;
  if (values) return `${field} must be one of ${JSON.stringify(values).slice(1, -1)}`;
  if (expected) return `${field} must be of type ${expected === 'int' ? 'integer' : expected}`;
  if ((minimum ?? maximum) === undefined) return `${field} is not in a form that it takes`;
  const [open, closed] = minimum === undefined ? ['under', 'at most'] : ['over', 'at least'];
  const subject = origin === 'string' || origin === 'array' ? `the length of ${field}` : field;
  return `${subject} must be ${issue.inclusive === false ? open : closed} ${minimum ?? maximum}`;
}
