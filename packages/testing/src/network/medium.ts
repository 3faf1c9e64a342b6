import type { Clock } from '@batonkit/core';
import type { Dice } from '../dice.ts';
import type { CutOptions, NetworkConditions, Tap } from './types.ts';
import type { VirtualTransport } from './virtual-transport.ts';

/** Stops traffic in one direction. Undefined stands for everyone who is not at the other end. */
export interface Cut extends CutOptions {
  readonly from: readonly VirtualTransport[] | undefined;
  readonly to: readonly VirtualTransport[] | undefined;
}

/** What the pipes and the topology of one room share. */
export interface Medium {
  readonly clock: Clock;
  readonly dice: Dice;
  readonly conditions: NetworkConditions;
  readonly cuts: Set<Cut>;
  readonly taps: Set<Tap>;
}

/** The cuts in force from one peer to another. Undefined is the relay. */
export function cutsBetween(
  { cuts }: Medium,
  sender: VirtualTransport | undefined,
  receiver: VirtualTransport | undefined,
): Cut[] {
  const has = (end: Cut['from'], peer: VirtualTransport | undefined): boolean => !!peer && !!end?.includes(peer);
  return [...cuts].filter(
    ({ from, to }) => (from ? has(from, sender) : !has(to, sender)) && (to ? has(to, receiver) : !has(from, receiver)),
  );
}

/** Calls back when a cut is noticed, unless it never is. Returns a way to call it off. */
export function whenNoticed({ clock }: Medium, { noticeMs = Infinity }: Cut, callback: () => void): () => void {
  return noticeMs < Infinity ? clock.setTimer(callback, noticeMs) : () => {};
}
