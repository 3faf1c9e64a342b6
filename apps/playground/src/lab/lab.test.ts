import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { cardsGame } from '../games/cards/index.ts';
import { Lab } from './lab.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

async function openLab() {
  const lab = new Lab(cardsGame, { roundTripMs: 80, jitterMs: 0, lossPercent: 0 }, () => {});
  onTestFinished(() => lab.destroy());
  await vi.advanceTimersByTimeAsync(3000);
  expect(lab.isWhole).toBe(true);
  return lab;
}

test('the caption says who took over from a host that was cut off', async () => {
  const lab = await openLab();
  lab.break(lab.replaceableHost, 'cut');
  await vi.advanceTimersByTimeAsync(5000);
  expect(lab.caption).toMatch(/^Robin was cut off\. \w+ took over/);
});

test('a later takeover is not put down to a cut that was healed in time', async () => {
  const lab = await openLab();
  const host = lab.replaceableHost;
  lab.break(host, 'cut');
  lab.repair(host);
  await vi.advanceTimersByTimeAsync(5000);
  lab.split();
  await vi.advanceTimersByTimeAsync(5000);

  expect(lab.peers.filter(({ runtime }) => runtime.isHost())).toHaveLength(2);
  expect(lab.caption).toMatch(/^The room is split/);
});
