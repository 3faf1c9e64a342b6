import { defineGame, type PlayerId, type RuntimeOptions } from '@batonkit/core';
import type { VirtualNetworkOptions } from '@batonkit/testing';
import { type ShooterOptions, shooter, WALK_SPEED } from './shooter.ts';
import { FRAME_MS, mean, median, openStage } from './stage.ts';

/** How far past their stop a remote player is drawn at worst, and how soon the watcher's own press shows. */
export async function measureStops(network: VirtualNetworkOptions, ownOnly: boolean) {
  const { players, film, roll } = await openStage(shooter({ ownOnly }), 3, network);
  const [host, watcher, runner] = players;
  const drawn = (id: PlayerId): number => watcher.getRenderState().players[id].x;
  const [own, other] = [watcher.getPlayerId(), runner.getPlayerId()];
  const pastPx: number[] = [];
  const responseMs: number[] = [];
  film(200, () => drawn(own));
  for (let stop = 0; stop < 6; stop++) {
    const from = drawn(own);
    for (const player of [runner, watcher]) player.setInput({ dx: 1 });
    responseMs.push((film(500 + roll(300), () => drawn(own)).findIndex((x) => x > from + 0.1) + 1) * FRAME_MS);
    for (const player of [runner, watcher]) player.setInput({ dx: 0 });
    pastPx.push(Math.max(...film(1500, () => drawn(other))) - host.getState().players[other].x);
  }
  return { pastPx: Math.max(...pastPx), responseMs: median(responseMs) };
}

/** What the worst off of three walking players sees when the host crashes. Each pauses, and fires twice, in the gap. */
export async function measureCrash(
  network: VirtualNetworkOptions,
  game: ShooterOptions = {},
  options?: RuntimeOptions,
) {
  const { players, transports, film, roll } = await openStage(shooter(game), 4, network, options);
  const walkers = players.slice(1);
  const drawn = (): number[] => walkers.map((player) => player.getRenderState().players[player.getPlayerId()].x);
  const steer = (input: object): void => {
    for (const player of walkers) player.setInput(input);
  };
  steer({ dx: 1 });
  film(2000 + roll(500), drawn);
  transports[0].crash();
  const shotFrom = walkers.map((): number[] => []);
  const frames = film(3500, (frame) => {
    if (frame === 12) steer({ dx: 0.5 });
    if (frame === 24) for (const player of walkers) void player.submitAction('fire');
    if (frame === 36) steer({ dx: 1, firing: true });
    if (frame === 42) steer({ dx: 1 });
    for (const [index, player] of frame === 45 ? walkers.entries() : []) {
      shotFrom[index] = player
        .getState()
        .bullets.flatMap((bullet) => (bullet.owner === player.getPlayerId() ? bullet.from : []));
    }
    return drawn();
  });
  const { bullets } = (walkers.find((player) => player.isHost()) ?? walkers[0]).getState();
  const result = { standsMs: 0, slidesPx: 0, shotsLost: 0, shotsOffPx: 0 };
  for (const [index, player] of walkers.entries()) {
    let [furthest, stillMs] = [-Infinity, 0];
    for (const [frame, xs] of frames.entries()) {
      stillMs = frame && xs[index] - frames[frame - 1][index] < 0.5 ? stillMs + FRAME_MS : 0;
      furthest = Math.max(furthest, xs[index]);
      result.standsMs = Math.max(result.standsMs, stillMs);
      result.slidesPx = Math.max(result.slidesPx, furthest - xs[index]);
    }
    const counted = bullets.filter(({ owner }) => owner === player.getPlayerId());
    result.shotsLost += Math.abs(2 - counted.length);
    result.shotsOffPx = Math.max(
      result.shotsOffPx,
      ...counted.map(({ from }, shot) => Math.abs(from - shotFrom[index][shot])),
    );
  }
  return result;
}

