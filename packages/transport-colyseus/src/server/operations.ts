/** What an operator's code does with a room class: reach its rooms, watch it, and drain it. */
import {
  createRoomHandles,
  type DrainOptions,
  emptyStats,
  type HostingStats,
  type RoomSource,
  refusal,
  type ServerRooms,
  unstoredError,
  Waker,
  waitForMatches,
} from '@baton-internal/server-kit';
import { BatonError } from '@batonkit/core';
import { matchMaker } from '@colyseus/core';
import { classNamed, definedNames, divertNewRooms } from './compat.ts';
import { contextOf, findContext, type RoomContext } from './context.ts';
import { CalledRoom } from './server-calls.ts';

/** The load of one room class in this process, and its totals since the process started. */
export interface RoomClassStats extends HostingStats {
  rooms: number;
  connections: number;
  /** How many times each error code has been sent to a client. */
  refusals: Record<string, number>;
}

/** The rooms of a class, on whichever processes they run. */
export function roomsOf(roomClass: object): ServerRooms {
  const context = contextOf(roomClass);
  const find: RoomSource['find'] = (code) => context.hosted.get(`${nameOf(roomClass, context)}/${code}`)?.();
  const open: RoomSource['open'] = async (code, opening, settings) => {
    const running = opening.must === 'exist' && find(code);
    if (running) return running;
    const room = new CalledRoom(nameOf(roomClass, context), code);
    await room.call({ opening, settings });
    return find(code) ?? room;
  };
  return createRoomHandles(context.hosting && { find, open }, context.admission.logger);
}

/** Opens a class's stored rooms when their deadlines or effects are due, for as long as the process serves. */
export function startWaking(context: RoomContext): void {
  if (!context.hosting) return;
  const waker = new Waker(context.hosting, async (storeId) => {
    if (context.isDraining) waker.stop();
    if (context.isDraining || matchMaker.state !== matchMaker.MatchMakerState.READY) throw refusal('server-draining');
    // Both the name and the code may hold slashes, and other classes may share the store.
    for (let slash = storeId.indexOf('/'); slash > 0; slash = storeId.indexOf('/', slash + 1)) {
      const roomName = storeId.slice(0, slash);
      if (findContext(classNamed(roomName)) !== context) continue;
      return new CalledRoom(roomName, storeId.slice(slash + 1)).call({
        opening: { must: 'exist', isWake: true },
        settings: {},
      });
    }
  });
}

/** The figures as they stand. */
export function statsOf({ openRooms, connections, refusals, hosting }: RoomContext): RoomClassStats {
  return { rooms: openRooms, connections, refusals: { ...refusals }, ...(hosting?.getStats() ?? emptyStats()) };
}

/** Whether this process should be sent new players. */
export async function isReady({ isDraining, hosting }: RoomContext): Promise<boolean> {
  const isServing = !isDraining && matchMaker.state === matchMaker.MatchMakerState.READY;
  return isServing && ((await hosting?.isStoreReady()) ?? true);
}

/** Opens no more of a class's rooms in this process, waits for their matches to end, then closes the rest. */
export async function drain(context: RoomContext, options: DrainOptions | undefined): Promise<void> {
  const ended = waitForMatches(() => ![...context.activeRooms].some((room) => room.isBusy), options);
  context.isDraining = true;
  context.stopDiverting ??= divertNewRooms();
  await ended;
  const outcomes = await Promise.all([...context.activeRooms].map((room) => room.evict()));
  context.stopDiverting();
  const failures = outcomes.filter((isStored) => !isStored).length;
  if (failures > 0) throw unstoredError(failures);
}

/** The name that a class was given to `server.define` under. */
function nameOf(roomClass: object, context: RoomContext): string {
  if (context.roomName !== undefined) return context.roomName;
  const names = [...new Set([...definedNames(), ...context.seenNames, 'baton'])];
  const exact = names.filter((name) => classNamed(name) === roomClass);
  const found = exact.length > 0 ? exact : names.filter((name) => findContext(classNamed(name)) === context);
  if (found.length === 1) return found[0];
  const advice = 'Define it once with server.define before using "rooms", or give createRoomClass its "roomName".';
  throw new BatonError('invalid-config', `Could not tell which name this room class has. ${advice}`);
}
