import { BatonError, type GameRuntime } from '@batonkit/core';
import type { DependencyList } from 'react';
import { countUnswappedGames, isHotUpdate } from './hot-update.ts';

/** The part of a runtime that `useRuntime` needs. */
export type ManagedRuntime = Pick<
  GameRuntime<unknown>,
  'ready' | 'getStatus' | 'onStatus' | 'onError' | 'leave' | 'destroy'
>;

/** How joining has turned out so far. */
export interface Outcome<Runtime> {
  readonly runtime: Runtime | undefined;
  readonly error: BatonError | undefined;
}

type Create<Runtime> = () => Runtime | Promise<Runtime>;

/** The memberships whose effect has been cleaned up since the last microtask. */
const released = new Set<object>();

/** Whether two lists of dependencies are the same to React. */
export function isSameDeps(one: DependencyList, other: DependencyList): boolean {
  return one.length === other.length && one.every((dep, index) => Object.is(dep, other[index]));
}

/**
 * One runtime, from its join to its leave. StrictMode and Fast Refresh clean an effect up and run it again at once,
 * so a membership ends only if no effect has taken it back by the next microtask.
 */
export class Membership<Runtime extends ManagedRuntime> {
  /** Whether it ends as a closed tab does, with the seat kept for the grace period. */
  keepSeat = false;
  readonly #deps: DependencyList;
  readonly #source: string;
  readonly #previousEnd: Promise<void> | undefined;
  #unswappedGames: number | undefined;
  #runtime: Runtime | undefined;
  #outcome: Outcome<Runtime> | undefined;
  #report: ((outcome: Outcome<Runtime>) => void) | undefined;
  #end: Promise<void> | undefined;

  /** The membership for an effect that has just run. `own` is the one that its component last had. */
  static obtain<Runtime extends ManagedRuntime>(
    own: Membership<Runtime> | undefined,
    create: Create<Runtime>,
    deps: DependencyList,
  ): Membership<Runtime> {
    // Fast Refresh mounts a component afresh if its hooks have changed, and then it has no membership of its own.
    const candidates = own ? [own] : isHotUpdate() ? ([...released] as Membership<Runtime>[]) : [];
    const fitting = candidates.filter((each) => released.has(each) && isSameDeps(each.#deps, deps));
    const same = fitting.find((each) => each.#source === String(create));
    if (same && !same.#isOutdated) return same;
    // The code has been edited. As in a reload, the old runtime stops without giving up the seat.
    const outdated = same ?? (own && fitting[0]);
    const previousEnd = outdated ? outdated.#finish('destroy') : own ? own.#finish('leave') : undefined;
    return new Membership(create, deps, previousEnd);
  }

  private constructor(create: Create<Runtime>, deps: DependencyList, previousEnd: Promise<void> | undefined) {
    this.#deps = deps;
    this.#source = String(create);
    this.#previousEnd = previousEnd;
    this.#join(create).catch((cause: unknown) => this.#update({ runtime: undefined, error: explain(cause) }));
  }

  /** Reports the outcome so far, and each change to it, until the returned function is called. */
  hold(report: (outcome: Outcome<Runtime>) => void): () => void {
    released.delete(this);
    this.#report = report;
    if (this.#outcome) report(this.#outcome);
    return () => {
      this.#report = undefined;
      released.add(this);
      // An edit that throws in a render unmounts the whole app. The seat is kept, for the repair to take back.
      const how = isHotUpdate() ? 'destroy' : 'leave';
      void Promise.resolve().then(() => (released.has(this) ? this.#finish(how) : undefined));
    };
  }

  /** Whether the runtime has old rules, or a failure to join that the edit may have mended. */
  get #isOutdated(): boolean {
    if (this.#outcome && !this.#outcome.runtime) return true;
    return this.#unswappedGames !== undefined && this.#unswappedGames !== countUnswappedGames();
  }

  async #join(create: Create<Runtime>): Promise<void> {
    // Waiting keeps two runtimes from holding one seat.
    await this.#previousEnd;
    // If the effect has been cleaned up already, wait to see whether another takes this back.
    if (released.has(this)) await Promise.resolve();
    if (this.#end) return;
    const runtime = await create();
    this.#runtime = runtime;
    this.#unswappedGames = countUnswappedGames();
    if (this.#end) runtime.destroy();
    await runtime.ready;
    if (this.#end) return;
    runtime.onError((error) => this.#update({ runtime, error }));
    this.#update({ runtime, error: undefined });
  }

  #update(outcome: Outcome<Runtime>): void {
    this.#outcome = outcome;
    this.#report?.(outcome);
  }

  #finish(how: 'leave' | 'destroy'): Promise<void> {
    released.delete(this);
    this.#end ??= Promise.resolve(this.#runtime ? this.#runtime[this.keepSeat ? 'destroy' : how]() : this.#previousEnd);
    return this.#end;
  }
}

function explain(cause: unknown): BatonError {
  if (cause instanceof BatonError) return cause;
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new BatonError('create-failed', `The function given to useRuntime threw: ${reason}`, { cause });
}
