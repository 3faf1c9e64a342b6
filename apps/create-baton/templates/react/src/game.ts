import { defineTurnGame } from '@batonkit/turns';
import * as z from 'zod/mini';

const COLUMNS = 7;
const ROWS = 6;
/** How many in a row win. Change it and save, while you play. */
const LINE = 4;

/** Each column from the bottom up. A cell holds its player's id. */
type Columns = (string | null)[][];

const DIRECTIONS = [
  [1, 0],
  [0, 1],
  [1, 1],
  [1, -1],
];

function completesLine(columns: Columns, column: number, row: number): boolean {
  const run = (dx: number, dy: number): number => {
    let length = 0;
    while (columns[column + dx * (length + 1)]?.[row + dy * (length + 1)] === columns[column][row]) length++;
    return length;
  };
  return DIRECTIONS.some(([dx, dy]) => 1 + run(dx, dy) + run(-dx, -dy) >= LINE);
}

/** Four in a row. It starts when the second player joins, and a move out of turn is rejected before it gets here. */
export const game = defineTurnGame({
  version: 1,
  players: 2,
  setup: (): { columns: Columns } => ({ columns: Array.from({ length: COLUMNS }, () => Array(ROWS).fill(null)) }),

  moves: {
    drop: {
      input: z.int().check(z.gte(0), z.lt(COLUMNS)),
      // The player sees their disc at once, before the host has answered.
      predict: true,
      apply({ columns }, { playerId, reject, endGame }, column) {
        const row = columns[column].indexOf(null);
        if (row < 0) reject('That column is full.');
        columns[column][row] = playerId;
        if (completesLine(columns, column, row)) endGame({ winners: [playerId] });
        else if (!columns.flat().includes(null)) endGame();
      },
    },
  },

  bot: ({ random, submitAction }) => submitAction('drop', random.int(0, COLUMNS)),
});
