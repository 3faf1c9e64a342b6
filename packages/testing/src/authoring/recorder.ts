import type { ActionContext, Context, GameDefinition } from '@batonkit/core';
import { type AnyGame, cloneValue, findAction, toBatonError } from '@batonkit/core/internal';
import { type Ask, askingContext } from './asking-context.ts';
import { type Answer, type Call, checksumOf, encodeState, type RecordedStep, writeRecording } from './recording.ts';
import { runCall } from './run-call.ts';

/** Looks `reject` up only when it is called: most contexts lack it, and warn of any attempt to read it. */
function rejecterOf(context: Context): ActionContext['reject'] {
  return (reason) => (context as ActionContext).reject(reason);
}

/** A context that passes each question on to `real`, and adds it to `answers`. */
function recordingContext(real: Context, answers: Answer[]): Context {
  const ask: Ask = (question, source) => {
    // Added first, so that it stands before the answers of a hook that it runs.
    const answer: Answer = [question, undefined];
    answers.push(answer);
    try {
      const value = source(real);
      answer[1] = cloneValue(value);
      return value;
    } catch (error) {
      const { code, message } = toBatonError(error, 'game-failed');
      answer[2] = { code, message };
      throw error;
    }
  };
  return askingContext(real.tick, real.now, ask, () => real.local);
}

/** Records every run of game code on a host, for `replayMatch`. It encodes the state twice for each. */
export class MatchRecorder<State, Input, Actions, View> {
  readonly #game: AnyGame;
  readonly #steps: RecordedStep[] = [];
  /** The answers of the step that is running. A bot's join or leave hook runs within it. */
  #running: Answer[] | undefined;

  constructor(game: GameDefinition<State, Input, Actions, View>) {
    this.#game = game as AnyGame;
  }

  /**
   * Creates a runtime whose play is recorded for as long as it is host:
   * `recorder.track((game) => new GameRuntime(game, transport))`. Track several to follow a match across hosts.
   */
  track<Runtime extends { isHost(): boolean }>(
    create: (game: GameDefinition<State, Input, Actions, View>) => Runtime,
  ): Runtime {
    const game = this.#game;
    // Which of `local`'s functions has run since the last step. Core calls them just before the code that needs them.
    let prepared: RecordedStep['local'];
    const run = (state: unknown, call: Call, context: Context): unknown => {
      const reject = rejecterOf(context);
      const outer = this.#running;
      const local = prepared;
      prepared = undefined;
      try {
        // `runCall` writes to the context that it is given, and `reject` reads the real one.
        if (context.predicting) return runCall(game, state, call, Object.create(context), reject);
        if (!outer) return this.#record(state, call, context, local);
        outer.push(['hook', call]);
        return runCall(game, state, call, recordingContext(context, outer), reject);
      } finally {
        this.#running = outer;
      }
    };
    const tracked: AnyGame = { ...game, actions: {} };
    tracked.actions = Object.fromEntries(
      Object.keys(game.actions ?? {}).map((name) => {
        const apply = (state: unknown, context: ActionContext, input: unknown): unknown =>
          run(state, { kind: 'action', name, playerId: context.playerId, input }, context);
        return [name, { ...findAction(game, name), apply }];
      }),
    );
    tracked.onPlayerJoin = (state, playerId, context) => run(state, { kind: 'join', playerId }, context);
    tracked.onPlayerLeave = (state, playerId, context) => run(state, { kind: 'leave', playerId }, context);
    if (game.onPlayerDrop) {
      tracked.onPlayerDrop = (state, playerId, context) => run(state, { kind: 'drop', playerId }, context);
    }
    if (game.onPlayerReturn) {
      tracked.onPlayerReturn = (state, playerId, context) => run(state, { kind: 'return', playerId }, context);
    }
    if (game.tick) {
      tracked.tick = (state, context) => run(state, { kind: 'tick', dt: context.dt, inputs: context.inputs }, context);
    }
    const { local } = game;
    if (local) {
      tracked.local = {
        create(state) {
          prepared = 'create';
          return local.create(state);
        },
        dispose: (made) => local.dispose?.(made),
      };
    }
    if (tracked.local && local?.adopt) {
      tracked.local.adopt = (made, state) => {
        prepared = 'adopt';
        local.adopt?.(made, state);
      };
    }
    return create(tracked as GameDefinition<State, Input, Actions, View>);
  }

  /** The recording so far. It holds the whole state, secrets included. */
  save(): Uint8Array {
    return writeRecording({ gameVersion: String(this.#game.version ?? ''), steps: this.#steps });
  }

  #record(state: unknown, call: Call, real: Context, local: RecordedStep['local']): unknown {
    const reject = rejecterOf(real);
    const before = encodeState(state);
    const checksum = checksumOf(before);
    const answers: Answer[] = [];
    const keyframe = checksum === this.#steps.at(-1)?.checksum ? undefined : before;
    const step: RecordedStep = { call: cloneValue(call), tick: real.tick, now: real.now, keyframe, answers, checksum };
    this.#steps.push(Object.assign(step, local && { local }));
    this.#running = answers;
    let isUndone = true;
    try {
      const result = runCall(this.#game, state, call, recordingContext(real, answers), reject);
      isUndone = false;
      return result;
    } finally {
      // What a tick wrote before it threw stays; anything else that throws is undone.
      if (!isUndone || call.kind === 'tick') step.checksum = checksumOf(encodeState(state));
    }
  }
}
