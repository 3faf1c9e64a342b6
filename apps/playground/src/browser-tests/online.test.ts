import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { freePort } from '@baton-internal/test-kit';
import { createRoomCode, GameRuntime } from '@batonkit/core';
import { WebSocketTransport } from '@batonkit/transport-ws';
import { createServer } from '@batonkit/transport-ws/server';
import { expect, onTestFinished } from 'vitest';
import { cards } from '../games/cards/rules.ts';
import { serveFolder } from '../server/http.ts';
import {
  eventually,
  expectMoveSeen,
  expectOneMatch,
  expectSameWorld,
  factsOf,
  paneOf,
  playerIdOf,
  playUntilScored,
  press,
  scoresOf,
  test,
  usePlayground,
} from './harness.ts';

const playground = usePlayground();

async function joinTwo(query) {
  const path = `?room=${createRoomCode()}&${query}`;
  const pages = [await playground.join(path), await playground.join(path)];
  await expectOneMatch(pages);
  return pages;
}

const choose = (page, name) => page.getByRole('radio', { name: new RegExp(`^${name}`) }).check();
const alertOf = (page) => page.getByRole('alert').textContent();

test('the card game: lobby, ready-up, turns and hidden hands', async () => {
  const pages = await joinTwo('transport=ws&game=cards');
  const [first, second] = pages;
  await press(first, 'I am ready');
  await eventually(() => second.getByLabel('Lobby').locator('.tag').allTextContents()).toEqual(['Ready', 'Not ready']);
  expect(await second.getByRole('button', { name: 'Add a bot' }).count()).toBe(0);
  await press(first, 'Add a bot');
  await second.getByText('Bot', { exact: true }).waitFor();
  await press(second, 'I am ready');

  const handOf = (page) =>
    page
      .getByLabel('Your hand')
      .getByRole('button')
      .evaluateAll((all) => all.map((card) => card.ariaLabel));
  for (const page of pages) await eventually(() => handOf(page)).toHaveLength(5);
  for (const card of await handOf(first)) expect(await second.content()).not.toContain(card);
  await eventually(() => second.getByRole('timer').textContent()).toMatch(/1[0-4] s/);

  await press(first, /^Draw/);
  await second.getByText('Your turn').waitFor();
  await second.getByLabel('6 hidden').first().waitFor();

  const hand = await handOf(second);
  await second.reload();
  await eventually(() => handOf(second)).toEqual(hand);
});

test("a reload keeps the seat and the score, the host's too", async () => {
  const pages = await joinTwo('transport=ws');
  await playUntilScored(pages);
  const scores = await expectSameWorld(pages);
  for (const page of pages.toReversed()) {
    const id = await playerIdOf(page);
    await page.reload();
    await expectOneMatch(pages);
    expect(await playerIdOf(page)).toBe(id);
    expect(await scoresOf(page)).toEqual(scores);
  }
});

test('a duplicated tab takes the seat, and the first tab says so', async () => {
  const [host, guest] = await joinTwo('transport=ws');
  // A window that a page opens starts with a copy of its sessionStorage, as a duplicated tab does.
  const [twin] = await Promise.all([guest.waitForEvent('popup'), guest.evaluate(() => void open(location.href))]);
  expect(await alertOf(guest)).toContain('Your seat is now in use in another tab.');
  await expectOneMatch([host, twin]);
});

test.each([
  ['WebSocket', 'ws'],
  ['Colyseus', 'colyseus'],
])('%s: a server hosts a room, which the list and quick match find', async (title, type) => {
  const openSetup = async () => {
    const page = await playground.open('?online');
    await choose(page, title);
    await choose(page, 'The server');
    return page;
  };
  const pages = await Promise.all([openSetup(), openSetup(), openSetup()]);
  const [maker, browser, hasty] = pages;
  expect(await maker.getByLabel('Config').textContent()).toContain(`type: "${type}"`);
  await press(maker, /^Create room/);
  await eventually(() => factsOf(maker)).toBe('playing client 1');

  const room = new URL(maker.url()).searchParams.get('room');
  const listed = browser.getByRole('listitem').filter({ hasText: `${room}1 of 8 players` });
  await listed.getByRole('link', { name: 'Join' }).click();
  await press(hasty, 'Quick match');
  for (const page of pages) await eventually(() => factsOf(page)).toBe('playing client 3');
  expect(await hasty.getByLabel('Connection').textContent()).toContain('The server is host.');

  await press(maker, 'Leave');
  await eventually(() => factsOf(hasty)).toBe('playing client 2');
  await expectMoveSeen(browser, hasty);
});

