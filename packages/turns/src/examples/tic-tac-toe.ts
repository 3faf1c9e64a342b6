import { defineTurnGame } from '@batonkit/turns';
import { z } from 'zod';

const LINES = ['012', '345', '678', '036', '147', '258', '048', '246'];

export const ticTacToe = defineTurnGame({
  players: 2,
  setup: () => ({ cells: Array<string | null>(9).fill(null) }),
  moves: {
    mark: {
      input: z.int().min(0).max(8),
      apply({ cells }, { playerId, reject, endGame }, cell) {
        if (cells[cell]) reject('That cell is taken.');
        cells[cell] = playerId;
        if (LINES.some((line) => [...line].every((at) => cells[+at] === playerId))) endGame({ winners: [playerId] });
        else if (cells.every(Boolean)) endGame();
      },
    },
  },
});
