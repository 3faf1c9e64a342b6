/** The CPU time that this process has used, in microseconds. Unlike wall time, other processes do not add to it. */
export function cpuMicros(): number {
  const { user, system } = process.cpuUsage();
  return user + system;
}

/** The middle one of `values`. */
export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The mean cost of one round of work. */
export interface Cost {
  hostMicros: number;
  clientMicros: number;
}

/** Runs `host` and `client` in turn for about `budgetMs` of CPU, and gives each one's mean cost. */
export function measure(host: () => unknown, client: () => unknown, budgetMs: number): Cost {
  let hostMicros = 0;
  let clientMicros = 0;
  let rounds = 0;
  for (const end = cpuMicros() + budgetMs * 1000; ; ) {
    // Two readings in a row give the cost of a reading, which is taken off.
    const idle = cpuMicros();
    const start = cpuMicros();
    host();
    const middle = cpuMicros();
    client();
    const stop = cpuMicros();
    hostMicros += middle - start - (start - idle);
    clientMicros += stop - middle - (start - idle);
    rounds++;
    if (stop > end) return { hostMicros: hostMicros / rounds, clientMicros: clientMicros / rounds };
  }
}

/** The medians of several costs. */
export function medianCost(costs: readonly Cost[]): Cost {
  return {
    hostMicros: median(costs.map((cost) => cost.hostMicros)),
    clientMicros: median(costs.map((cost) => cost.clientMicros)),
  };
}

/** Measures several things by turns, so that a busy spell on the machine falls on all of them. */
export function measureByTurns(rounds: number, ...measures: (() => Cost)[]): Cost[] {
  const costs = Array.from({ length: rounds }, () => measures.map((once) => once()));
  return measures.map((_, i) => medianCost(costs.map((round) => round[i])));
}

/** The bytes that live objects take. The process needs `--expose-gc`. */
export function heapBytes(): number {
  if (!globalThis.gc) throw new Error('Run Node with --expose-gc.');
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
