import { defineTurnGame } from '@batonkit/turns';
import { z } from 'zod';

export const werewolf = defineTurnGame({
  players: { min: 4, max: 12 },
  standbys: 1,
  setup: ({ players, random }) => ({ wolf: random.pick(players), votes: {} as Record<string, string> }),
  view: ({ wolf, votes }, me, { status }) => ({
    wolf: me === wolf || status === 'over' ? wolf : null,
    myVote: me && votes[me],
  }),
  moves: {
    vote: {
      input: z.string(),
      apply(state, { playerId, players, reject }, target) {
        if (!players.includes(target)) reject('Choose someone who is alive.');
        state.votes[playerId] = target;
      },
    },
  },
  turn: {
    order: 'simultaneous',
    onRoundEnd(state, { players, eliminate }) {
      const count = (id: string) => Object.values(state.votes).filter((target) => target === id).length;
      const [first, second] = [...players].sort((a, b) => count(b) - count(a));
      if (count(first) > count(second)) eliminate(first);
      state.votes = {};
    },
  },
  phases: {
    night: { secret: true, skip: ({ wolf }, id) => id !== wolf, timeLimitMs: 30_000 },
    dawn: { order: 'nobody', timeLimitMs: 5000 },
    day: { timeLimitMs: 120_000 },
  },
  endIf({ wolf }, { players }) {
    if (!players.includes(wolf)) return { winners: players };
    return players.length <= 2 && { winners: [wolf] };
  },
});
