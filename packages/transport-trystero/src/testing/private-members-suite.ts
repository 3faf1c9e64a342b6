import { servePage } from '@baton-internal/test-kit';
import { eventually, type Scene } from '@baton-internal/webrtc-kit/testing';
import type { Room } from '@trystero-p2p/nostr';
import { expect, type TestContext, test } from 'vitest';

declare const loadLibrary: () => Promise<typeof import('@trystero-p2p/nostr')>;
declare const seen: { rooms: Room[]; errors: string[] };

/** Registers a test, on Trystero alone, for each thing that the adapter uses and Trystero does not document. */
export function testPrivateMembers(startScene: (context: TestContext) => Scene): void {
  /** Two pages that have joined the same rooms, each with its own options. */
  async function meet(context: TestContext, options: [object, object], roomNames = ['a']) {
    const scene = startScene(context);
    const site = await scene.own(servePage(new URL('./stock-nostr-page.ts', import.meta.url)));
    const pages = [await scene.open(), await scene.open()];
    const shared = { appId: scene.config.roomId, relayConfig: { urls: [scene.signallingUrl] } };
    for (const [index, page] of pages.entries()) {
      await page.goto(site.url);
      const config = { ...shared, rtcConfig: { iceServers: [] }, ...options[index] };
      await page.evaluate(
        async ([config, roomNames]) => {
          const { joinRoom } = await loadLibrary();
          const errors: string[] = [];
          const onJoinError = ({ error }: { error: string }) => errors.push(error);
          const rooms = roomNames.map((name) => joinRoom(config as never, name, { onJoinError }));
          Object.assign(globalThis, { seen: { rooms, errors } });
        },
        [config, roomNames] as const,
      );
    }
    const countPeers = () => pages[0].evaluate(() => seen.rooms.flatMap((room) => Object.keys(room.getPeers())).length);
    const linked = () => eventually(async () => expect(await countPeers()).toBe(roomNames.length));
    return { pages, linked };
  }

  test.concurrent('Trystero still shares one connection between rooms, and closes it after _test_only_sharedPeerIdleMs', async (context) => {
    const idle = { _test_only_sharedPeerIdleMs: 1 };
    const { pages, linked } = await meet(context, [idle, {}], ['a', 'b']);
    await linked();
    const connections = await pages[0].evaluateHandle(() =>
      seen.rooms.flatMap((room) => Object.values(room.getPeers())),
    );
    expect(await connections.evaluate((all) => new Set(all).size), 'connections for two rooms').toBe(1);
    await pages[0].evaluate(() => Promise.all(seen.rooms.map((room) => room.leave())));
    await eventually(async () => {
      expect(await connections.evaluate(([one]) => one.connectionState), '_test_only_sharedPeerIdleMs').toBe('closed');
    });
  });

  test.concurrent("Trystero still watches a connection through onconnectionstatechange, and lets a room's handlers be redefined", async (context) => {
    const { pages, linked } = await meet(context, [{}, {}]);
    await linked();
    const found = await pages[0].evaluate(() => {
      const [room] = seen.rooms;
      const [connection] = Object.values(room.getPeers());
      connection.close();
      connection.onconnectionstatechange?.(new Event('connectionstatechange'));
      const canRedefine = (name: string) => Object.getOwnPropertyDescriptor(room, name)?.configurable;
      return {
        onconnectionstatechange: !Object.keys(room.getPeers()).length,
        onPeerJoin: canRedefine('onPeerJoin'),
        onPeerLeave: canRedefine('onPeerLeave'),
      };
    });
    expect(found).toEqual({ onconnectionstatechange: true, onPeerJoin: true, onPeerLeave: true });
  });

  test.concurrent('Trystero still says "password" in onJoinError when two differ', async (context) => {
    const { pages } = await meet(context, [{ password: 'a' }, { password: 'b' }]);
    await eventually(async () => {
      const errors = await Promise.all(pages.map((page) => page.evaluate(() => seen.errors)));
      expect(errors.flat()).toContainEqual(expect.stringContaining('password'));
    });
  });
}
