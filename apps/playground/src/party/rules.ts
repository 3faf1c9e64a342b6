import type { PlayerId } from '@batonkit/core';
import { defineTurnGame } from '@batonkit/turns';
import * as z from 'zod/mini';
import { MAX_NAME_LENGTH } from '../games/profile.ts';
import { QUESTIONS } from './questions.ts';

const ANSWER_SECONDS = 20;
const REVEAL_SECONDS = 4;
export const MIN_PLAYERS = 3;

/** Flock: everyone answers in secret, and those who gave the most popular answer score. */
export const flock = defineTurnGame({
  version: 'flock-1',
  players: { min: MIN_PLAYERS, max: 8 },
  seating: 'fixed',
  params: z.object({ questions: z._default(z.int().check(z.gte(1), z.lte(QUESTIONS.length)), 5) }),
  metadata: z.object({ name: z._default(z.string().check(z.trim(), z.maxLength(MAX_NAME_LENGTH)), '') }),
  // A phone that has locked its screen should not cost the others a whole countdown.
  skipAwayAfterMs: 10_000,

  onJoin(playerId, { players, getPlayer, reject }) {
    const nameOf = (id: PlayerId) => getPlayer(id)?.metadata.name.toLowerCase();
    if (!nameOf(playerId)) reject('Give a name.');
    if (players.some((id) => id !== playerId && nameOf(id) === nameOf(playerId))) reject('That name is taken.');
  },

  setup: ({ players, random, params }) => ({
    questions: random.shuffle([...QUESTIONS]).slice(0, params.questions),
    index: 0,
    picks: {} as Record<PlayerId, number>,
    scores: Object.fromEntries(players.map((id) => [id, 0])),
  }),

  view: ({ questions, index, picks, scores }, playerId, { phase }) => ({
    question: questions[index],
    number: index + 1,
    total: questions.length,
    scores,
    picks: Object.fromEntries(Object.entries(picks).filter(([id]) => phase !== 'answer' || id === playerId)),
  }),

  moves: {
    pick: {
      input: z.int().check(z.gte(0), z.lt(4)),
      predict: true,
      apply({ picks }, { playerId }, answer) {
        picks[playerId] = answer;
      },
    },
  },

  phases: {
    answer: { order: 'simultaneous', timeLimitMs: ANSWER_SECONDS * 1000 },
    reveal: {
      order: 'nobody',
      timeLimitMs: REVEAL_SECONDS * 1000,
      onBegin({ picks, scores }) {
        const popular = mostPopular(picks);
        for (const [id, answer] of Object.entries(picks)) if (popular.includes(answer)) scores[id]++;
      },
      onEnd(state, { players, endGame }) {
        const best = Math.max(...players.map((id) => state.scores[id]));
        state.picks = {};
        if (state.index + 1 < state.questions.length) state.index++;
        else endGame({ winners: players.filter((id) => best > 0 && state.scores[id] === best) });
      },
    },
  },

  bot({ random, submitAction }) {
    if (random.next() < 0.2) submitAction('pick', random.int(0, 4));
  },
});

/** The answers that the most players gave. One player alone is no flock. */
export function mostPopular(picks: Record<PlayerId, number>): number[] {
  const answers = Object.values(picks);
  const count = (answer: number) => answers.filter((other) => other === answer).length;
  const most = Math.max(2, ...answers.map(count));
  return [...new Set(answers)].filter((answer) => count(answer) === most);
}
