import { BatonError } from '@batonkit/core';
import { BaseTransport } from '@batonkit/core/adapter';
import { describe, expect, test } from 'vitest';
import { conformanceCases } from './conformance.ts';

/** A correct in-memory adapter, with a seam for each mistake below. */
class Sound extends BaseTransport {
  maxMessageBytes = 70_000;
  id = crypto.randomUUID();

  constructor(world, roomId, reachable = true) {
    super();
    Object.assign(this, { world, roomId, reachable });
  }

  get room() {
    const key = this.roomKey();
    return this.world.rooms.get(key) ?? this.world.rooms.set(key, new Map()).get(key);
  }

  roomKey() {
    return this.roomId;
  }

  later(action) {
    setImmediate(() => this.status === 'connected' && action());
  }

  async connect() {
    this.setStatus('connecting');
    await new Promise((resolve) => setTimeout(resolve, 1));
    if (!this.reachable) throw new BatonError('connect-failed', 'No server.');
    if (this.status !== 'closed') this.enter();
  }

  enter() {
    this.world.open.add(this);
    this.setStatus('connected');
    for (const other of this.room.values()) {
      other.later(() => other.addPeer(this.id));
      this.later(() => this.addPeer(other.id));
    }
    this.room.set(this.id, this);
  }

  async disconnect() {
    this.setStatus('closed');
    this.release();
    if (this.room.delete(this.id)) this.sayGoodbye();
  }

  release() {
    this.world.open.delete(this);
  }

  sayGoodbye() {
    for (const other of this.room.values()) other.later(() => other.removePeer(this.id));
  }

  getPeerId() {
    return this.id;
  }

  send(data, target) {
    for (const peerId of this.resolveTargets(target)) {
      const other = this.room.get(peerId);
      if (other) this.carry(data, other);
    }
  }

  carry(data, other) {
    other.later(() => other.deliver(data, this.id));
  }
}

function casesFor(Adapter, timeoutMs) {
  const world = { rooms: new Map(), open: new Set() };
  return conformanceCases({
    create: async (roomId) => new Adapter(world, roomId),
    createUnreachable: (roomId) => new Adapter(world, roomId, false),
    countOpenResources: () => world.open.size,
    timeoutMs,
    quietMs: 10,
  });
}

describe('a sound adapter', () => {
  for (const { name, run } of casesFor(Sound)) test(name, run);
});

