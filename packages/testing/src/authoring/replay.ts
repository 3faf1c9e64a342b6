import { BatonError, type GameDefinition } from '@batonkit/core';
import { type AnyGame, cloneValue, Local } from '@batonkit/core/internal';
import { type Ask, askingContext } from './asking-context.ts';
import { type Call, checksumOf, decodeState, encodeState, type RecordedStep, readRecording } from './recording.ts';
import { runCall } from './run-call.ts';

/** Calls that answer nothing, so changed rules may make more of them than were recorded. */
const COMMANDS = ['emit', 'cancel', 'setLocked', 'end', 'effect'];

/** The match after one run of game code. */
export interface ReplayStep<State> {
  /** What ran: a tick, an action or a player hook. A bot's join and leave are part of the step that caused them. */
  call: Call;
  tick: number;
  /** Match time in milliseconds. */
  now: number;
  /** The next step changes it in place: copy what you keep. */
  state: Readonly<State>;
  /** What it threw, or a `rejected` error. */
  error: unknown;
}

function reject(reason: string): never {
  throw new BatonError('rejected', String(reason));
}

/**
 * Runs a recorded match through the game's code again, a step at a time. Throws `replay-diverged` at the first
 * step that does not come out as recorded; with `verify: false` it plays on, to try changed rules on an old match.
 */
export function* replayMatch<State, Input, Actions, View>(
  game: GameDefinition<State, Input, Actions, View>,
  recording: Uint8Array,
  { verify = true } = {},
): Generator<ReplayStep<State>, void> {
  const { gameVersion, steps } = readRecording(recording);
  const version = String(game.version ?? '');
  if (verify && gameVersion !== version) {
    const message = `The recording is of game version "${gameVersion}", and this is "${version}". Pass verify: false.`;
    throw new BatonError('version-mismatch', message);
  }
  const local = new Local(game as AnyGame, (error) => {
    throw error;
  });
  try {
    yield* replaySteps<State>(game as AnyGame, steps, local, verify);
  } finally {
    local.dispose();
  }
}

function* replaySteps<State>(
  game: AnyGame,
  steps: RecordedStep[],
  local: Local,
  verify: boolean,
): Generator<ReplayStep<State>, void> {
  let state: unknown;
  let extraIds = 0;
  for (const [index, { call, tick, now, keyframe, answers, checksum, local: prepared }] of steps.entries()) {
    const diverged = (how: string): BatonError => {
      const what = call.kind === 'action' ? `the action "${call.name}"` : `a ${call.kind}`;
      return new BatonError('replay-diverged', `Step ${index}, ${what} at tick ${tick}, ${how}. Run checkDeterminism.`);
    };
    const run = (what: Call): unknown =>
      runCall(
        game,
        state,
        what,
        askingContext(tick, now, ask, () => local.value),
        reject,
      );
    const ask: Ask = <T>(question: string): T => {
      const position = answers.findIndex(([asked]) => asked === question);
      if (position >= 0) {
        const [[, value, thrown]] = answers.splice(position, 1);
        if (answers[position]?.[0] === 'hook') run(answers.splice(position, 1)[0][1] as Call);
        if (thrown) throw new BatonError(thrown.code, thrown.message);
        return value as T;
      }
      // Changed rules may name more things than were recorded.
      if (question === 'id' && !verify) return `replay-${index}-${extraIds++}` as T;
      if (COMMANDS.includes(question)) return undefined as T;
      throw diverged(`calls context.${question} more often than it did`);
    };
    if (keyframe) state = decodeState(keyframe);
    if (prepared === 'create') local.dispose();
    if (prepared || keyframe) local.invalidate();
    local.prepare(state);
    const before = call.kind === 'tick' ? state : cloneValue(state);
    let error: unknown;
    try {
      run(cloneValue(call));
    } catch (thrown) {
      if (thrown instanceof BatonError && thrown.code === 'replay-diverged') throw thrown;
      error = thrown;
      state = before;
    }
    if (verify && checksumOf(encodeState(state)) !== checksum) throw diverged('leaves another state than it did');
    yield { call, tick, now, state: state as State, error };
  }
}
