import { payload, payloads, sameBytes } from './payloads.ts';
import type { Probe } from './probe.ts';
import { type Cases, check } from './trial.ts';

/** Sizes beside the points where length prefixes, socket buffers and data channel chunks change. */
const AWKWARD_SIZES = [1, 2, 3, 125, 126, 127, 128, 255, 256, 1200, 4095, 4096, 4097, 16_383, 16_384, 65_535, 65_536];
/** A transport with a larger limit, or none, is tested up to here. */
const LARGEST_TESTED_BYTES = 8 << 20;
const BURST_MESSAGES = 1000;
const BURST_BYTES = 2 << 20;

function largestMessage({ transport }: Probe): number {
  check(transport.maxMessageBytes >= 1, `maxMessageBytes is ${transport.maxMessageBytes}.`);
  return Math.min(transport.maxMessageBytes, LARGEST_TESTED_BYTES);
}

/** What `send` and `onMessage` owe. */
export const messageCases: Cases = {
  async 'keeps order, when large and small messages, broadcasts and targets are mixed'(trial) {
    const [a, b] = await trial.room(2);
    const large = Math.min(largestMessage(a), 40_000);
    const messages = payloads(0, 60, (index) => (index % 10 === 0 ? large : 8 + index));
    const targets = [undefined, b.id, [b.id]];
    for (const [index, data] of messages.entries()) trial.send(a, [data], targets[index % 3]);
    await trial.expectMessages(b, a, messages);
  },

  async 'delivers each message exactly once, identical ones too'(trial) {
    const [a, b] = await trial.room(2);
    const messages = Array.from({ length: 20 }, () => payload(1));
    trial.send(a, messages, b.id);
    trial.send(b, messages);
    await trial.expectMessages(b, a, messages);
    await trial.expectMessages(a, b, messages);
  },

  async 'sends to one target, a list, or everyone but the sender'(trial) {
    const [a, b, c, d] = await trial.room(4);
    const [one, list, nobody, everyone] = payloads(0, 4);
    trial.send(a, [one], b.id);
    trial.send(a, [list], [b.id, c.id]);
    trial.send(a, [nobody], []);
    trial.send(a, [everyone]);
    await trial.expectMessages(b, a, [one, list, everyone]);
    await trial.expectMessages(c, a, [list, everyone]);
    await trial.expectMessages(d, a, [everyone]);
    await trial.expectMessages(a, b, []);
    check(a.messages.length === 0, 'The sender received its own message.');
  },

  async 'ignores a target that has left or never came'(trial) {
    const [a, b, c] = await trial.room(3);
    const departed = c.id;
    await trial.disconnect(c);
    trial.send(a, [payload(1)], departed);
    await trial.meet([a, b]);
    trial.send(a, [payload(2)], departed);
    trial.send(a, [payload(3)], 'no-such-peer');
    trial.send(a, [payload(4)], [departed, b.id]);
    await trial.expectMessages(b, a, [payload(4)]);
  },

  async 'names the true sender, whatever the message claims'(trial) {
    const [a, b, c] = await trial.room(3);
    const claims = [b.id, `${b.id}\0hello`, `${String.fromCharCode(b.id.length)}${b.id}hello`]
      .concat(JSON.stringify({ from: b.id, sender: b.id, senderId: b.id, peerId: b.id }))
      .map((text) => new TextEncoder().encode(text));
    trial.send(a, claims);
    trial.send(b, [payload(1)]);
    await trial.expectMessages(c, a, claims);
    await trial.expectMessages(c, b, [payload(1)]);
  },

  async 'carries every size from 1 byte to maxMessageBytes'(trial) {
    const [a, b, c] = await trial.room(3);
    const limit = largestMessage(a);
    const sizes = [...AWKWARD_SIZES, limit - 1, limit].filter((size) => size >= 1 && size <= limit);
    const messages = payloads(0, sizes.length, (index) => sizes[index]);
    trial.send(a, messages, [b.id, c.id]);
    await trial.expectMessages(b, a, messages);
    await trial.expectMessages(c, a, messages);
    trial.send(b, messages.slice(-1));
    await trial.expectMessages(a, b, messages.slice(-1));
  },

  async 'takes no byte for a signal of its own'(trial) {
    const [a, b] = await trial.room(2);
    const messages = Array.from({ length: 256 }, (_, byte) => Uint8Array.of(byte));
    trial.send(a, messages);
    await trial.expectMessages(b, a, messages);
  },

  async 'sends only the bytes of a view, and leaves its buffer usable'(trial) {
    const [a, b] = await trial.room(2);
    const whole = payload(1, 64);
    a.transport.send(whole.subarray(10, 20), b.id);
    a.transport.send(whole.subarray(20, 50));
    await trial.expectMessages(b, a, [payload(1, 64).slice(10, 20), payload(1, 64).slice(20, 50)]);
    check(sameBytes(whole, payload(1, 64)), 'send() changed or detached the buffer that it was given.');
  },

  async 'survives bursts in both directions'(trial) {
    const [a, b] = await trial.room(2);
    const size = Math.min(largestMessage(a), 1 << 18);
    const small = payloads(0, BURST_MESSAGES);
    const large = payloads(0, Math.min(BURST_MESSAGES, Math.ceil(BURST_BYTES / size)), () => size);
    trial.send(a, small);
    trial.send(b, large);
    await trial.expectMessages(b, a, small);
    await trial.expectMessages(a, b, large);
  },

  async 'delivers what is sent in the instant that a peer is announced'(trial) {
    const peers = [await trial.create(), await trial.create(), await trial.create()];
    for (const [index, probe] of peers.entries()) {
      probe.transport.onPeerJoin((peerId) => trial.send(probe, [payload(index)], peerId));
      await trial.connect(probe);
    }
    await trial.meet(peers);
    for (const [index, sender] of peers.entries()) {
      for (const receiver of peers) {
        if (receiver !== sender) await trial.expectMessages(receiver, sender, [payload(index)]);
      }
    }
  },

  async 'delivers what is sent just before disconnect'(trial) {
    const [a, b] = await trial.room(2);
    const messages = payloads(0, 20);
    trial.send(a, messages);
    await trial.disconnect(a);
    await trial.until(() => b.from(a).length === messages.length, 'the last messages of a peer that disconnected');
    check(
      b.from(a).every((data, index) => sameBytes(data, messages[index])),
      'The last messages are damaged or out of order.',
    );
  },

  async 'delivers unreliable messages whole, to their target only'(trial) {
    const [a, b, c] = await trial.room(3);
    const message = payload(7, Math.min(largestMessage(a), 500));
    await trial.until(() => {
      a.transport.send(message.slice(), b.id, { reliable: false });
      return b.from(a).length > 0;
    }, 'an unreliable message');
    check(
      b.from(a).every((data) => sameBytes(data, message)),
      'An unreliable message arrived damaged.',
    );
    await trial.expectMessages(c, a, []);
  },
};
