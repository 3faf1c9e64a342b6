import type { RoomSettings } from '../lobby/types.ts';
import type { Hosting } from './hosting.ts';
import type { MatchKeeper } from './match-keeper.ts';
import type { StoredRoom } from './stored-room.ts';

/**
 * What becomes of the stored match when a room stops. The last two set the room aside: `save-aside` stores the match as
 * it is, and `mark-aside` only marks the last checkpoint, since the match in memory may be half changed.
 */
export type Ending = 'save' | 'delete' | 'keep' | 'save-aside' | 'mark-aside';

/** What `leaveInStore` needs of a room that has stopped. */
export interface StoppedRoom {
  readonly storeId: string;
  readonly settings: RoomSettings;
  readonly hosting: Hosting;
  readonly stored: StoredRoom | undefined;
  /** Undefined if the match never started. */
  readonly keeper: MatchKeeper | undefined;
}

/** Makes a room's last write. Rejects if the store does. */
export async function leaveInStore(ending: Ending, room: StoppedRoom): Promise<void> {
  const { storeId, settings, hosting, stored, keeper } = room;
  const mark = { setAsideIn: hosting.gameVersion, wakeAt: undefined };
  if (ending === 'delete') await stored?.delete();
  else if (ending === 'save') await keeper?.writeLast();
  else if (ending === 'save-aside') await keeper?.writeLast(mark);
  else if (ending === 'mark-aside') {
    const empty = { isFinal: false, settings, match: new Uint8Array() };
    await stored?.save({ ...((await stored.load()) ?? empty), ...mark });
  }
  // The record now holds the mark, so this process forgets its own, and any process can reinstate the room.
  if (stored && ending.endsWith('aside')) hosting.markSetAside(storeId, false);
}
