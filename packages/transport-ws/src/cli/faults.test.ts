import { join as joinPath } from 'node:path';
import { freePort, requireProgram, startRedis } from '@baton-internal/test-kit';
import { describe, expect, onTestFinished, test } from 'vitest';
import { cliProject } from '../test-support/cli.ts';
import { dialAndJoin, eventually } from '../test-support/peers.ts';
import { play } from '../test-support/players.ts';
import { game } from '../test-support/risky-game.ts';

const { start, file } = await cliProject();
const config = joinPath(import.meta.dirname, '../test-support/risky-game.ts');
const [hasRedis, bun, deno] = await Promise.all(['redis-server', 'bun', 'deno'].map(requireProgram));
const enter = (url, roomId, options) => play(url, { roomId }, options, game);
const setAside = { code: 'room-set-aside' };

const runtimes = [
  { name: 'Node', command: [process.execPath], faults: ['loop', 'loopInTick', 'loopInTimer', 'throwInTimer'] },
  { name: 'Bun', command: [bun], faults: ['loopInTick', 'throwInTimer'] },
  { name: 'Deno', command: [deno, 'run', '-A', '--no-lock'], faults: ['loopInTick'] },
].filter(({ command }) => command[0]);

test.each(runtimes)(
  'on $name, a room whose code loops or throws is set aside, and the others play on through a restart',
  { timeout: 90_000 },
  async ({ name, command, faults }) => {
    const args = ['--config', config, '--store', name, '--port', `${await freePort()}`];
    const env = { DENO_DIR: 'deno', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
    const cli = await start(args, env, command);
    const bystander = await enter(cli.url, 'bystander');
    let total = 0;
    for (const fault of faults) {
      const { runtime, errors } = await enter(cli.url, fault);
      runtime.submitAction(fault);
      await eventually(() => expect([runtime.getStatus(), errors], cli.stderr).toEqual(['closed', [setAside.code]]));
      expect(await bystander.score()).toEqual({ ok: true, value: ++total });
    }
    await expect(enter(cli.url, 'loopInSetup')).rejects.toMatchObject(setAside);
    const rooms = [...faults, 'loopInSetup'];
    expect(cli.logs('room set aside').map(({ roomId }) => roomId)).toEqual(rooms);
    if (name === 'Node')
      expect(cli.logs('room set aside')[0].err.stack.split('\n')[1]).toMatch(/spinForEver.*risky-game/);
    expect(await cli.metric('rooms_set_aside_total')).toBe(rooms.length);
    expect(await cli.stop('SIGTERM')).toBe(0);

    const successor = await start(args, env, command);
    for (const roomId of rooms) await expect(enter(cli.url, roomId)).rejects.toMatchObject(setAside);
    expect(await bystander.score()).toEqual({ ok: true, value: total + 1 });
    expect([successor.logs('room set aside'), bystander.errors]).toEqual([[], []]);
  },
);

test("an exception that is no room's ends the process, once its matches are stored", async () => {
  const args = ['--config', config, '--store', 'uncaught', '--port', `${await freePort()}`];
  const cli = await start(args);
  const player = await enter(cli.url, 'room');
  await player.score();
  await dialAndJoin(cli.url, { token: 'crash' });
  expect([await cli.exited, cli.logs('uncaught exception').length, cli.logs('room set aside')]).toEqual([1, 1, []]);
  await start(args);
  expect([await player.score(), player.errors]).toEqual([{ ok: true, value: 2 }, []]);
});

test('with --drain-ms it turns unready and plays on, until a second signal', async () => {
  const cli = await start(['--game', config, '--store', 'drained', '--port', '0', '--drain-ms', '600000']);
  const player = await enter(cli.url, 'room');
  cli.signal('SIGTERM');
  await eventually(async () => expect((await cli.get('/readyz')).status).toBe(503));
  expect([(await cli.get('/healthz')).status, (await player.score()).ok]).toEqual([200, true]);
  // One that comes too soon is taken for an echo of the first.
  await eventually(() => expect(cli.logs('draining').length > 1 || !cli.signal('SIGTERM')).toBe(true));
  expect([await cli.exited, cli.logs().at(-1).msg]).toEqual([0, 'stopped']);
});

describe.skipIf(!hasRedis)('with Redis', () => {
  test('an outage shows in readiness and metrics, and costs the open match nothing', async () => {
    const redis = await startRedis();
    const server = joinPath(import.meta.dirname, '../server.ts');
    const options = `{ store: redisStore({ url: '${redis.url}', timeoutMs: 1000 }), checkpointMs: 50 }`;
    const withStore = await file('outage.mjs', `import { redisStore } from '${server}'; export default ${options};`);
    const cli = await start(['--game', config, '--config', withStore, '--port', '0']);
    const player = await enter(cli.url, 'room');
    expect((await cli.get('/readyz')).status).toBe(200);
    await redis.close();
    expect((await player.score()).ok).toBe(true);
    await eventually(async () => expect(await cli.metric('failed_checkpoints_total')).toBeGreaterThan(0));
    expect([(await cli.get('/readyz')).status, (await cli.get('/healthz')).status]).toEqual([503, 200]);
    onTestFinished((await startRedis({ port: redis.port })).close);
    await eventually(async () => expect((await cli.get('/readyz')).status).toBe(200));
    expect([await player.score(), await cli.stop('SIGTERM')]).toEqual([{ ok: true, value: 2 }, 0]);
  });

  test('a process that wakes from a freeze neither confirms nor stores its old match', {
    timeout: 60_000,
  }, async () => {
    const redis = await startRedis();
    onTestFinished(redis.close);
    const args = ['--game', config, '--store', redis.url, '--port', '0', '--checkpoint-ms', '50'];
    const [frozen, successor] = await Promise.all([start(args), start(args)]);
    const patient = { hostTimeoutMs: 60_000 };
    const stayer = await play(frozen.url, { silenceTimeoutMs: 60_000 }, patient, game);
    await eventually(async () => expect(await frozen.metric('checkpoints_total')).toBeGreaterThan(0));
    frozen.signal('SIGSTOP');
    const unconfirmed = stayer.score();
    const mover = await enter(successor.url, 'room');
    expect(await mover.score()).toEqual({ ok: true, value: 1 });
    frozen.signal('SIGCONT');
    await eventually(async () => expect(await frozen.metric('lost_leases_total')).toBe(1));
    mover.runtime.destroy();
    await successor.stop('SIGTERM');
    expect([await unconfirmed, stayer.errors]).toEqual([
      { ok: true, value: 2 },
      expect.arrayContaining(['match-recovered']),
    ]);
  });
});
