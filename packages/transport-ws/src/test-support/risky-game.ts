import { defineGame } from '@batonkit/core';

function spinForEver() {
  for (;;);
}

/** A game with an action for each way in which game code can endanger its process. */
export const game = defineGame({
  setup({ params }) {
    if (params === 'loop') spinForEver();
    return { total: 0, isDoomed: false };
  },
  tick(state) {
    if (state.isDoomed) spinForEver();
  },
  actions: {
    score: (state) => ++state.total,
    loop(state) {
      state.total = -1;
      spinForEver();
    },
    loopInTick(state) {
      state.isDoomed = true;
    },
    loopInTimer: () => void setTimeout(spinForEver),
    throwInTimer: () =>
      void setTimeout(() => {
        throw new Error('thrown from a timer');
      }),
  },
});

/** For `--config`. */
export default {
  game,
  stallTimeoutMs: 1000,
  checkpointMs: 600_000,
  params: ({ roomId }) => (roomId === 'loopInSetup' ? 'loop' : undefined),
  authenticate({ token }) {
    if (token === 'crash') setTimeout(() => JSON.parse('not the fault of a room'));
    return true;
  },
};
