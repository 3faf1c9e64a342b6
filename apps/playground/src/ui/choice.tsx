import { findGame, GAMES } from '../games/catalogue.ts';
import type { Game } from '../games/game.ts';

interface ChoiceProps {
  legend: string;
  options: readonly { id: string; title: string; detail: string; isDisabled?: boolean }[];
  value: string;
  onChange(id: string): void;
}

/** Radio buttons, drawn as tiles. */
export function Choice({ legend, options, value, onChange }: ChoiceProps) {
  return (
    <fieldset className="choice">
      <legend>{legend}</legend>
      {options.map(({ id, title, detail, isDisabled }) => (
        <label key={id}>
          <input
            type="radio"
            name={legend}
            checked={id === value}
            disabled={isDisabled}
            onChange={() => onChange(id)}
          />
          <b>{title}</b>
          <small>{detail}</small>
        </label>
      ))}
    </fieldset>
  );
}

export function GameChoice({ value, onChange }: { value: Game; onChange(game: Game): void }) {
  return (
    <Choice
      legend="Game"
      options={GAMES.map(({ id, title, shows }) => ({ id, title, detail: shows }))}
      value={value.id}
      onChange={(id) => onChange(findGame(id))}
    />
  );
}
