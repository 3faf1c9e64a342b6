import { AsyncLocalStorage } from 'node:async_hooks';
import { createContext, Script } from 'node:vm';
import { BatonError } from '@batonkit/core';
import { MAX_TIMER_MS } from '../admission/limits.ts';
import type { Guard, Guarded } from '../hosting/platform.ts';
import { Watchdog } from './watchdog.ts';

/** Whose code is running, in the timers and promises that it leaves behind too. */
interface Owner {
  readonly room: Guarded;
  readonly stallTimeoutMs: number;
}

/** The rooms of all servers share the process's one thread, and so these. */
interface Shared {
  readonly owners: AsyncLocalStorage<Owner | undefined>;
  readonly script: Script;
  readonly sandbox: { work?: () => void };
  watchdog?: Watchdog;
}

/** The script that runs under a timeout. Typed as any text, so that the check of error codes passes it by. */
const CALL_WORK: string = 'work()';

let shared: Shared | undefined;

/**
 * Keeps one room's hangs and crashes from the others. There are two ways to stop a loop. `node:vm`'s timeout works from
 * anywhere, but starts a thread for each call. The watchdog costs a counter, but needs Node's inspector, and drops the
 * promise callbacks that are queued if it stops code that one of them called.
 */
export function guardRoom(room: Guarded, stallTimeoutMs: number): Guard {
  shared ??= share();
  const { owners, script, sandbox } = shared;
  const owner = { room, stallTimeoutMs };
  const isTimed = stallTimeoutMs <= MAX_TIMER_MS;
  if (isTimed) shared.watchdog ??= new Watchdog((stalledMs) => interrupt(owners, stalledMs));
  const { watchdog } = shared;
  if (isTimed) watchdog?.watchFor(stallTimeoutMs);

  function runAnywhere(work: () => void): boolean {
    sandbox.work = () => owners.run(owner, work);
    try {
      // A breakpoint is no stall.
      if (!isTimed || watchdog?.isDebugged) sandbox.work();
      else
        watchdog?.without(() =>
          owners.run(undefined, () => script.runInContext(sandbox, { timeout: Math.ceil(stallTimeoutMs) })),
        );
      return true;
    } catch (error) {
      if (Object(error).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      owners.run(undefined, () => room.onStall(stalled(stallTimeoutMs)));
      return false;
    } finally {
      sandbox.work = undefined;
    }
  }

  return {
    run(work) {
      if (isTimed && !watchdog?.isAvailable) runAnywhere(work);
      else {
        watchdog?.beat();
        owners.run(owner, work);
      }
    },
    runAnywhere,
    outside: (work) => owners.run(undefined, work),
  };
}

function share(): Shared {
  const owners = new AsyncLocalStorage<Owner | undefined>();
  // A monitor changes nothing for an error that is not a room's: the process deals with that as it would have.
  process.on('uncaughtExceptionMonitor', (error, origin) => {
    const owner = owners.getStore();
    if (!owner) return;
    surviveUncaught();
    owners.run(undefined, () =>
      origin === 'unhandledRejection' ? owner.room.onStrayRejection(error) : owner.room.onStrayThrow(error),
    );
  });
  return { owners, script: new Script(CALL_WORK), sandbox: createContext({}) };
}

/** Takes the uncaught exception that is being reported, ahead of listeners such as Colyseus's, which shut down. */
function surviveUncaught(): void {
  if (process.hasUncaughtExceptionCaptureCallback?.() === false) {
    process.setUncaughtExceptionCaptureCallback(() => process.setUncaughtExceptionCaptureCallback(null));
  } else process.once('uncaughtException', () => {});
}

/** Runs on top of the stack of whatever has stalled the thread. Returns whether that is a room's code, to be stopped. */
function interrupt(owners: Shared['owners'], stalledMs: number): boolean {
  const owner = owners.getStore();
  if (!owner || stalledMs < owner.stallTimeoutMs) return false;
  const error = stalled(owner.stallTimeoutMs);
  // What is left of the stack, without the frames of the interruption, is where the game is stuck.
  error.stack = error.stack?.replace(/\n[\s\S]*?\n\s+at <anonymous>:1:\d+/, '');
  owners.run(undefined, () => owner.room.onStall(error));
  owners.enterWith(undefined);
  // Stopping skips the code that closes Node's async scopes, and Node aborts on finding one open. Its handling of an
  // uncaught exception is the one way to close them all.
  surviveUncaught();
  (process as unknown as { _fatalException(error: Error): void })._fatalException(error);
  return true;
}

function stalled(timeoutMs: number): BatonError {
  return new BatonError(
    'game-stalled',
    `Game code ran for ${timeoutMs} ms without returning. Look for an endless loop.`,
  );
}
