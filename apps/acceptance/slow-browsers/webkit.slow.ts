import { launchBrowser, launchWebKit } from '@baton-internal/test-kit';
import { eventually, expectNothingLost, expectProgress, playerReport } from '@baton-internal/webrtc-kit/testing';
import { expect, onTestFinished, test } from 'vitest';
import { asFirst, play, useSite } from '../src/browsers/site.ts';

const site = useSite();

test('WebKit, which has no WebRTC here, falls back to ws and takes a match over from Chromium', async () => {
  const [chromium, webkit] = [await launchBrowser(), await launchWebKit()];
  onTestFinished(() => Promise.all([chromium.close(), webkit.close()]));
  const [host, witness] = [await chromium.newPage(), await chromium.newPage()];
  for (const page of [host, witness, webkit]) await page.goto(site.url);
  const [direct, relayed] = [site.newRoom('peerjs'), site.newRoom('ws')];
  expect(await play(host, [asFirst(direct), relayed])).toBeUndefined();
  expect(await play(webkit, [direct, relayed])).toBeUndefined();
  expect(await play(witness, [direct, relayed], { canHost: false })).toBeUndefined();
  await expectProgress([host, webkit, witness]);
  const [{ id: hostId }, { id, paths, errors }] = [await playerReport(host), await playerReport(webkit)];
  expect({ path: paths[hostId].transport, errors }).toEqual({ path: 'ws', errors: ['path-failed'] });

  await host.close();
  await eventually(async () => expect((await playerReport(witness)).hosts).toEqual([hostId, id]));
  await expectProgress([webkit, witness]);
  await expectNothingLost([webkit, witness]);
});
