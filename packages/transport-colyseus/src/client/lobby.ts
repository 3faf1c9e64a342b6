import { resolveToken } from '@baton-internal/client-kit';
import type { RoomListing } from '@baton-internal/server-kit';
import { LOBBY_CODE } from '../protocol.ts';
import { Stream } from '../stream.ts';
import { type LobbyOptions, parseLobbyOptions, type QuickMatchOptions } from './config.ts';
import { Line } from './line.ts';
import { enterRoom, joinByCode } from './matchmaking.ts';
import { type ColyseusRoom, createClient } from './sdk.ts';

/** The public rooms of every process: those with space first, then the fullest first, and at most 200. */
export function listRooms(options: LobbyOptions): Promise<RoomListing[]> {
  return askLobby('list', options);
}

/**
 * The id of the fullest public room that has space and matches `metadata`, or else of a new one. The server keeps a
 * place there for ten seconds: pass the id as a transport's `roomId`.
 */
export function quickMatch(options: QuickMatchOptions): Promise<string> {
  return askLobby('match', options);
}

/** The lobby is one more room of the same name, so it needs no route of its own and passes the same admission. */
async function askLobby<Answer>(ask: 'list' | 'match', given: LobbyOptions): Promise<Answer> {
  const options = parseLobbyOptions(given);
  const { url, metadata, maxPlayers, connectTimeoutMs } = options;
  const open = async () => {
    const token = await resolveToken(options.token);
    return joinByCode(await createClient(url, token), options, LOBBY_CODE, { ask, token, metadata, maxPlayers });
  };
  return enterRoom(open, (room) => readAnswer<Answer>(room), { timeoutMs: connectTimeoutMs });
}

function readAnswer<Answer>(room: ColyseusRoom): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const line = new Line(room, new Stream(), {
      onNotice(notice) {
        if (notice.type !== 'answer') return;
        void line.close();
        resolve(notice.value as Answer);
      },
      onEnd: reject,
    });
  });
}
