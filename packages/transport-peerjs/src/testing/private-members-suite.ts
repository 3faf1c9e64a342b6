import { servePage } from '@baton-internal/test-kit';
import type { Scene } from '@baton-internal/webrtc-kit/testing';
import { type TestContext, test } from 'vitest';

declare const library: typeof import('peerjs');

/** Registers a test, on PeerJS alone, for each thing that the adapter uses and PeerJS does not document. */
export function testPrivateMembers(startScene: (context: TestContext) => Scene): void {
  test.concurrent('PeerJS still has the undocumented members that the adapter uses', async (context) => {
    const scene = startScene(context);
    const [site, page] = [
      await scene.own(servePage(new URL('./library-page.ts', import.meta.url))),
      await scene.open(),
    ];
    await page.goto(site.url);
    const found = await page.evaluate(
      async (port) => {
        const options = { host: '127.0.0.1', port, config: { iceServers: [] } };
        const peer = new library.Peer(crypto.randomUUID(), options);
        await new Promise((resolve) => peer.on('open', resolve));
        const offered = new Promise<{ connectionId: string }>((resolve) => peer.on('connection', resolve));
        const expired = new Promise<Error>((resolve) => {
          peer.on('error', (error) => error.type === 'peer-unavailable' && resolve(error));
        });
        const [toSelf, toNobody] = [peer.connect(peer.id), peer.connect('nobody')];
        return {
          'DataConnection.peerConnection, as soon as connect returns':
            toNobody.peerConnection instanceof RTCPeerConnection,
          'DataConnection.connectionId, alike at both ends': (await offered).connectionId === `${toSelf.connectionId}`,
          "the absent id, as the last word of peer-unavailable's message": (await expired).message.endsWith(' nobody'),
          'util.defaultConfig.iceServers': library.util.defaultConfig.iceServers.length > 0,
        };
      },
      Number(new URL(scene.signallingUrl).port),
    );
    for (const [member, isThere] of Object.entries(found)) context.expect.soft(isThere, member).toBe(true);
  });
}
