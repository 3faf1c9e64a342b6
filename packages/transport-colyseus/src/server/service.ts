import type { HostedRoom, Occupancy } from '@baton-internal/server-kit';
import type { BatonError } from '@batonkit/core';
import type { Session } from './session.ts';

/** What a room does for its sessions: relay, host the match, or answer as the lobby. */
export interface Service {
  /** Where there is one, `join` must wait for it. */
  readonly ready?: Promise<void>;
  /** Whether the service says when the room ends. Otherwise Colyseus disposes of the room once it is empty. */
  readonly outlivesClients: boolean;
  /** From then on, a newcomer must try again and will find another room. */
  readonly isClosing?: boolean;
  /** Only where it hosts the match. */
  readonly hosted?: HostedRoom;
  /** Only on a relay: a member has said that the match is locked, or no longer is. */
  setLocked?(isLocked: boolean): void;
  getOccupancy?(): Occupancy;
  join(session: Session): void;
  receive(session: Session, frame: Uint8Array): void;
  /** Also called for a session that never joined. */
  leave(session: Session): void;
  /** Stops for good. With `save`, what should outlive the room is stored first. */
  stop(save: boolean): Promise<void>;
}

/** What a service needs of its room. */
export interface ServiceRoom {
  /** Its occupancy has changed. */
  onChange(): void;
  /** It has stopped by itself. `error` is for the clients, if it failed. */
  onClosed(error?: BatonError): void;
  /** Whether this is still the only room with its code. If it is not, the room closes. */
  confirmClaim(): Promise<boolean>;
}
