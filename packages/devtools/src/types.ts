import type { GameRuntime, Player, PlayerId } from '@batonkit/core';

/** A GameRuntime of any game. */
export type InspectedRuntime = Pick<
  GameRuntime<unknown>,
  | 'destroy'
  | 'getHealth'
  | 'getHostId'
  | 'getPlayerId'
  | 'getPlayers'
  | 'getState'
  | 'getStats'
  | 'getStatus'
  | 'onChange'
  | 'onError'
  | 'onHealth'
  | 'onHostChange'
  | 'onPlayersChange'
  | 'onRevision'
  | 'onStatus'
  | 'onWarning'
  | 'ready'
>;

/** How the devtools appear. */
export interface DevtoolsOptions {
  /** Lays them out inside this element. By default they float over a corner of the page. */
  container?: Element;
  /** Whether the floating panel starts open. Default: as it was left in this tab, or else closed. */
  open?: boolean;
  /** `false` leaves out the buttons that add latency, cut the link, crash and open another player. */
  controls?: boolean;
  /** What "Open another player" opens. Default: this page's address. */
  inviteUrl?: string;
  /** What to call a player. Default: `metadata.name`, or the start of their id. */
  nameOf?(player: Player): string;
}

/** Names a player, even one who has left. */
export type Namer = (playerId: PlayerId) => string;

/** A part of the panel. */
export interface Pane {
  readonly element: HTMLElement;
  /** Brings it up to date. It is called twice a second, while it can be seen. */
  refresh(): void;
}