test('a room is joined by its code as people type it, or by its invite link in any case', async () => {
  const room = createRoomCode();
  const host = await playground.join(`?transport=ws&room=${room}`);
  const link = await host.getByLabel('Invite link').inputValue();
  const pages = [host, await playground.join(`?transport=ws&room=${room.toLowerCase()}`)];
  for (const [transport, text] of [
    ['WebSocket', ` ${room.slice(0, 3)}-${room.slice(3)} `.toLowerCase()],
    ['PeerJS', link],
  ]) {
    const page = await playground.open('?online');
    await choose(page, transport);
    await page.getByLabel('Room code or link').fill(text);
    await press(page, 'Join');
    pages.push(page);
  }
  await expectOneMatch(pages);
});

test('one player swaps the transport in mid-match, and everyone keeps their seat and their host', async () => {
  const pages = await joinTwo('transport=ws');
  const [host, client] = pages;
  const ids = await Promise.all(pages.map(playerIdOf));
  for (const type of ['peerjs', 'colyseus']) {
    await client.getByRole('combobox').selectOption(type);
    for (const page of pages) {
      await eventually(() => paneOf(page, 'Players')).toContain(type);
      await eventually(() => page.url()).toContain(`transport=${type}`);
    }
    await expectMoveSeen(client, host);
    expect(await factsOf(host)).toBe('playing host 2');
  }
  expect(await Promise.all(pages.map(playerIdOf))).toEqual(ids);
});

test('with a fallback, a player who has only the relay meets those on WebRTC', async () => {
  const pages = await joinTwo('transport=peerjs&fallback=ws');
  const room = new URL(pages[0].url()).searchParams.get('room');
  await expectOneMatch([...pages, await playground.join(`?transport=ws&room=${room}`)]);
  await eventually(() => paneOf(pages[0], 'Players')).toMatch(/peerjs, direct.*ws, through the server/);
});

test('names and chat stay text, whatever a player sends', async () => {
  const [host, guest] = await joinTwo('transport=ws');
  const [name, message] = ['<img src=x id=leak>', '<b id="leak">hi</b><script>throw 1</script>'];
  await guest.getByLabel('Your name').fill(name);
  await guest.getByLabel('Message').fill(message);
  await guest.keyboard.press('Enter');
  for (const page of [host, guest]) {
    await eventually(() => page.getByLabel('Chat').textContent()).toBe(`${name} ${message}`);
    expect(await page.getByLabel('Scores').textContent()).toContain(name);
    expect(await page.locator('#leak').count()).toBe(0);
  }

  await guest.evaluate(() => {
    runtime.setMetadata({ name: { not: 'text' }, colour: 'url(x)' });
    runtime.broadcastEvent('chat', { not: 'text' });
    runtime.broadcastEvent('swap', 'nowhere');
    runtime.broadcastEvent('chat', 'still here');
  });
  await eventually(() => host.getByLabel('Chat').getByRole('listitem').count()).toBe(2);
  await expectOneMatch([host, guest]);
});

