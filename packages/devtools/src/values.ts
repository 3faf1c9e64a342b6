/** Text longer than this is cut short. A player can send far more than a row can hold. */
const MAX_TEXT_LENGTH = 200;
const PREVIEW_MEMBERS = 6;

/** Whether a value has members to list. */
export function hasMembers(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof Date);
}

function isList(value: object): value is ArrayLike<unknown> & Iterable<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** How many members it has. */
export function sizeOf(value: object): number {
  if (value instanceof Map || value instanceof Set) return value.size;
  return isList(value) ? value.length : Object.keys(value).length;
}

/** The first members of an object, an array, a typed array, a Map or a Set, with their keys. */
export function firstMembers(value: object, count: number): [key: unknown, member: unknown][] {
  const members: [unknown, unknown][] = [];
  const isKeyed = !isList(value) && !(value instanceof Set);
  for (const member of isKeyed && !(value instanceof Map) ? Object.entries(value) : (value as Iterable<unknown>)) {
    if (members.length === count) break;
    members.push(isKeyed ? (member as [unknown, unknown]) : [members.length, member]);
  }
  return members;
}

/** Its kind and size, such as `[3]`, `{2}` or `Map(4)`. */
export function summarize(value: object): string {
  if (Array.isArray(value)) return `[${value.length}]`;
  const isBuiltIn = value instanceof Map || value instanceof Set || isList(value);
  return isBuiltIn ? `${value.constructor.name}(${sizeOf(value)})` : `{${sizeOf(value)}}`;
}

/** A value on one line. */
export function preview(value: unknown, depth = 2): string {
  if (typeof value === 'string') return JSON.stringify(shorten(value));
  if (typeof value === 'number') return String(Number.isInteger(value) ? value : Number(value.toPrecision(6)));
  if (typeof value === 'bigint') return `${value}n`;
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (!hasMembers(value)) return shorten(String(value));
  if (depth === 0) return summarize(value);
  const isKeyed = !isList(value) && !(value instanceof Set);
  const parts = firstMembers(value, PREVIEW_MEMBERS).map(
    ([key, member]) => (isKeyed ? `${nameKey(key)}: ` : '') + preview(member, depth - 1),
  );
  if (sizeOf(value) > parts.length) parts.push('…');
  return shorten(isKeyed ? `{${parts.join(', ')}}` : `[${parts.join(', ')}]`);
}

/** A key of an object or a Map, as text. */
export function nameKey(key: unknown): string {
  return typeof key === 'string' ? shorten(key) : preview(key, 0);
}

/** The text, or its start and an ellipsis. */
export function shorten(text: string, maxLength: number = MAX_TEXT_LENGTH): string {
  return text.length > maxLength ? `${text.slice(0, maxLength)}…` : text;
}

/** Such as `340 B` or `1.2 kB`. */
export function formatBytes(bytes: number): string {
  if (bytes < 999.5) return `${bytes < 10 ? Number(bytes.toFixed(1)) : Math.round(bytes)} B`;
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
