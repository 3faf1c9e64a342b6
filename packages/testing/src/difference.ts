/** The first place at which two values part. */
export interface Difference {
  path: string;
  left: unknown;
  right: unknown;
}

/** A container's children in order, as steps of a path and values. */
function childrenOf(value: object): [step: string, child: unknown][] {
  if (value instanceof Date) return [['.getTime()', value.getTime()]];
  if (value instanceof Map) return [...value].map(([key, child]) => [`.get(${show(key)})`, child]);
  if (Symbol.iterator in value) return [...(value as Iterable<unknown>)].map((child, index) => [`[${index}]`, child]);
  const stepTo = (key: string): string => (/^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`);
  return Object.entries(value).map(([key, child]) => [stepTo(key), child]);
}

/** The kind of an object, such as `[object Map]`, or undefined for anything else. */
function kindOf(value: unknown): string | undefined {
  return typeof value === 'object' && value ? Object.prototype.toString.call(value) : undefined;
}

/** A value in a few characters, for a message. */
export function show(value: unknown): string {
  if (typeof value !== 'object' && typeof value !== 'string') return Object.is(value, -0) ? '-0' : String(value);
  const text = JSON.stringify(value, (_, part) => {
    if (part instanceof Map || part instanceof Set) return [...part];
    return typeof part === 'bigint' ? `${part}n` : part;
  });
  return text.length > 80 ? `${text.slice(0, 77)}...` : text;
}

/** Compares two state values, key order included. Numbers may be up to `tolerance` apart. */
export function findDifference(left: unknown, right: unknown, path: string, tolerance = 0): Difference | undefined {
  if (Object.is(left, right)) return;
  if (typeof left === 'number' && typeof right === 'number' && Math.abs(left - right) < tolerance) return;
  if (!kindOf(left) || kindOf(left) !== kindOf(right)) return { path, left, right };
  const [ours, theirs] = [childrenOf(left as object), childrenOf(right as object)];
  for (let index = 0; index < Math.max(ours.length, theirs.length); index++) {
    const [ourStep, ourChild] = ours[index] ?? [];
    const [theirStep, theirChild] = theirs[index] ?? [];
    if (ourStep === theirStep) {
      const difference = findDifference(ourChild, theirChild, path + ourStep, tolerance);
      if (difference) return difference;
    } else if (ourStep && !theirs.some(([step]) => step === ourStep)) {
      return { path: path + ourStep, left: ourChild, right: undefined };
    } else if (!ours.some(([step]) => step === theirStep)) {
      return { path: path + theirStep, left: undefined, right: theirChild };
    } else return { path: `the order of ${path}`, left: ourStep, right: theirStep };
  }
}

/** Every number in a state value, by its path. */
export function numbersIn(value: unknown, path = '', found = new Map<string, number>()): Map<string, number> {
  if (typeof value === 'number') found.set(path, value);
  else if (kindOf(value)) for (const [step, child] of childrenOf(value as object)) numbersIn(child, path + step, found);
  return found;
}
