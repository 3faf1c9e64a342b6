// biome-ignore lint/style/noRestrictedImports: only tests import this file
import { isDeepStrictEqual } from 'node:util';
import fastEqual from 'fast-deep-equal';
import { enableMapSet, produce } from 'immer';
import _ from 'lodash';
import { unwrap } from './draft.ts';

// Random programs over every type of value. Equal dice run the same program on a draft and on plain objects.

enableMapSet();

const KEYS = ['a', 'b', 'c', 'x', '0', '7', '', 'length', 'size', 'é'];
const isContainer = (value) => _.isObject(value) && !ArrayBuffer.isView(value) && !(value instanceof Date);
const isCollection = (value) => value instanceof Map || value instanceof Set;
const childrenOf = (value) => (isCollection(value) ? [...value.entries()].flat() : Object.values(value));
const holds = (value, part) =>
  unwrap(value) === unwrap(part) || (isContainer(value) && childrenOf(value).some((child) => holds(child, part)));

/** A text that shows types, contents, key order and holes. */
export function show(value) {
  if (!_.isObject(value)) return Object.is(value, -0) ? '-0' : `${typeof value} ${value}`;
  if (typeof value === 'function') return 'function';
  if (value instanceof Date) return `Date(${+value})`;
  if (ArrayBuffer.isView(value)) return `${value.constructor.name}(${value.length} ${value.slice(0, 12)})`;
  if (isCollection(value)) return `${value.constructor.name}(${Array.from(value, show)})`;
  const kind = Array.isArray(value) ? `Array${value.length}` : Object.getPrototypeOf(value) ? '' : 'bare';
  return `${kind}{${Object.keys(value).map((key) => `${key}:${show(value[key])}`)}}`;
}

export function anyValue(dice, depth) {
  const some = () => Array.from({ length: dice.below(5) }, () => anyValue(dice, depth - 1));
  const entries = () => some().map((item) => [dice.pick(KEYS), item]);
  const leaves = [
    () => dice.below(4),
    () => dice.pick([-0, Number.NaN, 0.5, 2n, 'word', '', null, undefined, true]),
    () => new Date(dice.below(3)),
    () => new Float32Array(dice.below(4)),
  ];
  const containers = [
    () => Object.fromEntries(entries()),
    () => ({ x: dice.below(2), y: dice.below(2) }),
    () => Object.assign(Object.create(null), Object.fromEntries(entries())),
    some,
    some,
    () => new Set(some()),
    () => new Map(entries()),
    () => new Map(some().map((item) => [anyValue(dice, 0), item])),
    () => new Map(Array.from({ length: dice.below(12) ? 2 : 66 }, (_, i) => [i, i < 2 ? { x: i } : i])),
  ];
  return dice.pick(depth > 0 && dice.below(5) ? containers : leaves)();
}

function anyObject(dice, value) {
  if (!isContainer(value) || !dice.below(3)) return value;
  const child = dice.pick(childrenOf(value));
  return _.isObject(child) ? anyObject(dice, child) : value;
}

/** What can be asked of any object `a`, given another, `b`. */
const READS = [
  (a) => [Object.keys(a).slice(0, 9), Array.isArray(a), ArrayBuffer.isView(a), Object.prototype.toString.call(a)],
  (a) => [a.constructor?.name, a.constructor === Object, a instanceof Map, a instanceof Set, a instanceof Object],
  (a) => ['valueOf', 'toString', 'hasOwnProperty'].map((name) => [a[name] === Object.prototype[name], name in a]),
  (a) => [a.map === Array.prototype.map, Object.is(a.splice, a.splice), Object.is(a.get, a.get)],
  (a) => JSON.stringify(a, (_, item) => (typeof item === 'bigint' || ArrayBuffer.isView(item) ? 0 : item)),
  (a) => !ArrayBuffer.isView(a) && { ...a },
  (a, b) => [a === b, _.isEqual(a, b), _.isEqual(a, _.cloneDeep(a)), _.isEqual(_.cloneDeep(b), b)],
  (a, b) => fastEqual(a, b),
  (a) => fastEqual(a, _.cloneDeep(a)),
  (a) => [_.cloneDeep(a), _.clone(a), _.size(a), _.isEmpty(a), _.isPlainObject(a), _.isMap(a), _.isSet(a)],
  (a, b) => isDeepStrictEqual(a, b),
];

