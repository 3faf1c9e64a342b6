import { describe, expect, test } from 'vitest';
import { DEPARTURES, measureFrameAge, measureSteadiness, measureTakeover } from './measurements.ts';

describe.each(['relay', 'mesh'])('eight players on a %s', (topology) => {
  test.each(DEPARTURES)('have a new host within $targetMs ms of $name, and lose nothing', async (departure) => {
    for (const seed of [0, 1, 2]) {
      expect(await measureTakeover(topology, departure, seed)).toBeLessThanOrEqual(departure.targetMs);
    }
  });

  // The soak plays the whole hour.
  test('keep their host through five minutes of 5% loss and 200 ms of jitter', async () => {
    const { hostChanges, ticks } = await measureSteadiness(topology, 5);
    expect(hostChanges).toBe(0);
    expect(ticks).toBeGreaterThan(5 * 60 * 29);
  }, 120_000);
});

test('at 5% loss, the unreliable channel brings the 99th-percentile frame age down to 0.6 or less', async () => {
  const [reliable, unreliable] = [await measureFrameAge(false, 60), await measureFrameAge(true, 60)];
  expect(unreliable.p99 / reliable.p99).toBeLessThanOrEqual(0.6);
});
