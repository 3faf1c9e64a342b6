// The first byte of each packet that these tests pick out, damage or forge.
import {
  Ack,
  Attach,
  Challenge,
  Command,
  Handover,
  Pulse,
  Refuse,
  Status,
  Welcome,
} from '../../../../packages/core/src/protocol/messages.ts';

export { CARRIED, CHUNK, HELLO } from '../../../../packages/core/src/link/packets.ts';
export { FRAMES } from '../../../../packages/core/src/protocol/frames.ts';
export const ACK = Ack.kind;
export const ATTACH = Attach.kind;
export const CHALLENGE = Challenge.kind;
export const COMMAND = Command.kind;
export const HANDOVER = Handover.kind;
export const PULSE = Pulse.kind;
export const REFUSE = Refuse.kind;
export const STATUS = Status.kind;
export const WELCOME = Welcome.kind;
