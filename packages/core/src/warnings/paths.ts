import { nearestName } from '../base/names.ts';
import type { Warn } from '../base/warnings.ts';
import type { AnyGame } from '../game/definition.ts';
import type { Match } from '../match/match.ts';
import { ARRAY, FLOAT, itemsOf, MAP, TYPED_ARRAY } from '../sync/kinds.ts';
import { cloneValue } from '../sync/value.ts';
import { generalize, spell, walk } from './walk.ts';

/** A path may name what the game has yet to make, so it is given this long. */
const PATIENCE_MS = 15_000;
/** One that nothing resembles, and that runs into an empty place, is given this long. */
const LONG_PATIENCE_MS = 600_000;

/** One path of `sync` or `smoothing`. */
export interface Pattern {
  readonly option: string;
  readonly steps: readonly string[];
  /** `number`: it must name one. `collection`: one of those, from the root. `any`: whatever is there. */
  readonly wants: 'number' | 'collection' | 'any';
}

/** All the paths that a game names. */
export function patternsOf({ sync = {}, smoothing = {} }: AnyGame): Pattern[] {
  const list = (option: string, paths: readonly string[] = [], wants: Pattern['wants'] = 'number'): Pattern[] =>
    paths.map((path) => ({ option, steps: path.split('.'), wants }));
  return [
    ...list('sync.precision', Object.keys(sync.precision ?? {})),
    ...list('sync.tracked', sync.tracked, 'collection'),
    ...list('smoothing.angles', smoothing.angles),
    ...list('smoothing.degrees', smoothing.degrees),
    ...list('smoothing.quaternions', smoothing.quaternions, 'any'),
    ...list('smoothing.exclude', smoothing.exclude, 'any'),
    ...list('smoothing.teleport', Object.keys(smoothing.teleport ?? {}), 'any'),
  ];
}

/** What a state says of one pattern. */
interface Evidence {
  matches?: boolean;
  /** What was probably meant. */
  advice?: string;
  /** Whether it could match once an empty place is filled. */
  open?: boolean;
  /** The state's field names. */
  readonly names: Set<string>;
}

function gather({ steps, wants }: Pattern, root: unknown, evidence: Evidence): void {
  const isName = steps.length === 1 && wants !== 'collection';
  const fits = (path: unknown[], from: number, count: number): boolean =>
    from >= 0 && steps.every((step, i) => i >= count || step === '*' || step === String(path[from + i]));
  const visit = (value: unknown, kind: number, path: unknown[]): boolean => {
    if (evidence.matches) return false;
    // An array of floats is named as one number is, or by its elements.
    if (wants === 'number' && (value instanceof Float32Array || value instanceof Float64Array)) {
      return visit(0, FLOAT, path) && visit(0, FLOAT, [...path, 0]);
    }
    const from = path.length - steps.length;
    const isWanted = wants === 'any' || (wants === 'number' ? kind === FLOAT : kind <= ARRAY || kind === MAP);
    const isEmpty = value === null || value === undefined || (kind <= MAP && !itemsOf(value, kind).length);
    if (typeof path.at(-1) === 'string') evidence.names.add(path.at(-1) as string);
    if (isEmpty && (isName || (from <= 0 && fits(path, 0, path.length)))) evidence.open = true;
    if (!fits(path, from, steps.length)) return true;
    const full = [generalize(path.slice(0, from)), ...steps].filter(Boolean).join('.');
    if (isWanted && (isName || !from)) evidence.matches = true;
    else if (isWanted) evidence.advice ??= `It is read from the root: for ${spell(path)}, write "${full}".`;
    else if (kind === TYPED_ARRAY) evidence.advice ??= `${spell(path)} holds whole numbers, which travel exactly.`;
    else if (wants === 'number' && kind <= MAP && !isEmpty) {
      evidence.advice ??= `${spell(path)} is not a number: for those in it, write "${full}.*".`;
    }
    return true;
  };
  walk(root, visit);
}

/** Warns of the patterns that seem wrong after `ageMs` of play. Returns those that are still in doubt. */
export function checkPaths(patterns: Pattern[], { record, rules }: Match, ageMs: number, warn: Warn): Pattern[] {
  const { game } = rules;
  const viewers = Object.entries(record.roster.seats).map(([id, { spectator }]) => (spectator ? null : id));
  if (!viewers.length) return patterns;
  let view: unknown;
  return patterns.filter((pattern) => {
    const { option, steps, wants } = pattern;
    const evidence: Evidence = { names: new Set() };
    // Smoothing works on what a player sees, tracking on the host's state, and precision on both.
    if (!game.view || option.startsWith('sync')) gather(pattern, record.state, evidence);
    if (game.view && wants !== 'collection' && !evidence.matches) {
      view ??= game.view(cloneValue(record.state), viewers[record.frame % viewers.length]);
      gather(pattern, view, evidence);
    }
    if (evidence.matches) return false;
    const stranger = steps.find((step) => step !== '*' && !evidence.names.has(step));
    const near = stranger && nearestName(stranger, [...evidence.names]);
    const advice = evidence.advice ?? (near && `Did you mean "${near}" for "${stranger}"?`);
    // `vx` is near `x`, and may yet come with the first bullet.
    const isOpen = evidence.open && !evidence.advice;
    if (ageMs < (isOpen ? LONG_PATIENCE_MS : evidence.advice && !evidence.open ? 0 : PATIENCE_MS)) return true;
    const fallback = 'Write a field\'s name, or a dotted path from the root with "*" for any one key.';
    warn('unmatched-path', `"${steps.join('.')}" in ${option} has matched nothing so far. ${advice || fallback}`);
    return false;
  });
}
