import { setTimeout as sleep } from 'node:timers/promises';
import { expectNothingLost, expectProgress } from '@baton-internal/webrtc-kit/testing';
import { expect, test } from 'vitest';
import { startDelayLine } from './delay-line.ts';
import { SERVER_ADDRESS } from './internet.ts';
import { own, play, startWorld, WEBRTC_TYPES } from './world.ts';

const ONE_WAY_MS = 50;
const LOSS_PERCENT = 5;
const MEASURED_MS = 40_000;

/** For each millisecond from `from` to `to`: how long ago the host made the newest tick that the client then held. */
function frameAges(hostTicks, clientTicks, from, to) {
  const madeAt = new Map(hostTicks.map(({ tick, at }) => [tick, at]));
  const ages = [];
  for (let now = from, held = 0; now < to; now++) {
    while (clientTicks[held + 1]?.at <= now) held++;
    const made = madeAt.get(clientTicks[held].tick);
    // A host that runs two ticks in one step reports only the second.
    if (made !== undefined) ages.push(now - made);
  }
  expect(ages.length).toBeGreaterThan((to - from) * 0.95);
  return ages.sort((a, b) => a - b);
}

test.for(WEBRTC_TYPES)('under loss, frames are fresher on the unreliable channel of %s', async (type) => {
  const { configs, turn, addComputer } = await startWorld();
  const [host, client] = [await addComputer(), await addComputer()];
  // The client's only route is through the TURN server, by way of the delay.
  const line = await own(startDelayLine(SERVER_ADDRESS, turn.port, ONE_WAY_MS));
  const slowTurn = { ...turn.iceServer, urls: `turn:${SERVER_ADDRESS}:${line.port}` };
  const farAway = { iceServers: [slowTurn], iceTransportPolicy: 'relay' };

  async function measure(reliableOnly) {
    const config = { ...configs[type], roomId: `reliable only: ${reliableOnly}` };
    client.machine.unblock();
    for (const { page } of [host, client]) await page.reload();
    expect(await play(host.page, config, { reliableOnly })).toBeUndefined();
    expect(await play(client.page, { ...config, ...farAway }, { reliableOnly })).toBeUndefined();
    await expectProgress([client.page]);

    client.machine.loseUdp(LOSS_PERCENT);
    const from = Date.now();
    await sleep(MEASURED_MS);
    await expectNothingLost([host.page, client.page]);
    const [hostTicks, clientTicks] = await Promise.all(
      [host, client].map(({ page }) => page.evaluate(() => player.ticks)),
    );
    const ages = frameAges(hostTicks, clientTicks, from, from + MEASURED_MS);
    const { rttMs, loss } = await client.page.evaluate(() => player.runtime.getStats());
    return { p50: ages[ages.length >> 1], p99: ages[Math.floor(ages.length * 0.99)], rttMs, loss };
  }

  const [unreliable, reliable] = [await measure(false), await measure(true)];
  const ratio = unreliable.p99 / reliable.p99;
  console.log(type, { unreliable, reliable, ratio });
  expect(ratio).toBeLessThanOrEqual(0.6);
});