function objectSteps(dice, a, next) {
  const key = dice.pick(KEYS);
  return [
    () => [a[key], key in a, Object.hasOwn(a, key), Object.getOwnPropertyDescriptor(a, key)],
    () => Reflect.set(a, key, next()),
    () => Reflect.deleteProperty(a, key),
    () => Reflect.deleteProperty(a, Object.keys(a)[0]) && Reflect.set(a, key, 1),
    () => Object.assign(a, { [key]: next(), x: 1 }),
    () => Object.defineProperty(a, key, { value: next(), writable: true, enumerable: true, configurable: true }),
    () => _.merge(a, { merged: { x: dice.below(3), list: [1] } }),
    () => _.set(a, ['made', 0, 'x'], 1),
    () => _.unset(a, key),
    () => _.keysIn(a),
  ];
}

function arraySteps(dice, a, b, next) {
  const at = dice.below(a.length + 2) - dice.pick([0, 0, 3]);
  const index = Math.max(at, 0);
  return [
    () => a.push(next(), next()),
    () => a.unshift(next()),
    () => [a.shift(), a.pop()],
    () => a.splice(at, dice.below(3), next()),
    () => a.splice(at),
    () => a.reverse(),
    () => a.sort((left, right) => show(left).length - show(right).length),
    () => a.copyWithin(0, at),
    () => a.fill(next(), at),
    () => Reflect.set(a, index + dice.below(2), next()),
    () => Reflect.set(a, 'length', index),
    () => Reflect.deleteProperty(a, index),
    () => [a.at(at), a.indexOf(b), a.includes(a[index]), a.slice(at), a.concat(a), a.flat(), a.toReversed()],
    () => [...a.entries()],
    () => Array.isArray(b) && [a.splice.call(b, 0, 1, 9), a.shift.call([1]), Array.prototype.unshift.call(a, 2)],
    () => [_.remove(a, _.isNumber), _.uniqWith(a, _.isEqual), _.pullAt(a, 0)],
  ];
}

function collectionSteps(dice, a, b, next) {
  const key = dice.pick([...a.keys(), 'a']);
  const put = (name, value) => (a instanceof Map ? a.set(name, value) : a.add(name));
  return [
    () => [a.has(key), a.get?.(key), a.size],
    () => put(key, next()) === a,
    () => put(next(), next()).size,
    () => [a.delete(key), a.delete(key), a.has(key), a.size],
    () => a.delete(key) && put(key, 1),
    () => dice.below(3) || a.clear(),
    () => a.constructor === b.constructor && [b.size < 50 && a.has.call(b, key), a.delete.call(new a.constructor())],
    () => a.size < 50 && a.constructor.prototype.has.call(a, key),
    () => new a.constructor(a),
    () => a instanceof Set && b instanceof Set && [a.union(b), a.isSubsetOf(b)],
    () => {
      const keys = a.keys();
      for (const _ of keys) break;
      a.delete(key);
      return [keys.next(), ...keys.take(2)];
    },
    () => {
      const seen = [];
      a.forEach((value, name, self) => {
        if (seen.push([value, name, self === a]) === 1 && a.delete(key)) put('late', 1);
      });
      return seen;
    },
  ];
}

/** Changes a part of `root` as immer's users do. It freezes what it returns, and the old parts that are in that. */
function immerStep(dice, root) {
  const key = dice.pick(Object.keys(root));
  root[key] = produce(root[key], (part) => {
    if (Array.isArray(part)) part.push({ x: 1 });
    else if (part instanceof Map) part.set('x', 1);
    else if (_.isPlainObject(part) && dice.below(2)) part.x = 2;
  });
}

/** Runs `count` steps on `root`, and returns what each showed or threw. */
export function runProgram(dice, root, count, { freezes = false } = {}) {
  return Array.from({ length: count }, () => {
    const [a, b] = [anyObject(dice, root), anyObject(dice, root)];
    const next = () => (dice.below(4) || holds(b, a) || show(b).length > 200 ? anyValue(dice, 2) : b);
    let steps = objectSteps(dice, a, next);
    if (!dice.below(3)) steps = READS.map((read) => () => read(a, b));
    else if (freezes && !dice.below(8)) steps = [() => immerStep(dice, root), () => Object.isFrozen(a)];
    else if (Array.isArray(a)) steps = arraySteps(dice, a, b, next);
    else if (isCollection(a)) steps = collectionSteps(dice, a, b, next);
    else if (a instanceof Date) steps = [() => a.setTime(dice.below(9))];
    else if (ArrayBuffer.isView(a)) steps = [() => a.fill(dice.below(9), 1), () => a.subarray(1).reverse()];
    const step = dice.pick(steps);
    try {
      return `${step}: ${show(step())}`;
    } catch (error) {
      return `${step}: threw ${error.name}`;
    }
  });
}
