import { payload } from './payloads.ts';
import type { Probe } from './probe.ts';
import { type Cases, check, pause, type Trial } from './trial.ts';

/** How far into `connect` a `disconnect` comes. Undefined is in the same task. */
const INTERRUPTIONS_MS = [undefined, 0, 5, 40];

async function interruptConnect(trial: Trial, afterMs: number | undefined): Promise<Probe> {
  const probe = await trial.create();
  // An interrupted connect may resolve or reject, but not hang.
  const settled = probe.transport.connect().catch(() => {});
  if (afterMs !== undefined) await pause(afterMs);
  await trial.disconnect(probe);
  await trial.within(settled, 'an interrupted connect() to settle');
  return probe;
}

/** Connecting, disconnecting and subscribing. */
export const lifecycleCases: Cases = {
  async 'reports the statuses connected and closed'(trial) {
    const [a] = await trial.room(1);
    await trial.until(() => a.statuses.at(-1) === 'connected', 'the status "connected"');
    await trial.disconnect(a);
    await trial.until(() => a.statuses.at(-1) === 'closed', 'the status "closed"');
    check(
      a.statuses.every((status, index) => status !== a.statuses[index - 1]),
      `A status was reported twice running: ${a.statuses.join(', ')}.`,
    );
  },

  async 'disconnects before connect'(trial) {
    const probe = await trial.create();
    await trial.disconnect(probe);
    check(probe.transport.getPeerIds().length === 0, 'A transport that never connected lists peers.');
  },

  async 'disconnects during connect, and does not turn up in the room afterwards'(trial) {
    const [witness] = await trial.room(1);
    const interrupted = [];
    for (const afterMs of INTERRUPTIONS_MS) interrupted.push(await interruptConnect(trial, afterMs));
    await trial.quiet();
    await trial.meet([witness]);
    for (const { name, statuses } of interrupted) {
      check(statuses.at(-1) !== 'connected', `${name} connected after its disconnect().`);
    }
  },

  async 'disconnects twice, and is silent afterwards'(trial) {
    const [a, b] = await trial.room(2);
    await Promise.all([trial.disconnect(a), trial.disconnect(a)]);
    await trial.disconnect(a);
    trial.send(b, [payload(1)]);
    trial.send(a, [payload(2)]);
    await trial.quiet();
    await trial.until(() => a.transport.getPeerIds().length === 0, 'a closed transport to list no peers');
    check(b.messages.length === 0, 'A closed transport sent a message.');
  },

  async 'disconnects from inside a message handler'(trial) {
    const [a, b] = await trial.room(2);
    const closed = new Promise((resolve) => a.transport.onMessage(() => resolve(a.disconnect())));
    trial.send(b, [payload(1)]);
    await trial.within(closed, 'disconnect() inside a handler');
    await trial.meet([b]);
  },

  async 'stops calling a handler that has unsubscribed'(trial) {
    const a = await trial.create();
    const called: string[] = [];
    for (const event of ['onMessage', 'onPeerJoin', 'onPeerLeave', 'onStatus'] as const) {
      const unsubscribe = a.transport[event](() => called.push(event));
      unsubscribe();
      unsubscribe();
    }
    await trial.connect(a);
    const b = await trial.create();
    await trial.connect(b);
    await trial.meet([a, b]);
    await trial.expectTraffic([a, b]);
    await trial.disconnect(b);
    await trial.meet([a]);
    check(called.length === 0, `A handler given to ${called[0]} was called after it unsubscribed.`);
  },

  async 'answers pingRelay, if it has one'(trial) {
    const [{ transport }] = await trial.room(1);
    if (!transport.pingRelay) return;
    await trial.within(new Promise<void>((resolve) => transport.pingRelay?.(resolve)), 'the reply to pingRelay');
  },
};

/** Needs `createUnreachable`. */
export const unreachableCases: Cases = {
  async 'rejects connect with a coded error when the server is unreachable'(trial) {
    const transport = await trial.harness.createUnreachable?.(trial.roomId);
    check(transport !== undefined, 'createUnreachable returned no transport.');
    const probe = trial.watch(transport);
    const outcome = transport.connect().then(
      () => undefined,
      (error: { code?: unknown; message?: unknown } | undefined) => error ?? {},
    );
    const error = await trial.within(outcome, 'connect() to give up');
    check(error !== undefined, 'connect() resolved with no server to connect to.');
    check(typeof error.code === 'string' && !!error.message, 'connect() must reject with a BatonError.');
    check(!probe.statuses.includes('connected'), 'The status was "connected" with no server to connect to.');
  },
};

/** Needs `countOpenResources`. */
export const leakCases: Cases = {
  async 'leaves nothing running'(trial) {
    const count = async (): Promise<number> => (await trial.harness.countOpenResources?.()) ?? 0;
    // What earlier cases are still closing would raise the baseline and hide a leak.
    await trial.quiet();
    const baseline = await count();
    await trial.create();
    await trial.quiet();
    check((await count()) <= baseline, 'A transport opened something before connect().');
    await trial.expectTraffic(await trial.room(3));
    for (const afterMs of INTERRUPTIONS_MS) await interruptConnect(trial, afterMs);
    await trial.disconnectAll();
    await trial.until(async () => (await count()) <= baseline, `the open resources to fall back to ${baseline}`);
  },
};
