import {
  type LocalServer,
  launchBrowser,
  type Page,
  type SignallingKind,
  servePage,
  startSignalling,
  type TestBrowser,
} from '@baton-internal/test-kit';
import type { Transport, TransportConfig } from '@batonkit/core';
import { afterAll, beforeAll, expect, type TestContext, vi } from 'vitest';
import type { TestPage } from './page.ts';

const INSECURE_HOST = 'insecure.test';

/** An adapter, as the shared suites need to know it. */
export interface Subject {
  /** A script that makes a `TestPage`. */
  entry: URL;
  signalling: SignallingKind;
  /** A config, less its room, that signals through `url`. */
  config(url: string): { type: string; [option: string]: unknown };
}

/** One test's room. Whatever it opens is closed when the test ends. */
export interface Scene {
  /** The room's config, with no STUN or TURN server. */
  readonly config: TransportConfig;
  /** The suite's signalling server. */
  readonly signallingUrl: string;
  /** A new page that has done nothing yet. It is in the suite's browser unless another is given. */
  open(browser?: TestBrowser): Promise<Page>;
  /** A page that earlier tests may have used, for one that does all its work in frames of its own. It costs less. */
  borrow(): Promise<Page>;
  /** A new page whose transport has connected. */
  join(options?: object, browser?: TestBrowser): Promise<Page>;
  /** Connects a page, and gives the error if there is one. */
  connect(page: Page, options?: object): ReturnType<TestPage['connect']>;
  /** A new page at an address that is not a secure context. */
  openInsecure(): Promise<Page>;
  /** Closes a server or a browser with the test. */
  own<T extends { close(): Promise<void> }>(starting: Promise<T>): Promise<T>;
}

/** Keeps a browser, the page's server and a signalling server for the enclosing suite. Gives a way to start a scene. */
export function useStage(subject: Subject): (context: TestContext) => Scene {
  let chromium: TestBrowser;
  let site: LocalServer;
  let signalling: LocalServer;
  const idlePages: Page[] = [];
  beforeAll(async () => {
    [chromium, site, signalling] = await Promise.all([
      launchBrowser({ aliases: [INSECURE_HOST] }),
      servePage(subject.entry),
      startSignalling(subject.signalling),
    ]);
  });
  afterAll(() => Promise.all([chromium?.close(), site?.close(), signalling?.close()]));

  return ({ onTestFinished, task }) => {
    const pageErrors: string[] = [];
    onTestFinished(() => expect(pageErrors).toEqual([]));
    const scene: Scene = {
      config: { iceServers: [], discoveryMs: 100, ...subject.config(signalling.url), roomId: crypto.randomUUID() },
      signallingUrl: signalling.url,
      async open(browser = chromium) {
        const page = await browser.newPage();
        if (browser === chromium) onTestFinished(() => page.context().close());
        page.on('pageerror', (error) => pageErrors.push(error.stack || error.message));
        await page.goto(site.url);
        return page;
      },
      async borrow() {
        const page = idlePages.pop() ?? (await chromium.newPage());
        page.on('pageerror', (error) => pageErrors.push(error.stack || error.message));
        onTestFinished(async () => {
          if (task.result?.state !== 'pass') return page.context().close();
          // Chromium allows a page 500 connections, and counts closed ones until it collects them.
          await page.removeAllListeners('pageerror').requestGC();
          idlePages.push(page);
        });
        if (page.url() !== site.url) await page.goto(site.url);
        return page;
      },
      async openInsecure() {
        const page = await scene.open();
        await page.goto(`http://${INSECURE_HOST}:${site.port}/`);
        expect(await page.evaluate(() => isSecureContext)).toBe(false);
        return page;
      },
      async join(options, browser) {
        const page = await scene.open(browser);
        expect(await scene.connect(page, options)).toBeUndefined();
        return page;
      },
      connect: (page, options) => page.evaluate((config) => testPage.connect(config), { ...scene.config, ...options }),
      async own(starting) {
        const started = await starting;
        onTestFinished(() => started.close());
        return started;
      },
    };
    return scene;
  };
}

/** All that a page's transport has reported. */
export function report(page: Page): Promise<ReturnType<TestPage['report']>> {
  return page.evaluate(() => testPage.report());
}

/** Repeats a check until it passes. */
export function eventually(check: () => Promise<unknown>, timeout = 25_000): Promise<unknown> {
  return vi.waitFor(check, { timeout, interval: 50 });
}

/** Waits until each of these pages has the others as peers, and has heard from each of them. */
export async function expectMesh(pages: readonly Page[]): Promise<void> {
  const word = crypto.randomUUID().slice(0, 8);
  const countLeaves = (reports: { leaves: number }[]): number => reports.reduce((sum, { leaves }) => sum + leaves, 0);
  let leaves = 0;
  await eventually(async () => {
    const reports = await Promise.all(pages.map(report));
    const ids = reports.map(({ id }) => id);
    for (const { id, peers } of reports)
      expect(peers).toEqual(expect.arrayContaining(ids.filter((other) => other !== id)));
    leaves = countLeaves(reports);
  });
  for (const page of pages) await page.evaluate((text) => testPage.say(text), word);
  let interrupted = false;
  await eventually(async () => {
    const reports = await Promise.all(pages.map(report));
    // Delivery is promised only while a peer stays joined, and a link that is being redialled may drop once more.
    interrupted = countLeaves(reports) > leaves;
    if (interrupted) return;
    for (const { received } of reports) expect(received.filter((text) => text === word)).toHaveLength(pages.length - 1);
  });
  if (interrupted) await expectMesh(pages);
}

/** Connects a transport that lives in Node, and checks that it and a page hear each other on both channels. */
export async function expectBotToPlay(bot: Transport, page: Page): Promise<void> {
  const heard = new Set<string>();
  bot.onMessage((data) => heard.add(new TextDecoder().decode(data)));
  try {
    await bot.connect();
    await eventually(async () => {
      for (const reliable of [true, false]) {
        bot.send(new TextEncoder().encode(`bot ${reliable}`), undefined, { reliable });
        await page.evaluate((reliable) => testPage.say(`page ${reliable}`, reliable), reliable);
      }
      expect(heard).toEqual(new Set(['page true', 'page false']));
      expect(new Set((await report(page)).received)).toEqual(new Set(['bot true', 'bot false']));
    });
    expect((await report(page)).peers).toEqual([bot.getPeerId()]);
  } finally {
    await bot.disconnect();
  }
  await eventually(async () => expect((await report(page)).peers).toEqual([]));
}
