import { defineTurnGame } from '@batonkit/turns';
import { Chess, DEFAULT_POSITION } from 'chess.js';
import { z } from 'zod';

export const chess = defineTurnGame({
  players: 2,
  params: z.object({ minutes: z.number().positive().default(5) }),
  setup: ({ players, params }) => ({
    white: players[0],
    fen: DEFAULT_POSITION,
    history: [] as string[],
    leftMs: Object.fromEntries(players.map((id) => [id, params.minutes * 60_000])),
    turnBeganAt: 0,
  }),
  moves: {
    move: {
      input: z.string().max(10),
      predict: true,
      apply(state, { playerId, now, reject, endGame }, notation) {
        // A Chess is a class instance, so it cannot be state. Playing the game again lets it see repetitions.
        const board = new Chess();
        for (const earlier of state.history) board.move(earlier);
        if (!board.moves().includes(notation)) reject('That move is not legal.');
        state.history.push(board.move(notation).san);
        state.fen = board.fen();
        state.leftMs[playerId] -= now - state.turnBeganAt;
        if (board.isCheckmate()) endGame({ winners: [playerId], reason: 'checkmate' });
        else if (board.isDraw()) endGame({ winners: [], reason: 'draw' });
      },
    },
  },
  turn: {
    timeLimitMs: (state, { active }) => state.leftMs[active[0]],
    onTurnBegin(state, _playerId, { now }) {
      state.turnBeganAt = now;
    },
    onTimeout(_state, loser, { players, endGame }) {
      endGame({ winners: players.filter((id) => id !== loser), reason: 'time' });
    },
  },
});
