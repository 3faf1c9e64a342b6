import { describe, expect, it } from 'vitest';
import { findLostInputs } from './input-sweep.ts';
import {
  measureCrash,
  measureCrossfire,
  measureHostLead,
  measurePhantoms,
  measureSound,
  measureStops,
} from './measure-prediction.ts';
import { measureBullets, measureHealth, measurePositions, measureSpin } from './measure-smoothing.ts';
import { FRAME_MS, ROUGH } from './stage.ts';

it.each([0, 1, 2, 3])('every press takes effect, under ten combinations of rates and options (%i)', async (batch) => {
  for (let seed = batch * 10 + 1; seed <= batch * 10 + 10; seed++) expect(await findLostInputs(seed)).toEqual([]);
});

describe.each(['relay', 'mesh'])('on a rough %s', (topology) => {
  const network = { ...ROUGH, topology, seed: 1 };

  it('smoothing.predicted draws no remote player past their stop, and own input as soon', async () => {
    const [all, own] = [await measureStops(network, false), await measureStops(network, true)];
    expect(all.pastPx).toBeGreaterThan(20);
    expect(own.pastPx).toBeLessThanOrEqual(2);
    expect(own.responseMs).toBeLessThanOrEqual(all.responseMs);
  });

  it.each([
    [{}, {}],
    [{ sendRate: 20, ownOnly: true }, { hostInputDelayTicks: 'auto' }],
    [{ tickRate: 30 }, { hostTimeoutMs: 1500, inputDelayTicks: 2 }],
  ])('a silent crash neither stops nor rewinds a player, and their shots count (%j, %j)', async (game, options) => {
    const { standsMs, slidesPx, shotsLost, shotsOffPx } = await measureCrash(network, game, options);
    expect(standsMs).toBeLessThanOrEqual(250);
    expect(slidesPx).toBeLessThanOrEqual(10);
    expect(shotsLost).toBe(0);
    expect(shotsOffPx).toBeLessThan(1);
  });

  it('context.id() keeps bullets apart that a counter swaps', async () => {
    expect(await measureCrossfire(network, true)).toBeGreaterThan(100);
    expect(await measureCrossfire(network, false)).toBe(0);
  });

  it('own shots are heard at once, and once', async () => {
    const { lateMs, timesHeard } = await measureSound(network, true);
    expect(lateMs).toBeLessThanOrEqual(FRAME_MS);
    expect(timesHeard).toBe(1);
  });

  it("bullets neither hang nor vanish more than a frame's flight short, with spawns: 'drawn'", async () => {
    const { hangsMs, shortPx } = await measureBullets(network, 'drawn');
    expect(hangsMs).toBe(0);
    expect(shortPx).toBeLessThanOrEqual(31);
  });

  it.each([false, true])('a step is never taken for a speed (predict: %s)', async (predict) => {
    const { lowest, highest } = await measureHealth(network, predict);
    expect([Math.floor(lowest + 1e-9), Math.ceil(highest - 1e-9)]).toEqual([10, 100]);
  });

  it('quaternions keep their length, and nothing turns backwards', async () => {
    const { lengthError, backwardsDegrees } = await measureSpin(network);
    expect(lengthError).toBeLessThan(1e-9);
    expect(backwardsDegrees).toBeLessThan(0.5);
  });

  it('a typed array is smoothed, at the bytes of a plain one', async () => {
    const [typed, plain] = [await measurePositions(network, true), await measurePositions(network, false)];
    expect(typed.stillShare).toBeLessThan(0.05);
    expect(typed.bytesPerSecond / plain.bytesPerSecond).toBeLessThan(1.05);
  });

  it('no random spawn is drawn that the host did not make', async () => {
    expect(await measurePhantoms(network)).toBe(0);
  });

  it.each([true, false])("hostInputDelayTicks: 'auto' levels the host with a guest (predict: %s)", async (predict) => {
    expect(await measureHostLead(network, 0, predict)).toBeGreaterThan(3);
    expect(Math.abs(await measureHostLead(network, 'auto', predict))).toBeLessThan(1);
  });
});
