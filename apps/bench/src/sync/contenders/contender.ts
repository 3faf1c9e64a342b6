import type { Workload } from '../workloads/workload.ts';

/** One host and one client that follows it. */
export interface Session {
  /** Runs one tick on the host and encodes it. Returns the bytes sent to the client. */
  host(): number;
  /** Has the client take in what was sent. */
  client(): void;
  /** The bytes that bring a new client up to date. */
  snapshotBytes(): number | Promise<number>;
  /** Throws unless the client equals the host. */
  verify(): void;
  close?(): void;
}

/** A variant of a workload. */
export interface Variant {
  scale: number;
  /** With no declared precision. */
  exact: boolean;
}

/** A way to keep a client equal to a host. */
export type Contender = (workload: Workload, variant: Variant) => Session | Promise<Session>;

/** Throws unless the two have the same keys and values, with fractions no further than `tolerance` apart. */
export function assertSame(client: unknown, host: unknown, tolerance: number, path = 'state'): void {
  if (typeof host === 'object' && host && typeof client === 'object' && client) {
    const keys = Object.keys(host);
    if (`${Object.keys(client)}` !== `${keys}`) throw new Error(`The client has other keys than the host at ${path}.`);
    for (const key of keys) assertSame(Reflect.get(client, key), Reflect.get(host, key), tolerance, `${path}.${key}`);
  } else if (client !== host && !(typeof host === 'number' && Math.abs((client as number) - host) <= tolerance)) {
    throw new Error(`The client has ${client} at ${path}, and the host ${host}.`);
  }
}
