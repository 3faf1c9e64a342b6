/** Where Colyseus's versions differ, and the few places where a room must reach past their public API. */
import type { RequestHeaders } from '@baton-internal/server-kit';
import { type Client, matchMaker, type Room } from '@colyseus/core';
import { MESSAGE_TYPE } from '../protocol.ts';

/** The request that opened a client's socket. */
export interface Upgrade {
  readonly headers: RequestHeaders;
  readonly token: string | undefined;
  /** The socket's own peer, which no header can change. */
  readonly socketAddress: string | undefined;
}

/** `client.ref`. Every transport's emits `close`; the rest is there with `@colyseus/ws-transport`. */
export interface Socket {
  readonly bufferedAmount?: number;
  readonly _socket?: { readonly remoteAddress?: string };
  prependOnceListener(event: 'close', listener: (code: number) => void): void;
  emit(event: 'close', code: number): void;
  terminate?(): void;
  pause?(): void;
  resume?(): void;
}

interface JoinContext {
  headers?: Headers | RequestHeaders;
  token?: string;
  ip?: string | string[];
}

interface RoomInsides {
  _onJoin(client: Client, context?: JoinContext, ...rest: unknown[]): Promise<void>;
  /** Only in 0.16. */
  listing?: { code?: string; toJSON?(): object };
  /** Only in 0.18, which filters by metadata. */
  _listing: { metadata?: object };
}

/** A client's socket. */
export function socketOf(client: Client): Socket {
  return client.ref as unknown as Socket;
}

/** 0.18 has a method of its own for bytes. In 0.16 the one handler also gets whatever is sent with `send`. */
export function onBytes(room: Room, handler: (client: Client, message: unknown) => void): void {
  if (typeof room.onMessageBytes === 'function') room.onMessageBytes(MESSAGE_TYPE, handler);
  else room.onMessage(MESSAGE_TYPE, handler);
}

/**
 * Records each client's request. Colyseus shows it only to `onAuth`, which is left free for subclasses: admission must
 * not depend on their calling `super` there.
 */
export function recordUpgrades(room: Room): WeakMap<Client, Upgrade> {
  const upgrades = new WeakMap<Client, Upgrade>();
  const insides = room as unknown as RoomInsides;
  const join = insides._onJoin.bind(room);
  insides._onJoin = (client, context, ...rest) => {
    const { headers = {}, token, ip } = context ?? {};
    upgrades.set(client, {
      headers: headers instanceof Headers ? Object.fromEntries(headers as unknown as Iterable<string[]>) : headers,
      token,
      // Colyseus's `ip` believes any X-Forwarded-For, so it is the last resort.
      socketAddress: socketOf(client)._socket?.remoteAddress ?? ip?.toString(),
    });
    return join(client, context, ...rest);
  };
  return upgrades;
}

/** Does what `.filterBy(['code'])` would have, for a room type that was registered without it. It affects only this process. */
export function filterByCode(room: Room, code: string): void {
  const handler = matchMaker.getHandler(room.roomName);
  const insides = room as unknown as RoomInsides;
  if (!handler.filterOptions.includes('code' as never)) handler.filterBy([...handler.filterOptions, 'code' as never]);
  // Other rooms may have been listed, without their code, before the filter was there.
  if (insides.listing) insides.listing.code = code;
  else insides._listing.metadata = { ...insides._listing.metadata, code };
}

/** 0.16 sends a room's whole listing to whoever is matched to it, and a join with no code matches any room. */
export function hideCodeFromClients(room: Room): void {
  const { listing } = room as unknown as RoomInsides;
  if (!listing || listing.toJSON) return;
  listing.toJSON = () => ({ ...listing, code: undefined, toJSON: undefined });
}

/** A listing's code, wherever its version keeps it. */
export function codeOf(listing: object): unknown {
  const { code, metadata } = listing as { code?: unknown; metadata?: { code?: unknown } };
  return code ?? metadata?.code;
}

/**
 * Takes a room out of matchmaking. 0.16 can forget a dead process and keep its listings, and then matches players
 * to them for ever.
 */
export async function unlist(roomId: string): Promise<void> {
  const listing = (await matchMaker.getRoomById(roomId)) as { remove?(): unknown } | undefined;
  // In 0.16 a listing removes itself.
  if (listing) await (listing.remove ? listing.remove() : matchMaker.driver.remove(roomId));
}

/** The names that rooms are defined under. 0.16 does not tell. */
export function definedNames(): string[] {
  return Object.keys({ ...matchMaker }.getAllHandlers?.() ?? {});
}

/** The class that is defined under a name, if one is. */
export function classNamed(roomName: string): object | undefined {
  try {
    return matchMaker.getHandler(roomName).klass;
  } catch {
    return undefined;
  }
}

/**
 * Makes a cluster choose other processes for new rooms, by overstating this one's count. Colyseus's own way locks the
 * rooms too, so nobody could reconnect. Undo it before a shutdown, which in 0.16 waits for that count to reach 0.
 */
export function divertNewRooms(): () => void {
  const { stats } = matchMaker;
  let extra = 1_000_000;
  stats.local.roomCount += extra;
  Promise.resolve(matchMaker.presence && stats.persist(true)).catch(() => {});
  return () => {
    stats.local.roomCount -= extra;
    extra = 0;
  };
}
