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
    lock: { apply: (_, context) => context.setLocked(true) },
    endIn: { apply: (_, context, delayMs) => void context.schedule(delayMs, 'finish') },
    finish: { hostOnly: true, apply: (_, context) => context.end('time') },
    loop() {
      for (;;);
    },
    throwInTimer: () => void setTimeout(() => JSON.parse('{')),
    explode() {
      throw new Error('This action always throws.');
    },
  },
});
