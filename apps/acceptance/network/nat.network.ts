import { expectNothingLost, expectProgress, playerReport } from '@baton-internal/webrtc-kit/testing';
import { describe, expect, test } from 'vitest';
import { play, startWorld, WEBRTC_TYPES } from './world.ts';

describe.for(WEBRTC_TYPES)('%s', (type) => {
  /** Two players, each behind a router of their own. The first has started a match. */
  async function startBehind(nat, { withTurn }) {
    const { configs, turn, addComputer } = await startWorld();
    const config = { ...configs[type], turnServers: withTurn ? [turn.iceServer] : [] };
    const [host, guest] = [(await addComputer(nat)).page, (await addComputer(nat)).page];
    expect(await play(host, config)).toBeUndefined();
    return { host, guest, error: await play(guest, config) };
  }

  test.for([
    ['cone', 'stun'],
    ['symmetric', 'turn'],
  ])('behind %s NATs, players connect by %s', async ([nat, route]) => {
    const { host, guest, error } = await startBehind(nat, { withTurn: route === 'turn' });
    expect(error).toBeUndefined();
    const { id: hostId } = await playerReport(host);
    await expect.poll(async () => (await playerReport(guest)).paths[hostId]).toMatchObject({ transport: type, route });
    await expectProgress([host, guest]);
    await expectNothingLost([host, guest]);
    console.log(type, route, await guest.evaluate(() => networkPage.transport.getDiagnostics().timingsMs));
  });

  test('behind symmetric NATs with no TURN server, the join fails and says why', async () => {
    const { error } = await startBehind('symmetric', { withTurn: false });
    expect(error).toMatchObject({ code: 'ice-failed', message: expect.stringMatching(/ICE phase.*Add a TURN server/) });
  });
});
