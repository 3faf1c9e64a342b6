import type { BatonError } from '../base/errors.ts';
import type { Rules } from './rules.ts';

/** Tells of game code that threw while it was run as a prediction, where no error is reported. */
export function warnOfFailedGuess({ game, warn }: Rules, { code, message }: BatonError): void {
  const lacks = game.view ? 'only what view returns' : 'rounded numbers, and no identities or timers';
  warn?.(
    'prediction-failed',
    `${code === 'game-failed' ? 'A tick' : 'An action'} threw in this player's prediction (${message}). ` +
      `The rest of it was not predicted. A client has ${lacks}: skip what needs more with context.predicting.`,
    code,
  );
}
