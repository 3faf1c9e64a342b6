import { inspect } from '@batonkit/core/internal';
import type { VirtualTransport } from '../network/virtual-transport.ts';
import { SECRET_MARK, SECRET_OWNER_LENGTH } from './instrument.ts';
import type { Peer } from './peer.ts';
import type { Room } from './room.ts';

const decoder = new TextDecoder('latin1');
const SECRETS = new RegExp(`${SECRET_MARK}(\\w{${SECRET_OWNER_LENGTH}})`, 'g');

/** Under `view`, reads every packet for the secrets that the simulator keeps in the state, one for each player. */
export class Secrecy {
  readonly #room: Room;
  /** A snapshot may still be on its way when its receiver stops being a standby. */
  readonly #trusted = new Set<Peer>();

  constructor(room: Room) {
    this.#room = room;
  }

  /** Takes one packet as it is sent. */
  readonly tap = (data: Uint8Array, from: VirtualTransport, to: VirtualTransport): void => {
    const room = this.#room;
    const peerOf = ({ clock }: VirtualTransport): Peer | undefined => room.peers.find((peer) => peer.clock === clock);
    if (data.length <= SECRET_OWNER_LENGTH) return;
    const [sender, receiver] = [peerOf(from), peerOf(to)];
    // The first packets of a snapshot may have no secret in them.
    if (receiver && sender && inspect(sender.runtime)?.isStandby(receiver.playerId)) this.#trusted.add(receiver);
    for (const [, owner] of decoder.decode(data).matchAll(SECRETS)) {
      if (!receiver || !(receiver.playerId.startsWith(owner) || this.#trusted.has(receiver))) {
        room.flag('Secrets stay secret', `${to.name} was sent the secret of ${owner.slice(0, 4)}.`);
      }
    }
  };
}
