import { randomUUID } from 'node:crypto';
import { readdir, rename, rm, rmdir, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { hasCode, makeFolder, replaceFile, unlessMissing } from './files.ts';
import { isHolderDead, leaseLost, newLeaseToken } from './lease-token.ts';
import { LEASE_MS } from './store.ts';

/** Ends the name of a lease that was taken from a holder who may yet wake up. */
const CONTESTED = '-contested';
/** What such a lease becomes when it is released, so that the earlier holder can still tell that it was replaced. */
const RELEASED = 'released';

/**
 * One room's lease in a file store. The room has a folder, and in that is one more, named after the holder, whose
 * modification time is the last renewal.
 *
 * Taking a lease over renames the inner folder, which only one rival can do. That is also the fence: a holder drafts
 * each record inside its folder and renames it into place, which fails once the folder has another name.
 */
export class FileLease {
  readonly #room: string;
  readonly #name: string;
  readonly #path: string;

  private constructor(room: string, isContested: boolean) {
    this.#room = room;
    this.#name = newLeaseToken() + (isContested ? CONTESTED : '');
    this.#path = join(room, this.#name);
  }

  /** Takes the lease whose outer folder is `room`, unless another holds it. */
  static async take(room: string): Promise<FileLease | undefined> {
    const [holder] = (await unlessMissing(readdir(room))) ?? [];
    if (holder === undefined) {
      const lease = new FileLease(room, false);
      return (await lease.#create()) ? lease : undefined;
    }
    const held = join(room, holder);
    const isDead = isHolderDead(holder);
    const renewedAt = (await unlessMissing(stat(held)))?.mtimeMs ?? Infinity;
    if (holder !== RELEASED && !isDead && Date.now() - renewedAt < LEASE_MS) return undefined;
    const lease = new FileLease(room, !isDead || holder.endsWith(CONTESTED));
    return unlessMissing(lease.#takeOver(held).then(() => lease));
  }

  /** False once another has had the lease. If the store was emptied meanwhile, the lease is made again. */
  async renew(): Promise<boolean> {
    if (await unlessMissing(touch(this.#path).then(() => true))) return true;
    // The second look is for when a renewal and a write both try to make it.
    return (await this.#create()) || (await unlessMissing(stat(this.#path))) !== undefined;
  }

  /** Replaces the record at `path`, or rejects if the lease is lost. */
  async write(path: string, bytes: Uint8Array): Promise<void> {
    if (await unlessMissing(replaceFile(path, bytes, this.#path).then(() => true))) return;
    if (!(await this.renew())) throw leaseLost();
    await replaceFile(path, bytes, this.#path);
  }

  /** Removes the record at `path`, or rejects if the lease is lost. */
  async remove(path: string): Promise<void> {
    const bin = join(this.#path, 'deleted');
    await unlessMissing(rename(path, bin));
    if (!(await this.renew())) throw leaseLost();
    await rm(bin, { force: true });
  }

  /** Gives the lease up, unless it is already another's. */
  async release(): Promise<void> {
    if (this.#name.endsWith(CONTESTED)) await unlessMissing(rename(this.#path, join(this.#room, RELEASED)));
    else {
      await rm(this.#path, { recursive: true, force: true });
      await this.#removeRoomIfEmpty();
    }
  }

  /** Moves both folders into place at once, which fails if the outer one is there and holds a lease. */
  async #create(): Promise<boolean> {
    const draft = `${this.#room}.${randomUUID()}`;
    try {
      await makeFolder(join(draft, this.#name));
      await this.#removeRoomIfEmpty();
      await rename(draft, this.#room);
      return true;
    } catch (error) {
      await rm(draft, { recursive: true, force: true });
      if (hasCode(error, 'ENOTEMPTY', 'EEXIST') || (process.platform === 'win32' && hasCode(error, 'EPERM')))
        return false;
      throw error;
    }
  }

  async #takeOver(held: string): Promise<void> {
    // Renewed first, or a third process would find the new name just as stale.
    await touch(held);
    await rename(held, this.#path);
    // A rename that the old holder has under way either ends before this, and so before the load, or finds no draft.
    for (const draft of await readdir(this.#path)) await rm(join(this.#path, draft), { force: true });
  }

  async #removeRoomIfEmpty(): Promise<void> {
    await rmdir(this.#room).catch(() => {});
  }
}

function touch(path: string): Promise<void> {
  return utimes(path, new Date(), new Date());
}
