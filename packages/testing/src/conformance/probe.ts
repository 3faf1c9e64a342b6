import type { PeerId, Transport, TransportStatus } from '@batonkit/core';

/** Records all that one transport reports, and the rules that it breaks whichever case is running. */
export class Probe {
  readonly name: string;
  readonly transport: Transport;
  readonly messages: { data: Uint8Array; senderId: PeerId }[] = [];
  readonly joined = new Set<PeerId>();
  readonly leaves: PeerId[] = [];
  readonly statuses: TransportStatus[] = [];
  readonly errors: Error[] = [];
  readonly faults: string[] = [];
  /** Kept from when it was connected, since a closed transport need not remember it. */
  #lastId: PeerId | undefined;
  #disconnected = false;

  constructor(name: string, transport: Transport) {
    this.name = name;
    this.transport = transport;
    transport.onMessage((data, senderId) => {
      if (this.#disconnected) this.#fault('delivered a message after disconnect() had completed');
      this.messages.push({ data, senderId });
      if (!this.joined.has(senderId)) this.#fault(`delivered a message from "${senderId}", who was not announced`);
    });
    transport.onPeerJoin((peerId) => {
      if (this.#disconnected) this.#fault('announced a peer after disconnect() had completed');
      if (this.joined.has(peerId)) this.#fault(`announced "${peerId}" twice`);
      this.joined.add(peerId);
    });
    transport.onPeerLeave((peerId) => {
      if (!this.joined.delete(peerId)) this.#fault(`reported that "${peerId}" left, who was not in the room`);
      this.leaves.push(peerId);
    });
    transport.onStatus((status) => this.statuses.push(status));
    transport.onError((error) => this.errors.push(error));
  }

  /** The id that the other peers know this one by. */
  get id(): PeerId {
    return this.#lastId ?? this.transport.getPeerId();
  }

  /** What has arrived from that peer, in order. */
  from(sender: Probe): Uint8Array[] {
    const { id } = sender;
    return this.messages.filter(({ senderId }) => senderId === id).map(({ data }) => data);
  }

  /** Disconnects. From then on the transport must stay silent. */
  async disconnect(): Promise<void> {
    if (this.statuses.at(-1) === 'connected') this.#lastId ??= this.transport.getPeerId();
    await this.transport.disconnect();
    this.#disconnected = true;
  }

  #fault(what: string): void {
    this.faults.push(`${this.name} ${what}.`);
  }
}
