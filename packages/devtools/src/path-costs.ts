import type { Inspection } from '@batonkit/core/internal';
import { createProjection, findPatterns, type Pattern } from './patterns.ts';

/** What one path of the state costs each player. */
export interface PathCost {
  path: string;
  bytesPerSecond: number;
}

/** A stretch of time for which every change was measured. */
interface Stretch {
  durationMs: number;
  bytes: Map<string, number>;
}

type Meter = (state: unknown) => number;

const REMEMBERED_MS = 10_000;
/** The share of the page's time that measuring may take. A large state is measured in bursts. */
const TIME_SHARE = 0.05;
const BURST_MS = 1000;

/**
 * Finds which paths cost the bytes. The real codec encodes each change once whole and once for each path alone, and
 * the whole delta is shared out in proportion, so the figures add up to what the state costs.
 */
export class PathCosts {
  readonly #inspection: Inspection;
  readonly #now: () => number;
  readonly #stretches: Stretch[] = [];
  #burst: { startedAt: number; spentMs: number; bytes: Map<string, number> } | undefined;
  #whole: Meter | undefined;
  #meters = new Map<string, Meter>();
  #restsUntil = -Infinity;

  constructor(inspection: Inspection, now: () => number) {
    this.#inspection = inspection;
    this.#now = now;
  }

  /** The last ten measured seconds, most costly first. */
  get costs(): PathCost[] {
    const seconds = this.#measuredMs / 1000;
    const totals = new Map<string, number>();
    for (const { bytes } of this.#stretches) {
      for (const [path, count] of bytes) totals.set(path, (totals.get(path) ?? 0) + count);
    }
    return [...totals]
      .map(([path, count]) => ({ path, bytesPerSecond: count / seconds }))
      .sort((a, b) => b.bytesPerSecond - a.bytesPerSecond);
  }

  /** Call it after each change of the state, and now and then besides. */
  measure(playerIds: readonly string[]): void {
    const startedAt = this.#now();
    if (startedAt < this.#restsUntil) return;
    this.#burst ??= { startedAt, spentMs: 0, bytes: new Map() };
    const burst = this.#burst;
    const state = this.#inspection.getSyncedState();
    if (this.#whole) this.#charge(this.#whole(state), state, playerIds, burst.bytes);
    else {
      this.#whole = this.#inspection.createMeter(state);
      const patterns = [...findPatterns(state, playerIds)];
      this.#meters = new Map(patterns.map(([path, pattern]) => [path, this.#createMeter(pattern, state)]));
    }
    burst.spentMs += this.#now() - startedAt;

    const durationMs = startedAt - burst.startedAt;
    if (durationMs < BURST_MS) return;
    this.#stretches.push({ durationMs, bytes: burst.bytes });
    while (this.#measuredMs - this.#stretches[0].durationMs >= REMEMBERED_MS) this.#stretches.shift();
    this.#burst = { startedAt, spentMs: 0, bytes: new Map() };
    const restMs = burst.spentMs / TIME_SHARE - durationMs;
    if (restMs <= 0) return;
    this.#restsUntil = startedAt + restMs;
    this.pause();
  }

  /** Call it when changes will go unmeasured. */
  pause(): void {
    this.#burst = this.#whole = undefined;
    this.#meters.clear();
  }

  get #measuredMs(): number {
    return this.#stretches.reduce((sum, { durationMs }) => sum + durationMs, 0);
  }

  #charge(total: number, state: unknown, playerIds: readonly string[], bytes: Map<string, number>): void {
    if (total === 0) return;
    const before = this.#meters;
    this.#meters = new Map();
    for (const [path, pattern] of findPatterns(state, playerIds)) {
      this.#meters.set(path, before.get(path) ?? this.#createMeter(pattern, undefined));
    }
    // A path that has just gone is charged for its removal, unless it has only given way to longer ones.
    const paths = [...this.#meters.keys()];
    const gone = [...before].filter(([path]) => !paths.some((other) => `${other}.`.startsWith(`${path}.`)));
    const shares = [...gone, ...this.#meters].map(([path, meter]) => [path, meter(state)] as const);
    const sum = shares.reduce((all, [, share]) => all + share, 0);
    for (const [path, share] of sum > 0 ? shares : [['(other)', 1] as const]) {
      if (share > 0) bytes.set(path, (bytes.get(path) ?? 0) + (total * share) / (sum || 1));
    }
  }

  #createMeter(pattern: Pattern, start: unknown): Meter {
    const project = createProjection(pattern);
    const meter = this.#inspection.createMeter(project(start));
    return (state) => meter(project(state));
  }
}
