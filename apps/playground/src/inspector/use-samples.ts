import { useEffect, useState } from 'react';
import type { AnyRuntime } from '../games/game.ts';

export interface Sample {
  rttMs: number;
  /** Bytes a second. */
  received: number;
  sent: number;
}

export const MAX_SAMPLES = 60;
const SAMPLE_EVERY_MS = 500;

/** The last half minute of a runtime's stats. Each new sample re-renders the caller. */
export function useSamples(runtime: AnyRuntime): readonly Sample[] {
  const [samples, setSamples] = useState<readonly Sample[]>([]);
  useEffect(() => {
    const read = () => ({ ...runtime.getStats(), atMs: performance.now() });
    let last = read();
    setSamples([]);
    const timer = setInterval(() => {
      const stats = read();
      const seconds = Math.max(stats.atMs - last.atMs, 1) / 1000;
      const sample = {
        rttMs: stats.rttMs,
        received: (stats.bytesReceived - last.bytesReceived) / seconds,
        sent: (stats.bytesSent - last.bytesSent) / seconds,
      };
      last = stats;
      setSamples((earlier) => [...earlier, sample].slice(-MAX_SAMPLES));
    }, SAMPLE_EVERY_MS);
    return () => clearInterval(timer);
  }, [runtime]);
  return samples;
}