/** How far off its lane a bullet is drawn at worst, when two players fire within a round trip, by action and by press. */
export async function measureCrossfire(network: VirtualNetworkOptions, countsIds: boolean): Promise<number> {
  const { players, film } = await openStage(shooter({ countsIds }), 2, network);
  const [host, guest] = players;
  const offLane = film(8000, (frame) => {
    const [round, step] = [Math.floor(frame / 40), frame % 40];
    for (const [player, at] of [
      [guest, 1],
      [host, 1 + (round >> 1)],
    ] as const) {
      if (round % 2) player.setInput({ firing: step === at });
      else if (step === at) void player.submitAction('fire');
    }
    const { players, bullets } = guest.getRenderState();
    return bullets.map(({ y, owner }) => Math.abs(y - players[owner].y));
  });
  return Math.max(...offLane.flat());
}

/** How late a walking player hears their own shots, while another fires too, and how often each is heard. */
export async function measureSound(network: VirtualNetworkOptions, predicted: boolean) {
  const shots = 16;
  const { players, clock, film, roll } = await openStage(shooter(), 2, network);
  const [host, guest] = players;
  const heardAt: number[] = [];
  const lateMs: number[] = [];
  const listen = (_: PlayerId, payload: unknown): void => {
    if ((payload as { owner: PlayerId }).owner === guest.getPlayerId()) heardAt.push(clock.now());
  };
  guest.onEvent('bang', listen, { predicted });
  for (let shot = 0; shot < shots; shot++) {
    const [firedAt, heard] = [clock.now(), heardAt.length];
    if (shot % 2) void guest.submitAction('fire');
    else guest.setInput({ dx: 1, firing: true });
    host.setInput({ firing: true });
    film(50, () => {});
    for (const player of players) player.setInput({ dx: 1 });
    film(900 + roll(200), () => {});
    lateMs.push(heardAt[heard] - firedAt);
  }
  return { lateMs: median(lateMs), timesHeard: heardAt.length / shots };
}

/** The mean ticks by which the host's press lands before a guest's made at the same instant. */
export async function measureHostLead(
  network: VirtualNetworkOptions,
  hostInputDelayTicks: RuntimeOptions['hostInputDelayTicks'],
  predict = true,
): Promise<number> {
  const { players, clock, roll } = await openStage(shooter({ predict }), 2, network, { hostInputDelayTicks });
  const leads = Array.from({ length: 21 }, () => {
    for (const dx of [1, 0]) {
      for (const player of players) player.setInput({ dx });
      clock.advance(400 + roll(100));
    }
    const [host, guest] = Object.values(players[0].getState().players);
    return guest.setOffAt - host.setOffAt;
  });
  // A press whose packet was lost and sent again is late whatever the host does.
  return mean(leads.toSorted((a, b) => a - b).slice(3, -3));
}

/** The share of frames that show a coin which the host never made, in a predicted game with `view`. */
export async function measurePhantoms(network: VirtualNetworkOptions): Promise<number> {
  const real = new Set<string>();
  const game = defineGame({
    predict: true,
    tickRate: 60,
    sync: { precision: { x: 0.01 } },
    setup: () => ({ coins: [] as { id: string; spot: number; age: number }[], x: 0 }),
    view: (state) => ({ coins: state.coins, x: state.x }),
    tick(state, { random, id, predicting, dt }) {
      state.x += WALK_SPEED * dt;
      state.coins = state.coins.filter((coin) => ++coin.age < 60);
      if (random.next() < 0.2) state.coins.push({ id: id(), spot: random.int(0, 1e6), age: 0 });
      for (const coin of predicting ? [] : state.coins) real.add(coin.id + coin.spot);
    },
  });
  const { players, film } = await openStage(game, 2, network);
  const frames = film(4000, () => players[1].getRenderState().coins.map((coin) => coin.id + coin.spot));
  film(1000, () => {});
  if (frames.flat().length < frames.length) throw new Error('Hardly any coins were drawn.');
  return mean(frames.map((coins) => +coins.some((coin) => !real.has(coin))));
}
