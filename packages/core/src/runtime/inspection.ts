import { stateCodec } from '../protocol/codecs.ts';
import { Encoder } from '../sync/encoder.ts';
import type { Transport } from '../transport/transport.ts';
import type { Session } from './session.ts';

/** The session behind each runtime, by its `ready`, which a framework's proxy of the runtime shares. */
export const sessions: WeakMap<object, Session> = new WeakMap();

/** What @batonkit/devtools needs of a runtime, beyond its public methods. */
export interface Inspection {
  getTransports(): Transport[];
  /** Hands `gate` everything that the transports deliver, to pass on in order when it likes. */
  setGate(gate: (deliver: () => void) => void): void;
  /** What the host's frames describe to this player, with no prediction. Call it only after `ready`. */
  getSyncedState(): unknown;
  /** Whether the roster, as this peer has it, trusts a player with the whole state. */
  isStandby(playerId: string): boolean;
  /** Starts a chain of deltas at `value`. The result gives the bytes of the delta to each next value. */
  createMeter(value: unknown): (next: unknown) => number;
}

/** Opens a GameRuntime to a tool. Undefined for anything else. */
export function inspect(runtime: { readonly ready: Promise<void>; getState(): unknown }): Inspection | undefined {
  const session = sessions.get(runtime.ready);
  if (!session) return undefined;
  return {
    getTransports: () => session.connections.transports,
    setGate(gate) {
      session.connections.gate = gate;
    },
    getSyncedState() {
      const { record, game } = session;
      // A host or a standby holds the whole state, of which players are sent only a view.
      return !record || (game.view && record.roster.secrets) ? runtime.getState() : record.state;
    },
    isStandby: (playerId) => !!session.record?.roster.seats[playerId]?.standby,
    createMeter(value) {
      const encoder = new Encoder(value, { ...stateCodec(session), onError() {} });
      return (next) => encoder.encode(next)?.length ?? 0;
    },
  };
}
