import { setTimeout as sleep } from 'node:timers/promises';
import { expectNothingLost, expectProgress, playerReport } from '@baton-internal/webrtc-kit/testing';
import { expect, test } from 'vitest';
import { play, startWorld, WEBRTC_TYPES } from './world.ts';

const TARGET_MS = 2_000;
/** Past the adapter's connect timeout, and past the point where it gives up a silent link. */
const LONG_BLOCK_MS = 20_000;
const REDIAL_TARGET_MS = 6_000;

/** The longest that a player has gone without a confirmed move since `since`. */
function longestStall(since) {
  const times = [since, ...player.confirmedAt.filter((at) => at > since), Date.now()];
  return Math.max(...times.slice(1).map((at, index) => at - times[index]));
}

test.for(WEBRTC_TYPES)('a player whose UDP comes and goes moves between the relay and %s', async (type) => {
  const { configs, addComputer } = await startWorld();
  const both = [configs[type], configs.ws];
  const [host, friend, blocked] = [await addComputer(), await addComputer(), await addComputer()];
  const pages = [host.page, friend.page, blocked.page];
  let relayBytes = 0;
  blocked.page.on('websocket', (socket) => {
    if (!socket.url().startsWith(configs.ws.url)) return;
    for (const event of ['framesent', 'framereceived'])
      socket.on(event, ({ payload }) => (relayBytes += payload.length));
  });
  const relayBytesPerSecond = async (ms) => {
    const before = relayBytes;
    await sleep(ms);
    return Math.round(((relayBytes - before) * 1_000) / ms);
  };
  for (const { page } of [host, friend]) expect(await play(page, both)).toBeUndefined();
  const { id: hostId } = await playerReport(host.page);
  const pathToHost = async (page) => (await playerReport(page)).paths[hostId];
  const timeToMoveTo = async (transport, change) => {
    change();
    const changedAt = Date.now();
    await expect.poll(() => pathToHost(blocked.page)).toMatchObject({ transport, via: undefined });
    return Date.now() - changedAt;
  };
  await expect.poll(() => pathToHost(friend.page)).toMatchObject({ transport: type, route: 'direct' });

  blocked.machine.blockUdp();
  expect(await play(blocked.page, both)).toBeUndefined();
  await expectProgress([blocked.page]);
  const joinMs = await blocked.page.evaluate(() => player.confirmedAt[0] - player.startedAt);
  const relayInUse = await relayBytesPerSecond(LONG_BLOCK_MS);
  expect(await pathToHost(blocked.page)).toMatchObject({ transport: 'ws' });

  const upgradeMs = await timeToMoveTo(type, () => blocked.machine.unblock());
  await sleep(3_000);
  const relayIdle = await relayBytesPerSecond(5_000);

  const blockedAt = Date.now();
  const fallbackMs = await timeToMoveTo('ws', () => blocked.machine.blockUdp());
  await sleep(LONG_BLOCK_MS);
  const stallMs = await blocked.page.evaluate(longestStall, blockedAt);
  const redialMs = await timeToMoveTo(type, () => blocked.machine.unblock());

  await expectProgress(pages);
  await expectNothingLost(pages);
  console.log(type, { joinMs, upgradeMs, fallbackMs, stallMs, redialMs, relayInUse, relayIdle });
  for (const page of pages) expect((await playerReport(page)).hosts).toEqual([hostId]);
  for (const ms of [joinMs, fallbackMs, stallMs]) expect(ms).toBeLessThan(TARGET_MS);
  for (const ms of [upgradeMs, redialMs]) expect(ms).toBeLessThan(REDIAL_TARGET_MS);
  expect(relayIdle).toBeLessThan(relayInUse / 3);
});

test('a match moves from the relay to PeerJS, one player at a time', async () => {
  const { configs, addComputer } = await startWorld();
  const pages = [(await addComputer()).page, (await addComputer()).page, (await addComputer()).page];
  for (const page of pages) expect(await play(page, configs.ws)).toBeUndefined();
  const { id: hostId } = await playerReport(pages[0]);

  for (const page of [pages[1], pages[0], pages[2]]) {
    await page.evaluate((config) => networkPage.switchTo(config), configs.peerjs);
    await expectProgress(pages);
  }
  for (const page of pages) {
    await expect.poll(() => page.evaluate(() => networkPage.transport.getPeerIds())).toEqual([]);
  }
  await expectProgress(pages);
  await expectNothingLost(pages);
  for (const page of pages.slice(1)) {
    expect(await playerReport(page)).toMatchObject({ hosts: [hostId], paths: { [hostId]: { transport: 'peerjs' } } });
  }
});

test.for(WEBRTC_TYPES)('on %s alone, a player who cannot reach the host is carried by one who can', async (type) => {
  const { configs, addComputer } = await startWorld();
  const [host, friend, cutOff] = [await addComputer(), await addComputer(), await addComputer()];
  const pages = [host.page, friend.page, cutOff.page];
  cutOff.machine.blockAddress(host.machine.address);
  for (const page of pages) expect(await play(page, configs[type])).toBeUndefined();
  const [hostId, friendId] = [(await playerReport(host.page)).id, (await playerReport(friend.page)).id];
  const pathToHost = async () => (await playerReport(cutOff.page)).paths[hostId];
  await expectProgress(pages);
  expect(await pathToHost()).toMatchObject({ via: friendId });

  cutOff.machine.unblock();
  await expect.poll(pathToHost).toMatchObject({ via: undefined, route: 'direct' });
  await expectProgress(pages);
  await expectNothingLost(pages);
  for (const page of pages) expect((await playerReport(page)).hosts).toEqual([hostId]);
});
