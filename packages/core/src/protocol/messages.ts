import { FIRST_MESSAGE } from '../link/packets.ts';
import { pack, Unpacker } from '../sync/bytes.ts';

type Field = number | boolean | string | Uint8Array;

/** One kind of message: its first byte, and how its fields travel. */
export interface Message<Fields> {
  readonly kind: number;
  encode(fields: Fields): Uint8Array;
  /** Throws `bad-message`. Every field has its declared type, and every number is whole and not negative. */
  decode(message: Uint8Array): Fields;
}

/** The fields of a message. */
export type FieldsOf<M> = M extends Message<infer Fields> ? Fields : never;

/** An empty field of bytes. */
export const NO_BYTES: Uint8Array = new Uint8Array();

/**
 * Fields travel in the order of `shape`: numbers and booleans as varints, strings and bytes after their length.
 * Zeros and empty fields at the end are left out, so those that are seldom set come last.
 */
function defineMessage<Fields extends Record<string, Field>>(offset: number, shape: Fields): Message<Fields> {
  const kind = FIRST_MESSAGE + offset;
  const keys = Object.keys(shape);
  return {
    kind,
    encode(fields) {
      const parts: (number | Uint8Array)[] = [kind];
      let length = 1;
      for (const key of keys) {
        const field = fields[key];
        const value = typeof field === 'string' ? new TextEncoder().encode(field) : field;
        const head = typeof value === 'object' ? value.length : Math.max(0, Math.round(+value)) || 0;
        parts.push(head);
        if (typeof value === 'object') parts.push(value);
        if (head) length = parts.length;
      }
      return pack(...parts.slice(0, length));
    },
    decode(message) {
      const reader = new Unpacker(message, 1);
      const fields: Record<string, Field> = { ...shape };
      for (const key of keys) {
        if (!reader.remaining) break;
        const type = typeof shape[key];
        if (type === 'number') fields[key] = reader.number();
        else if (type === 'boolean') fields[key] = !!reader.number();
        else fields[key] = type === 'string' ? new TextDecoder().decode(reader.block()) : reader.block();
      }
      return fields as Fields;
    },
  };
}

const NUMBER: number = 0;
const FLAG: boolean = Boolean();
const TEXT: string = '';

/**
 * Any peer to any other: where it stands in the election. `proof` shows that it belongs to the receiver's match.
 * A stamp in `ask` asks for the receiver's status, which returns it in `echo`.
 */
export const Status = defineMessage(1, {
  ask: NUMBER,
  echo: NUMBER,
  proof: TEXT,
  role: NUMBER,
  host: TEXT,
  epoch: NUMBER,
  eligible: FLAG,
  fitness: NUMBER,
  unreached: NUMBER,
  firmEpoch: NUMBER,
  firmApplied: NUMBER,
  firmConfirmed: NUMBER,
  confirmed: NUMBER,
  frame: NUMBER,
  playedMs: NUMBER,
  seats: NUMBER,
  ageMs: NUMBER,
  members: NUMBER,
  majority: FLAG,
  tentative: FLAG,
  counted: FLAG,
  seatsYours: FLAG,
  stale: FLAG,
});

/**
 * Client to host: take or keep a seat, and be sent everything after `frame` of `chain`. It serves for joining,
 * reconnecting and repairing a gap. A repeat has the same `nonce`. `match` starts the id of the match in which the
 * client has had `generation` of the seat `createdIn`. `epoch` is the oldest that it will accept, and `stores` says
 * that it keeps its copy across a reload. `password` is a proof, or `?` to ask for the salt. With `probe`, the sender
 * is another host, and wants only to exchange those proofs.
 */
export const Attach = defineMessage(2, {
  nonce: NUMBER,
  version: TEXT,
  match: TEXT,
  generation: NUMBER,
  spectator: FLAG,
  canHost: FLAG,
  metadata: NO_BYTES,
  chain: NUMBER,
  frame: NUMBER,
  createdIn: NUMBER,
  epoch: NUMBER,
  stores: FLAG,
  password: TEXT,
  probe: FLAG,
});

/** Host to a peer that has a password: the salt to prove it with or, once it has, the host's own proof. */
export const Challenge = defineMessage(11, { salt: TEXT, proof: TEXT });

/** Host to client: the chain to follow, with snapshots unless the client's own copy can carry on. */
export const Welcome = defineMessage(3, {
  chain: NUMBER,
  frame: NUMBER,
  tick: NUMBER,
  now: NUMBER,
  draws: NUMBER,
  roster: NO_BYTES,
  state: NO_BYTES,
});

/** Host to client: turned away for good, or, with no code, not attached. */
export const Refuse = defineMessage(4, { code: TEXT, reason: TEXT });

/** Host to all: follow `successor`. It takes over if `frame` is its newest. */
export const Handover = defineMessage(5, { successor: TEXT, frame: NUMBER });

/**
 * Host to client, the heartbeat. The lags count back from `frame` to the newest frame that may be
 * answered, and to the newest that is settled. `checksum` is one more than the state's, or 0.
 * The state is known not to have changed up to `tick`, and the host's ticking is `aheadMs` further on.
 */
export const Pulse = defineMessage(6, {
  nonce: NUMBER,
  frame: NUMBER,
  tick: NUMBER,
  aheadMs: NUMBER,
  now: NUMBER,
  safeLag: NUMBER,
  settledLag: NUMBER,
  inputSeq: NUMBER,
  throttled: FLAG,
  checksum: NUMBER,
});

/** Client to host, the heartbeat. `chain` is the chain's low seven bits. `storedLag` counts back to its stored copy. */
export const Ack = defineMessage(7, {
  chain: NUMBER,
  frame: NUMBER,
  storedLag: NUMBER,
  lossPercent: NUMBER,
  hidden: FLAG,
});

/** What a Command does. */
export const ACTION = 0;
/** A Command that broadcasts an event. */
export const EVENT = 1;
/** A Command that sets the player's metadata. */
export const METADATA = 2;
/** A Command that only takes its number, in place of one that has been refused. */
export const SKIP = 3;

/**
 * Client to host: one numbered request. `first` says that nothing earlier is still to come. `baseTick` is the
 * newest tick that the client had, and `shownTick` the one on its screen. `createdIn` names the seat that it is for.
 * `tick` is the one that its prediction had reached, or 0. One from a stored journal was first sent by the session
 * `origin`, as its number `originSeq`.
 */
export const Command = defineMessage(8, {
  seq: NUMBER,
  first: FLAG,
  type: NUMBER,
  name: TEXT,
  payload: NO_BYTES,
  createdIn: NUMBER,
  tick: NUMBER,
  baseTick: NUMBER,
  shownTick: NUMBER,
  origin: NUMBER,
  originSeq: NUMBER,
});

/** One change of a player's input, for `tick` or else as soon as possible. It travels inside INPUTS. */
export const Input = defineMessage(9, {
  seq: NUMBER,
  tick: NUMBER,
  baseTick: NUMBER,
  shownTick: NUMBER,
  payload: NO_BYTES,
});

/** Client to host: the last few Inputs, oldest first, each after its length. */
export const INPUTS: number = FIRST_MESSAGE + 10;
/** The most Inputs that are read from one INPUTS. */
export const MAX_INPUTS_PER_MESSAGE = 8;
