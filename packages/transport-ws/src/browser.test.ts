import { freePort, launchBrowser, requireProgram, servePage } from '@baton-internal/test-kit';
import { expect, onTestFinished, test } from 'vitest';
import { eventually, join, serve } from './test-support/peers.ts';

const hasChromium = await requireProgram('chromium');

test.skipIf(!hasChromium)(
  'a page on another origin uses the lobby and a room, and reads why it is refused',
  async () => {
    const [site, browser] = await Promise.all([
      servePage(new URL('./test-support/page.ts', import.meta.url)),
      launchBrowser(),
    ]);
    onTestFinished(() => Promise.all([site.close(), browser.close()]));
    const page = await browser.newPage();
    await page.goto(site.url);
    const { url } = await serve({ allowedOrigins: [site.url], limits: { maxPayloadBytes: 1 << 20 } });
    const strict = await serve({ allowedOrigins: ['https://game.example'] });

    const codes = await page.evaluate(
      (urls) => Promise.all(urls.map((url) => client.listRooms({ url }).catch(({ code }) => code))),
      [strict.url, `ws://127.0.0.1:${await freePort()}`],
    );
    expect(codes).toEqual(['origin-not-allowed', 'connection-failed']);

    const [listing] = await page.evaluate(async (url) => {
      const transport = new client.WebSocketTransport({ url, roomId: await client.quickMatch({ url, maxPlayers: 2 }) });
      transport.onMessage((data, senderId) => transport.send(data, senderId));
      await transport.connect();
      return client.listRooms({ url });
    }, url);
    expect(listing).toMatchObject({ players: 1, maxPlayers: 2 });

    // Large enough that the browser sends it in fragments.
    const data = Buffer.alloc(1 << 20, 'abcdefg');
    const peer = await join(url, { roomId: listing.roomId });
    peer.transport.send(data);
    await eventually(() => expect(peer.messages).toHaveLength(1));
    expect(data.equals(peer.messages[0].data)).toBe(true);
    await page.close();
    await eventually(() => expect(peer.leaves).toHaveLength(1));
  },
  60_000,
);
