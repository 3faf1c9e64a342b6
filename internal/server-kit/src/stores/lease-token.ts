import { createHash, randomBytes } from 'node:crypto';
import { readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { BatonError } from '@batonkit/core';

let machine: string | undefined;

/** The same for processes that can see each other's ids. Containers that share a host name have other namespaces. */
function machineId(): string {
  try {
    machine ??= createHash('sha256')
      .update(hostname() + (process.platform === 'linux' ? readlinkSync('/proc/self/ns/pid') : ''))
      .digest('hex')
      .slice(0, 16);
  } catch {
    machine = randomBytes(8).toString('hex');
  }
  return machine;
}

/** Names one holding of a lease: the machine, the process, and a part that is never used again. */
export function newLeaseToken(): string {
  return `${machineId()}-${process.pid}-${randomBytes(8).toString('hex')}`;
}

/** Whether the holder was a process of this machine that has ended, so that a restart need not wait out its leases. */
export function isHolderDead(token: string): boolean {
  const [holderMachine, pid] = token.split('-');
  if (holderMachine !== machineId()) return false;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/** What a write rejects with once its lease has been taken. */
export function leaseLost(): BatonError {
  return new BatonError('room-elsewhere', 'Another process has taken this room over, so this one may not store it.');
}

/** The leases that one store holds. Two servers that share the store object exclude each other here. */
export class HeldLeases<Lease> {
  readonly #held = new Map<string, Lease | undefined>();

  /** The room's lease, even if it has since been taken away: a write must then fail, and not go unfenced. */
  get(roomId: string): Lease | undefined {
    return this.#held.get(roomId);
  }

  /** Keeps the lease that `take` gives, and says whether it gave one. */
  async acquire(roomId: string, take: () => Promise<Lease | undefined>): Promise<boolean> {
    if (this.#held.has(roomId)) return false;
    this.#held.set(roomId, undefined);
    let lease: Lease | undefined;
    try {
      lease = await take();
      return lease !== undefined;
    } finally {
      if (lease) this.#held.set(roomId, lease);
      else this.#held.delete(roomId);
    }
  }

  /** Forgets the lease even if `giveUp` fails, since it then lapses by itself. */
  async release(roomId: string, giveUp: (lease: Lease) => Promise<unknown>): Promise<void> {
    const lease = this.#held.get(roomId);
    if (!lease) return;
    try {
      await giveUp(lease);
    } finally {
      this.#held.delete(roomId);
    }
  }
}
