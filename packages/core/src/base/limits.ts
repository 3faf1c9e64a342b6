/** Bounds on what one peer can make another hold. Give every peer of a match the same ones. */
export interface Limits {
  /** The encoded state. Default 16 MiB. */
  maxStateBytes: number;
  /** Nesting of any value. Default 64. */
  maxDepth: number;
  /** One action input, action result, per-tick input or event. Default 256 KiB. */
  maxInputBytes: number;
  /** One player's metadata. Default 4 KiB. */
  maxMetadataBytes: number;
  /** One player's actions and events, sustained. Per-tick input does not count. Default 120. */
  actionsPerSecond: number;
  /** One player's actions and events, in a burst. Default 1,000. */
  actionBurst: number;
  /** One player's unconfirmed actions. Default 10,000. */
  maxPendingActions: number;
  /** Frames that a slow peer has not acknowledged; past this it skips to a snapshot. Default 1 MiB. */
  maxQueuedBytes: number;
}

/** The limits that apply unless `RuntimeOptions.limits` says otherwise. */
export const DEFAULT_LIMITS: Limits = {
  maxStateBytes: 16_777_216,
  maxDepth: 64,
  maxInputBytes: 262_144,
  maxMetadataBytes: 4096,
  actionsPerSecond: 120,
  actionBurst: 1000,
  maxPendingActions: 10_000,
  maxQueuedBytes: 1_048_576,
};
