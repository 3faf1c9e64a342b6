import type { AdmissionOptions, HostingOptions } from '@baton-internal/server-kit';

/**
 * With a `game`, each room hosts its match. Without one it is a relay, and a player hosts. `limits.maxPayloadBytes`
 * defaults to Colyseus's 4,096 here, and must not be over the `maxPayload` of the server's transport.
 */
export interface RoomClassOptions extends AdmissionOptions, Partial<HostingOptions> {
  /** The name given to `server.define`. `rooms` needs it if there are several, and on Colyseus 0.16 unless it is `baton`. */
  roomName?: string;
}
