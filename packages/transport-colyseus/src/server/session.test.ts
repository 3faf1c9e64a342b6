import { EventEmitter } from 'node:events';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { jsonFrame, NOTICE, readHandle, SIGNAL, upFrame } from '../protocol.ts';
import { createRoomContext } from './context.ts';
import { RelayService } from './relay-service.ts';
import { Session } from './session.ts';

/** Greeted sessions in one relay, with no sockets. Their handles are 0, 1 and so on. */
function relayOf(size) {
  const context = createRoomContext({});
  const relay = new RelayService({}, context.maxMessageBytes, { onChange() {} });
  const listener = {
    onGreeted: (session) => relay.join(session),
    onData: (session, frame) => relay.receive(session, frame),
    onEnd: (session) => relay.leave(session),
  };
  return Array.from({ length: size }, (_, index) => {
    const data = [];
    const sendBytes = (_type, frame) => frame[0] < NOTICE && data.push(frame);
    const client = { sessionId: `${index}`, ref: new EventEmitter(), sendBytes, leave() {} };
    const session = new Session(client, { pass: { release() {} }, request: {} }, context, listener);
    session.receive(jsonFrame(SIGNAL, { type: 'hello', version: 1, received: 0 }));
    return { session, data };
  });
}

const small = fc.nat(3);
const message = fc.oneof(
  fc.anything(),
  fc.uint8Array(),
  fc.array(small).map((bytes) => Uint8Array.from(bytes)),
  fc.array(small, { maxLength: 46 }).map((handles) => upFrame(handles, Uint8Array.of(1))),
  fc.jsonValue().map((body) => jsonFrame(SIGNAL, body)),
  fc
    .record({
      type: fc.constantFrom('hello', 'ack', 'ping', 'pong', 'fault'),
      received: fc.oneof(small, fc.jsonValue()),
    })
    .map((body) => jsonFrame(SIGNAL, body)),
);

it('lets nothing that a client sends throw, forge a sender, be multiplied or disturb the others', () => {
  const property = fc.property(fc.array(message, { maxLength: 6 }), (messages) => {
    const [witness, hostile, other] = relayOf(3);
    for (const each of messages) hostile.session.receive(each);
    expect(witness.data.length).toBeLessThanOrEqual(messages.length);
    expect(witness.data.filter((frame) => readHandle(frame, 0) !== 1)).toEqual([]);
    expect(hostile.data).toEqual([]);
    other.session.receive(upFrame([0], Uint8Array.of(7)));
    expect(witness.data.at(-1)).toEqual(Uint8Array.of(0, 2, 7));
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
