import './board.css';
import type { Runtime } from './room.ts';

interface BoardProps {
  runtime: Runtime;
  state: NonNullable<ReturnType<Runtime['getState']>['game']>;
  isMyTurn: boolean;
}

export function Board({ runtime, state, isMyTurn }: BoardProps) {
  const classOf = (owner: string | null) => (!owner ? 'empty' : owner === runtime.getPlayerId() ? 'mine' : 'theirs');
  return (
    <div className="board">
      {[...state.columns.entries()].map(([column, cells]) => (
        <button
          key={column}
          type="button"
          aria-label={`Column ${column + 1}`}
          disabled={!isMyTurn || !cells.includes(null)}
          onClick={() => runtime.submitAction('drop', column)}
        >
          {[...cells.entries()].map(([row, owner]) => (
            <i key={row} className={classOf(owner)} />
          ))}
        </button>
      ))}
    </div>
  );
}
