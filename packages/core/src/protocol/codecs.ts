import type { Rules } from '../match/rules.ts';
import { recordLimits } from '../match/save.ts';

/** The settings of a codec, which host and client must agree on. */
export interface CodecSettings {
  precision?: Record<string, number>;
  maxBytes: number;
  maxDepth: number;
  name: string;
}

/** How the game's state, or a view of it, is coded. */
export function stateCodec({ game, limits }: Rules): CodecSettings {
  return { precision: game.sync?.precision, maxBytes: limits.maxStateBytes, maxDepth: limits.maxDepth, name: 'state' };
}

/** How the roster is coded. */
export function rosterCodec(rules: Rules): CodecSettings {
  return { ...recordLimits(rules), name: 'roster' };
}
