import { type Cases, check, type Trial } from './trial.ts';

async function expectSeparateRooms(trial: Trial, roomIds: readonly string[]): Promise<void> {
  const rooms = [];
  for (const roomId of roomIds) rooms.push(await trial.room(2, roomId));
  await trial.quiet();
  for (const room of rooms) await trial.expectTraffic(room);
  for (const { name, joined, messages } of rooms.flat()) {
    check(joined.size === 1 && messages.length === 0, `${name} hears from another room.`);
  }
}

/** Who is in a room, and how peers learn of it. */
export const roomCases: Cases = {
  async 'announces earlier and later peers, by the ids that they give themselves'(trial) {
    const peers = await trial.room(3);
    check(new Set(peers.map(({ id }) => id)).size === 3, 'Two peers have the same id.');
    for (const { name, transport, joined } of peers) {
      await trial.until(
        () => transport.getPeerIds().toSorted().join() === [...joined].sort().join(),
        `${name}'s getPeerIds() to list the peers that it announced`,
      );
    }
  },

  async 'knows its own id by the time that it announces a peer'(trial) {
    const [a, b] = [await trial.create(), await trial.create()];
    const earlyIds = new Map<unknown, string>();
    for (const probe of [a, b]) {
      probe.transport.onPeerJoin(() => earlyIds.set(probe, probe.transport.getPeerId()));
      await trial.connect(probe);
    }
    await trial.meet([a, b]);
    for (const probe of [a, b]) check(earlyIds.get(probe) === probe.id, `${probe.name}'s id was not ready.`);
  },

  async 'brings together peers that connect at the same moment'(trial) {
    const peers = [await trial.create(), await trial.create(), await trial.create(), await trial.create()];
    await Promise.all(peers.map((probe) => trial.connect(probe)));
    await trial.meet(peers);
    await trial.expectTraffic(peers);
  },

  async 'reports a peer that disconnects, and carries on without it'(trial) {
    const [a, b, c] = await trial.room(3);
    await trial.disconnect(b);
    await trial.meet([a, c]);
    await trial.until(() => !a.transport.getPeerIds().includes(b.id), 'getPeerIds() to drop the peer that left');
    check(a.leaves.join() === b.id, 'A peer that stayed was reported as gone.');
    await trial.expectTraffic([a, c]);
  },

  async 'stays joinable after its first peer has left'(trial) {
    const [a, b] = await trial.room(2);
    await trial.disconnect(a);
    const late = await trial.create();
    await trial.connect(late);
    await trial.meet([b, late]);
    await trial.expectTraffic([b, late]);
  },

  async 'lets a peer rejoin, and an emptied room be used again'(trial) {
    const [a, b] = await trial.room(2);
    await trial.disconnect(b);
    const again = await trial.create();
    await trial.connect(again);
    await trial.meet([a, again]);
    await trial.expectTraffic([a, again]);
    await trial.disconnectAll();
    await trial.expectTraffic(await trial.room(2));
  },

  'keeps rooms apart': (trial) => expectSeparateRooms(trial, [trial.roomId, `${trial.roomId}-2`]),

  // The ids differ only outside ASCII, so an adapter that strips or replaces characters merges them.
  'takes any Unicode room id': (trial) =>
    expectSeparateRooms(
      trial,
      ['部屋 🎲', '房间 🎯'].map((word) => `${trial.roomId} ${word}/../?a=b&c#%zz+"é`),
    ),
};
