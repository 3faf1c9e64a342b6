import type { Context } from '@batonkit/core';
import { cloneValue } from '@batonkit/core/internal';

/** Gets the answer to one question. `source` works it out from a real context, where there is one. */
export type Ask = <T>(question: string, source: (real: Context) => T) => T;

/** A context whose every answer passes through `ask`, so that one side can record them and the other play them back. */
export function askingContext(tick: number, now: number, ask: Ask, getLocal: () => unknown): Context {
  const int = (min: number, max: number): number => ask('random.int', ({ random }) => random.int(min, max));
  let params: [unknown] | undefined;
  return {
    tick,
    now,
    predicting: false,
    get local() {
      return getLocal();
    },
    id: (scope) => ask('id', (real) => real.id(scope)),
    random: {
      next: () => ask('random.next', ({ random }) => random.next()),
      int,
      pick: (items) => items[int(0, items.length)],
      shuffle(items) {
        const before = [...items];
        const order = ask('random.shuffle', ({ random }) => random.shuffle([...before.keys()]));
        for (const [to, from] of order.entries()) items[to] = before[from];
        return items;
      },
    },
    copy: cloneValue,
    get params() {
      params ??= [ask('params', (real) => real.params)];
      return params[0];
    },
    get players() {
      return ask('players', (real) => real.players);
    },
    get ownerId() {
      return ask('ownerId', (real) => real.ownerId);
    },
    setLocked: (locked) => ask('setLocked', (real) => real.setLocked(locked)),
    end: (outcome) => ask('end', (real) => real.end(outcome)),
    effect: (...args) => ask('effect', (real) => real.effect(...args)),
    addBot: (metadata) => ask('addBot', (real) => real.addBot(metadata)),
    removeBot: (playerId) => ask('removeBot', (real) => real.removeBot(playerId)),
    emit: (...args) => ask('emit', (real) => real.emit(...args)),
    schedule: (...args) => ask('schedule', (real) => real.schedule(...args)),
    cancel: (id) => ask('cancel', (real) => real.cancel(id)),
    getPlayer: (playerId) => ask('getPlayer', (real) => real.getPlayer(playerId)),
    seenBy: (playerId) => ask('seenBy', (real) => real.seenBy(playerId)),
  };
}
