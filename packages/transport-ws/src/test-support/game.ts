import { defineGame } from '@batonkit/core';

/** Counts each player's actions, and the ticks. */
export const game = defineGame({
  maxPlayers: 3,
  setup: () => ({ ticks: 0, scores: {}, isBroken: false }),
  onPlayerJoin(state, playerId) {
    state.scores[playerId] = 0;
  },
  onPlayerLeave(state, playerId) {
    delete state.scores[playerId];
  },
  tick(state) {
    if (state.isBroken) throw new Error('the tick is broken');
    state.ticks++;
  },
  actions: {
    score: (state, playerId) => ++state.scores[playerId],
    whoAmI: { apply: (_, context) => context.getPlayer(context.playerId).identity?.account.toUpperCase() },
    breakTick(state) {
      state.isBroken = true;
    },
    dropPromise() {
      Promise.reject(new Error('nobody awaits this'));
    },
  },
});
