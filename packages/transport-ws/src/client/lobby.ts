import type { LobbyOptions, QuickMatchOptions } from '@baton-internal/client-kit';
import type { RoomListing } from '@baton-internal/server-kit';
import { checkConfig, LOBBY_OPTIONS } from './config.ts';
import { openLine } from './line.ts';

/** The server's public rooms: those with space first, then the fullest first, and at most 200. */
export function listRooms(options: LobbyOptions): Promise<RoomListing[]> {
  return ask('list', options);
}

/**
 * The id of the fullest public room that has space and matches `metadata`, or else of a new one. The server keeps a
 * place there for ten seconds: pass the id as a transport's `roomId`.
 */
export function quickMatch(options: QuickMatchOptions): Promise<string> {
  return ask('match', options);
}

/** The lobby answers over a WebSocket too, so it needs no CORS and no route, and passes the same admission. */
function ask<Answer>(type: 'list' | 'match', options: QuickMatchOptions): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const { urls, token, metadata, maxPlayers } = checkConfig(options, LOBBY_OPTIONS);
    const dial = (): void => {
      const line = openLine(
        urls.shift() as string,
        { token },
        { type, metadata, maxPlayers },
        {
          onNotice(notice) {
            if (notice.type !== 'answer') return;
            void line.close();
            resolve(notice.value as Answer);
          },
          onEnd: (error, next) => (next || !urls.length ? reject(error) : dial()),
        },
      );
    };
    dial();
  });
}