/** What is wrong, the case that must catch it, what that case must say, and the adapter. */
const BROKEN = [
  [
    'lets small messages overtake large ones',
    'keeps order',
    /out of order|messages came/,
    class extends Sound {
      carry(data, other) {
        if (data.length > 16_384) other.later(() => super.carry(data, other));
        else super.carry(data, other);
      }
    },
  ],
  [
    'repeats messages',
    'exactly once',
    /40 messages came|41 messages came/,
    class extends Sound {
      carry(data, other) {
        super.carry(data, other);
        super.carry(data, other);
      }
    },
  ],
  [
    'drops a message that equals the one before',
    'exactly once',
    /1 messages came .* not 20/,
    class extends Sound {
      carry(data, other) {
        if (this.last !== data.join()) super.carry(data, other);
        this.last = data.join();
      }
    },
  ],
  [
    'takes an empty target list for a broadcast',
    'sends to one target',
    /4 messages came .* not 3/,
    class extends Sound {
      send(data, target) {
        super.send(data, target?.length ? target : undefined);
      }
    },
  ],
  [
    'throws for a departed target',
    'ignores a target',
    /not connected/,
    class extends Sound {
      send(data, target) {
        if (typeof target === 'string' && !this.room.has(target)) throw new Error('not connected');
        super.send(data, target);
      }
    },
  ],
  [
    'believes a sender named in the message',
    'true sender',
    /3 messages came .* not 4/,
    class extends Sound {
      deliver(data, senderId) {
        super.deliver(data, /"from":"(.*?)"/.exec(new TextDecoder().decode(data))?.[1] ?? senderId);
      }
    },
  ],
  [
    'forgets its own header in maxMessageBytes',
    'every size',
    /messages came/,
    class extends Sound {
      carry(data, other) {
        if (data.length + 1 <= this.maxMessageBytes) super.carry(data, other);
      }
    },
  ],
  [
    'takes a zero byte for a keep-alive',
    'takes no byte',
    /255 messages came/,
    class extends Sound {
      carry(data, other) {
        if (data.join() !== '0') super.carry(data, other);
      }
    },
  ],
  [
    'sends the whole buffer behind a view',
    'bytes of a view',
    /damaged/,
    class extends Sound {
      carry(data, other) {
        super.carry(new Uint8Array(data.buffer), other);
      }
    },
  ],
  [
    'reuses its receive buffer',
    'keeps order',
    /damaged/,
    class extends Sound {
      scratch = new Uint8Array(this.maxMessageBytes);
      deliver(data, senderId) {
        this.scratch.set(data);
        super.deliver(this.scratch.subarray(0, data.length), senderId);
      }
    },
  ],
  [
    'sheds the oldest messages of a long queue',
    'bursts',
    /512 messages came|511 messages came/,
    class extends Sound {
      sent = 0;
      carry(data, other) {
        const position = this.sent++;
        other.later(() => this.sent - position <= 512 && other.deliver(data, this.id));
      }
    },
  ],
  [
    'announces a peer before its channel is open',
    'in the instant',
    /0 messages came/,
    class extends Sound {
      addPeer(peerId) {
        this.opening = true;
        super.addPeer(peerId);
        this.opening = false;
      }
      carry(data, other) {
        if (!this.opening) super.carry(data, other);
      }
    },
  ],
  [
    'drops its queue on disconnect',
    'just before disconnect',
    /last messages/,
    class extends Sound {
      carry(data, other) {
        this.later(() => other.deliver(data, this.id));
      }
    },
  ],
  [
    'never reports a leave',
    'reports a peer that disconnects',
    /to know exactly/,
    class extends Sound {
      sayGoodbye() {}
    },
  ],
  [
    'lists itself among the peers',
    'announces earlier',
    /getPeerIds/,
    class extends Sound {
      getPeerIds() {
        return [...this.room.keys()];
      }
    },
  ],
  [
    'ends the room with its first peer',
    'stays joinable',
    /to know exactly/,
    class extends Sound {
      sayGoodbye() {
        super.sayGoodbye();
        this.world.rooms.delete(this.roomKey());
      }
    },
  ],
  [
    'cuts room ids short',
    'keeps rooms apart',
    /to know exactly/,
    class extends Sound {
      roomKey() {
        return this.roomId.slice(0, 12);
      }
    },
  ],
  [
    'replaces what is not ASCII in a room id',
    'Unicode',
    /to know exactly/,
    class extends Sound {
      roomKey() {
        return this.roomId.replace(/\W/g, '_');
      }
    },
  ],
  [
    'calls itself connected with no server',
    'unreachable',
    /resolved with no server/,
    class extends Sound {
      connect() {
        return super.connect().catch(() => {});
      }
    },
  ],
  [
    'finishes connecting after disconnect',
    'during connect',
    /after disconnect|to know exactly/,
    class extends Sound {
      async connect() {
        await null;
        this.enter();
      }
    },
  ],
  [
    'hangs on a second disconnect',
    'disconnects twice',
    /disconnect\(\)/,
    class extends Sound {
      disconnect() {
        return this.status === 'closed' ? new Promise(() => {}) : super.disconnect();
      }
    },
  ],
  [
    'cannot unsubscribe',
    'unsubscribed',
    /onMessage was called/,
    class extends Sound {
      onMessage(handler) {
        super.onMessage(handler);
        return () => {};
      }
    },
  ],
  [
    'keeps its socket open',
    'nothing running',
    /open resources/,
    class extends Sound {
      release() {}
    },
  ],
];

describe.concurrent('a broken adapter fails', () => {
  for (const [flaw, caseName, message, Adapter] of BROKEN) {
    test(`one that ${flaw}`, async () => {
      const matching = casesFor(Adapter, 1500).filter(({ name }) => name.includes(caseName));
      expect(matching).toHaveLength(1);
      await expect(matching[0].run()).rejects.toThrow(message);
    });
  }
});

test('cases whose hooks are missing are left out', () => {
  const names = conformanceCases({ create: () => undefined }).map(({ name }) => name);
  expect(names).toHaveLength(casesFor(Sound).length - 2);
  expect(names.join()).not.toMatch(/unreachable|nothing running/);
});
