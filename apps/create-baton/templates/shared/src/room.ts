import { createRoomCode, GameRuntime, parseRoomCode, type RuntimeOf, sessionResumeToken } from '@batonkit/core';
import { game } from './game.ts';
import { openTransport } from './transport.ts';

export type Runtime = RuntimeOf<typeof game>;

/** The room in the page's address, or a new one. It goes into the address, so that a reload stays in it. */
function chooseRoom(): string {
  const address = new URL(location.href);
  let code = createRoomCode();
  try {
    code = parseRoomCode(address.searchParams.get('room') ?? code);
  } catch (error) {
    console.warn('Opening a new room instead.', error);
  }
  address.searchParams.set('room', code);
  history.replaceState(null, '', address);
  return code;
}

export const roomId = chooseRoom();

// While you develop on localhost, @batonkit/vite gives an address that a phone on your network can reach.
const site = document.querySelector<HTMLMetaElement>('meta[name=baton-network-url]')?.content ?? location.href;
export const inviteUrl = new URL(location.pathname + location.search, site).href;

/** Joins the room's match, or starts it. The resume token lets a reload come back as the same player. */
export function joinRoom(): Runtime {
  return new GameRuntime(game, openTransport(roomId), { resumeToken: sessionResumeToken(roomId) });
}