test('each failure is put in plain words', async () => {
  const [host, guest] = await joinTwo('transport=ws');
  const guestId = await playerIdOf(guest);
  await host.evaluate((id) => runtime.kick(id), guestId);
  await eventually(() => alertOf(guest)).toContain('The host removed you from the match.');

  for (const [url, words] of [
    [`${host.url()}&game=cards`, 'That room is playing another game'],
    ['?transport=ws&room=NOBODY&entry=join', 'Nobody is in that room.'],
    ['?transport=pigeon&room=A', 'There is no transport called "pigeon". Use one of: loopback, ws,'],
    ['?transport=peerjs&room=A&host=server', 'No server can host over PeerJS.'],
  ]) {
    await guest.goto(new URL(url, playground.url).href);
    expect(await alertOf(guest)).toContain(words);
    expect(await factsOf(guest)).toBe('closed client 0');
  }
});

test('a full room offers a place to watch, where no hand is shown', async () => {
  const roomId = createRoomCode();
  const players = [];
  for (let seat = 0; seat < cards.maxPlayers; seat++) {
    const player = new GameRuntime(cards, new WebSocketTransport({ url: playground.addresses.VITE_WS_URL, roomId }));
    onTestFinished(() => player.destroy());
    await player.ready;
    players.push(player);
  }
  for (const player of players) await player.submitAction('ready');
  const page = await playground.open(`?transport=ws&game=cards&room=${roomId}`);
  expect(await alertOf(page)).toContain('That room is full.');
  await page.getByRole('link', { name: 'Watch' }).click();
  await eventually(() => factsOf(page)).toBe('playing client 6');
  await eventually(() => page.getByLabel('5 hidden').count()).toBe(6);
  expect(await page.getByLabel('Your hand').getByRole('button').count()).toBe(0);
});

test('a page fetches an adapter only when it is used', async () => {
  const page = await playground.join(`?transport=ws&room=${createRoomCode()}`);
  const librariesFetched = async () => {
    const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    const code = await Promise.all(
      urls.filter((url) => url.endsWith('.js')).map(async (url) => (await fetch(url)).text()),
    );
    return ['RTCPeerConnection', 'matchmake'].filter((mark) => code.some((text) => text.includes(mark)));
  };
  expect(await librariesFetched()).toEqual([]);
  await page.getByRole('combobox').selectOption('colyseus');
  await eventually(librariesFetched).toEqual(['matchmake']);
});

test('a static build takes its servers from the environment, and explains when they fail', async () => {
  const port = await freePort();
  let relay = await createServer({ port });
  const folder = await mkdtemp(join(tmpdir(), 'baton-static-'));
  onTestFinished(() => Promise.all([relay.close(), rm(folder, { recursive: true })]));
  const root = join(import.meta.dirname, '../..');
  await promisify(execFile)(
    process.execPath,
    ['node_modules/vite/bin/vite.js', 'build', '--outDir', `${folder}/demo`],
    {
      cwd: root,
      env: { PATH: process.env.PATH, VITE_WS_URL: relay.url, VITE_PEERJS_URL: `http://127.0.0.1:${await freePort()}` },
    },
  );
  const { url, server } = await serveFolder(folder);
  onTestFinished(() => void server.close());

  const setup = await playground.open(`${url}demo/?online`);
  expect(await setup.getByLabel('Config').textContent()).toContain(relay.url);
  expect(await setup.getByRole('radio', { name: /^Colyseus/ }).isDisabled()).toBe(true);
  const path = `${url}demo/?transport=ws&room=STATIC`;
  const pages = [await playground.join(path), await playground.join(path)];
  await expectOneMatch(pages);

  playground.allowErrors(/ERR_CONNECTION_REFUSED|WebSocket connection to .* failed/);
  await pages[0].getByRole('combobox').selectOption('peerjs');
  await eventually(() => pages[0].getByLabel('Swap').textContent()).toContain(
    'Could not move to PeerJS, so play goes on',
  );
  await expectOneMatch(pages);

  await relay.close();
  await eventually(() => pages[1].getByLabel('Connection').textContent()).toContain('Connection lost.');
  expect(await alertOf(setup)).toContain('The list could not be fetched.');
  await setup.goto(path);
  expect(await alertOf(setup)).toContain('The server could not be reached.');

  relay = await createServer({ port });
  await expectOneMatch(pages);
});
