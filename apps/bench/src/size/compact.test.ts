import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createCompactor } from '../../../../scripts/compact/plugin.ts';

// Each export does something that shortening a name too many would break.
const SOURCE = `
const LIMIT = 7;
const DOUBLE = LIMIT + 7;
const SHADOWED = 1;
class Counter {
  tally: number;
  constructor() { this.tally = LIMIT; }
  increase(): number { return ++this.tally; }
}
class Bigger extends Counter { bonus = 100; }
class Lamp { brightness = 3; }
class Torch { battery = 4; }
class Plain { plainness = 1; }
class Fancy { plainness = 1; trimming = 2; }
class Other { plainness = 1; padding = 5; }
interface Stored { savedField: { nestedField: number } }
declare const process: { env: { NODE_ENV?: string } };

export const internal = (): number => { const { tally } = new Counter(); return { tally }.tally + new Counter().increase(); };
export const inherited = (): number => { const it = new Bigger(); it.increase(); return it.tally + it.bonus; };
export const returned = () => [{ publicField: { deepField: 1 } }];
export const option = (options: { someOption?: number } = { someOption: 2 }): unknown => options.someOption;
export const encoded = (): string => JSON.stringify([{ wireField: { innerField: 1 } }]);
export const decoded = (): number => (JSON.parse('{"savedField":{"nestedField":5}}') as Stored).savedField.nestedField;
export const spelled = (): boolean => 'quotedField' in { quotedField: 1 };
export const dictionary = (): string[] => { const table: Record<string, number> = { tableKey: 1 }; return Object.keys(table); };
export const platform = (): unknown => new Proxy({}, { ownKeys: () => ['a'] }) && new Error('', { cause: 1 }).cause;
export const ambient = (): unknown => process.env.NODE_ENV;
export const added = (): unknown => typeof (globalThis as { queueMicrotask2?: () => void; Buffer?: () => void }).Buffer;
export const redescribed = (): unknown => (globalThis as { Math?: { LN2: number } }).Math?.LN2;
interface Pattern { dotAll: boolean }
export const narrowed = (): unknown => { const pattern: Pattern = /./s; return pattern.dotAll; };
interface Parts { wheels: number; doors: number }
const blank = (): Parts => ({}) as Parts;
export const builtUp = (): number => { const car = blank(); car.wheels = 4; car.doors = 2; return car.wheels; };
const relabel = (base: { height: number }): number => ({ depth: 1, ...base }).depth;
export const hidden = (): number => { const box = { width: 8, breadth: 9, span: 7, height: 2 }; return relabel(box); };
class Inner { sharedName = 2; }
export const twice = () => ({ sharedName: new Inner().sharedName });
export const keyed = (which: 'first' | 'second' = 'second'): number => ({ first: 1, second: 2 })[which];
interface Tree { branch(): number }
class Garden {
  readonly soil = 3;
  growth = 1;
  readonly #trees: Tree[] = [{ branch: () => 1 }, ...([{ branch: () => 2 }] as never as Tree[])];
  grow(): number[] {
    const { soil, growth } = this;
    const trees = this.#trees;
    this.growth++;
    return [soil, growth, { soil }.soil, ...trees.map((soil) => soil.branch())];
  }
}
export const aliased = (): number[] => new Garden().grow();
export function variables(step = 2, rounds = 3): unknown[] {
  const seen: unknown[] = [];
  const later: (() => number)[] = [];
  for (let i = 0; i < rounds; i++) {
    const scaled = step * i;
    seen.push(scaled, scaled);
    const captured = seen.length;
    later.push(() => captured);
    const doubled = seen.length * 2;
    seen.push(doubled, doubled);
  }
  const total = seen.length + rounds;
  try {
    const half = total / 2;
    seen.push(half, half);
    throw new Error();
  } catch {
    seen.push(total);
  }
  return [...seen, ...later.map((read) => read())];
}
const lookFor = (it: { handle: number; extra?: number }): unknown => it.extra;
export const absent = (): unknown[] => { const wide = { aa: 1, bb: 2, handle: 3 }; return [lookFor(wide), lookFor({ handle: 1, extra: 4 }), wide.aa + wide.bb]; };
class Shell { pearl = 5; sand = 6; }
interface Sandy { sand: number }
const open = (it: unknown): number[] => [(it as { pearl: number }).pearl, (it as Sandy).sand];
export const opened = (): number[] => [...open(new Shell()), new Shell().pearl, new Shell().sand];
export const merged = (): number => { const both = { ...new Lamp(), ...new Torch() }; return both.brightness * 10 + both.battery; };
export const optional = (): unknown[] =>
  [new Plain(), new Fancy(), new Other()].map((it: { plainness: number; trimming?: number }) => it.trimming);
export interface Plugin { title: string }
const peek = (plugin: Plugin & { hiddenHook?: number }): unknown => plugin.hiddenHook;
export const foreign = (plugin: Plugin = JSON.parse('{"hiddenHook":6}')): unknown => peek(plugin);
export const constants = (): unknown[] => [SHADOWED, ((SHADOWED: number) => SHADOWED)(2), LIMIT.toFixed(1), DOUBLE * 2, -LIMIT];
`;

const folder = mkdtempSync(join(tmpdir(), 'baton-compact-'));
let plain: string;
let compacted: string;
beforeAll(() => {
  const entry = join(folder, 'index.ts');
  const options = { strict: true, target: ts.ScriptTarget.ES2022, lib: ['lib.es2022.d.ts'], types: [] };
  writeFileSync(entry, SOURCE);
  plain = ts.transpile(SOURCE, options);
  const { sources, finish } = createCompactor([entry], [folder], options);
  [compacted] = finish([ts.transpile([...sources.values()][0], options)]);
});
afterAll(() => rmSync(folder, { recursive: true }));

function results(code: string): unknown {
  const module = { exports: {} };
  new Function('module', transformSync(code, { format: 'cjs' }).code)(module);
  return Object.entries<() => unknown>(module.exports).map(([name, run]) => [name, run()]);
}

test('compacted code does what it did', () => {
  expect(results(plain)).toHaveLength(25);
  expect(results(compacted)).toEqual(results(plain));
});

test('names that stay inside are shortened, and constants are inlined', () => {
  const code = compacted.replace(/\/\*\w+\*\//g, '');
  expect(code).not.toMatch(/\.(increase|tally|bonus|brightness|trimming)\b/);
  expect(code).not.toContain('LIMIT');
  // Only the exported one of the two is left.
  expect(code.match(/\bsharedName\b/g)).toHaveLength(1);
});
