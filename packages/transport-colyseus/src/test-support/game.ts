import { defineGame } from '@batonkit/core';

/** Scores that only rise, so that a lost or repeated action shows. */
export const game = defineGame({
  maxPlayers: 3,
  setup: () => ({ scores: {}, identities: {}, text: '' }),
  onPlayerJoin(state, playerId, context) {
    state.scores[playerId] = 0;
    state.identities[playerId] = context.getPlayer(playerId).identity;
  },
  actions: {
    score: (state, playerId) => ++state.scores[playerId],
    append(state, _playerId, text) {
      state.text += text;
    },
    explode() {
      throw new Error('This action always throws.');
    },
  },
});
