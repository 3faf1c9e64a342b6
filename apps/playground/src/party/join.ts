import { GameRuntime, type RuntimeOf, sessionResumeToken } from '@batonkit/core';
import { readInvite } from '../online/invite.ts';
import { findTransport, isAvailable, openTransport } from '../online/transports.ts';
import { flock } from './rules.ts';

export type PartyRuntime = RuntimeOf<typeof flock>;

interface PartyOptions {
  params?: { questions?: number };
  metadata?: { name: string };
}

/** The address that a phone opens. */
export function phoneUrl(room: string): string {
  return new URL(`?${new URLSearchParams({ party: room })}`, location.href).href;
}

/** The TV hosts and only watches. The phones play and never host, so none of them is sent the others' answers. */
export async function joinParty(room: string, role: 'tv' | 'phone', options: PartyOptions): Promise<PartyRuntime> {
  const query = new URLSearchParams({
    room: `flock-${room}`,
    transport: isAvailable(findTransport('ws')) ? 'ws' : 'loopback',
  });
  return new GameRuntime(flock, await openTransport(readInvite(query)), {
    ...options,
    isHost: role === 'tv',
    canHost: role === 'tv',
    spectator: role === 'tv',
    // With a resume token, the match is also kept in sessionStorage, which is how the TV outlives a reload.
    resumeToken: sessionResumeToken(`baton-playground:flock:${room}:${role}`),
    reconnectGraceMs: 120_000,
  });
}
