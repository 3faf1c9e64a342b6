import { launchBrowser } from '@baton-internal/test-kit';
import { createRoomCode } from '@batonkit/core';
import { onTestFinished } from 'vitest';
import {
  eventually,
  expectMoveSeen,
  expectOneMatch,
  expectSameWorld,
  factsOf,
  playerIdOf,
  playUntilScored,
  scoresOf,
  test,
  usePlayground,
} from './harness.ts';

const playground = usePlayground();
const NETWORK_TRANSPORTS = ['ws', 'colyseus', 'trystero', 'peerjs'];

test.each(['loopback', ...NETWORK_TRANSPORTS])('%s: the host closes its page, and the others play on', async (type) => {
  const path = `?transport=${type}&room=${createRoomCode()}`;
  const host = await playground.join(path);
  const others = await Promise.all(
    [1, 2].map(() => playground.join(path, type === 'loopback' ? { beside: host } : {})),
  );
  await eventually(() => factsOf(host)).toBe('playing host 3');
  await expectOneMatch([host, ...others]);
  await playUntilScored(others);
  const scores = await expectSameWorld([host, ...others]);

  await host.close();
  await expectOneMatch(others);
  for (const page of others) await eventually(() => scoresOf(page)).toEqual(scores);
  await expectMoveSeen(others[0], others[1]);
  await expectMoveSeen(others[1], others[0]);
});

test.each(NETWORK_TRANSPORTS)("%s: the host's browser is frozen, wakes, and is killed", async (type) => {
  const path = `?transport=${type}&room=${createRoomCode()}`;
  const doomed = await launchBrowser();
  onTestFinished(() => doomed.close());
  const host = await playground.join(path, { in: doomed });
  const hostId = await playerIdOf(host);
  const others = await Promise.all([playground.join(path), playground.join(path)]);
  await eventually(() => factsOf(host)).toBe('playing host 3');

  doomed.freeze();
  await expectOneMatch(others);
  await expectMoveSeen(others[0], others[1]);

  doomed.thaw();
  await eventually(() => factsOf(host)).toBe('playing client 3');
  await expectOneMatch([host, ...others]);
  for (const page of others) await page.evaluate((id) => runtime.isHost() && runtime.transferHost(id), hostId);
  await eventually(() => factsOf(host)).toBe('playing host 3');
  const scores = await expectSameWorld([host, ...others]);

  doomed.kill();
  await expectOneMatch(others);
  for (const page of others) await eventually(() => scoresOf(page)).toEqual(scores);
  await expectMoveSeen(others[1], others[0]);
});
