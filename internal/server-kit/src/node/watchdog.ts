import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';

const BEAT_MS = 250;
// The slots of the memory that the two threads share.
const BEATS = 0;
const IS_OFF = 1;
const SHORTEST_TIMEOUT = 2;

/**
 * The watchdog's thread. It counts its own looks and reads no clock, so a frozen process is not taken for a stalled one.
 * It is text, so that a bundled server needs no second file.
 */
const THREAD = `
const { workerData: { slots, hook } } = require('node:worker_threads');
const { Session } = require('node:inspector');
let beats, stalledMs = 0, askAtMs = 0, isAsking = false;
setInterval(() => {
  if (Atomics.load(slots, ${BEATS}) !== beats || Atomics.load(slots, ${IS_OFF})) {
    beats = Atomics.load(slots, ${BEATS});
    stalledMs = 0;
    askAtMs = Atomics.load(slots, ${SHORTEST_TIMEOUT});
  } else if ((stalledMs += ${BEAT_MS}) >= askAtMs && !isAsking) {
    askAtMs = stalledMs + 1000;
    ask();
  }
}, ${BEAT_MS});

function ask() {
  const session = new Session();
  const expression = 'globalThis[Symbol.for("' + hook + '")](' + beats + ',' + stalledMs + ')';
  const done = () => {
    session.disconnect();
    isAsking = false;
  };
  isAsking = true;
  session.connectToMainThread();
  // Paused, so that the code that is judged is the code that is stopped.
  session.once('Debugger.paused', () => session.post('Runtime.evaluate', { expression }, (_, answer) =>
    session.post('Debugger.resume', { terminateOnResume: answer?.result.value === true }, done)));
  session.post('Debugger.enable');
  session.post('Debugger.pause');
}`;

/** A second thread that notices when this one has stalled, and through the inspector can stop what it is running. */
export class Watchdog {
  /** False on a runtime that lacks what it needs, such as Bun or Deno. */
  isAvailable = false;
  /** Whether a debugger may be attached, whose breakpoints would look like stalls. */
  isDebugged = false;
  readonly #slots = new Int32Array(new SharedArrayBuffer(12));

  /** `shouldStop` is called from within the stalled code, as an interrupt. */
  constructor(shouldStop: (stalledMs: number) => boolean) {
    if (process.versions.bun || process.versions.deno || !process.features.inspector) return;
    const slots = this.#slots;
    // Each copy of this module in a process has a watchdog of its own.
    const hook = `baton.watchdog.${Math.random()}`;
    const value = (beats: number, stalledMs: number): boolean => slots[BEATS] === beats && shouldStop(stalledMs);
    Object.defineProperty(globalThis, Symbol.for(hook), { value });
    slots[SHORTEST_TIMEOUT] = 2 ** 31 - 1;
    try {
      const inspector = createRequire(process.execPath)('node:inspector') as typeof import('node:inspector');
      const worker = new Worker(THREAD, { eval: true, execArgv: [], env: {}, workerData: { slots, hook } });
      worker.on('error', () => {
        this.isAvailable = false;
      });
      worker.unref();
      const beat = (): void => {
        this.beat();
        this.isDebugged = inspector.url() !== undefined;
        slots[IS_OFF] = Number(this.isDebugged);
      };
      beat();
      setInterval(beat, BEAT_MS).unref();
      this.isAvailable = true;
    } catch {
      // Such as under Node's permission model. The caller has a slower way.
    }
  }

  /** From now on, asks about any stall of this length. */
  watchFor(timeoutMs: number): void {
    this.#slots[SHORTEST_TIMEOUT] = Math.min(this.#slots[SHORTEST_TIMEOUT], timeoutMs);
  }

  /** Shows that this thread is moving. */
  beat(): void {
    this.#slots[BEATS]++;
  }

  /** Runs work that has a time limit of its own. */
  without(work: () => void): void {
    const wasOff = this.#slots[IS_OFF];
    this.#slots[IS_OFF] = 1;
    try {
      work();
    } finally {
      this.beat();
      this.#slots[IS_OFF] = wasOff;
    }
  }
}
