import { defineGame } from '@batonkit/core';

/** A game with no tick, whose actions reach each thing that a dedicated server does for it. */
export const rules = {
  version: 1,
  maxPlayers: 3,
  setup: ({ params }) => ({ params, scores: {}, notes: new Map(), pile: '' }),
  onPlayerJoin(state, playerId) {
    state.scores[playerId] = 0;
  },
  actions: {
    score: (state, playerId) => ++state.scores[playerId],
    whoAmI: { apply: (_, context) => context.getPlayer(context.playerId).identity },
    note: { hostOnly: true, apply: (state, _, [key, value]) => void state.notes.set(key, value) },
    fill: (state, _, length) => {
      state.pile = 'abcdefg'.repeat(length / 7);
    },
    pay: { apply: (_, context, payload) => context.effect('pay', payload) },
    payLater: { apply: (_, context, delayMs) => void context.schedule(delayMs, 'pay', 'deadline') },
    lock: { apply: (_, context, isLocked) => context.setLocked(isLocked) },
  },
};

export const turns = defineGame(rules);
