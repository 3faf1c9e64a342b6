import { defineGame, type RuntimeOf } from '@batonkit/core';
import { distance, steeringSchema } from '../plane.ts';
import { Physics } from './physics.ts';
import { BALL_RADIUS, type Footballer, type FootballState, HALF_LENGTH, PLAYER_RADIUS } from './pitch.ts';

export const KICK_REACH = PLAYER_RADIUS + BALL_RADIUS + 0.7;
export const WIND_UP_TICKS = 20;
const KICK_SPEED = 20;
const CELEBRATION_TICKS = 100;

const ballOnSpot = (): FootballState['ball'] => ({ x: 0, y: 0, vx: 0, vy: 0, angle: 0, spin: 0 });

/** Two teams and a ball, moved by Rapier. Await `loadEngine()` before a runtime or a server is given it. */
export const football = defineGame({
  version: 'football-1',
  maxPlayers: 8,
  tickRate: 60,
  sendRate: 20,
  predict: true,
  sync: { precision: { x: 0.002, y: 0.002, vx: 0.01, vy: 0.01, angle: 0.01, spin: 0.05 } },
  smoothing: { angles: ['angle'], teleport: { x: 4, y: 4 }, exclude: ['vx', 'vy', 'spin'] },
  input: steeringSchema,

  setup: (): FootballState => ({ players: {}, ball: ballOnSpot(), score: [0, 0], lastKicker: null, celebration: 0 }),

  // The hooks and the action below change only the state. Baton then has the world adopt it.
  local: {
    create: (state) => new Physics(state),
    adopt: (physics, state) => physics.adopt(state),
    dispose: (physics) => physics.free(),
  },

  onPlayerJoin(state, playerId) {
    const others = Object.values(state.players);
    const onLeft = others.filter(({ team }) => team === 0).length;
    const team = onLeft * 2 > others.length ? 1 : 0;
    const place = team ? others.length - onLeft : onLeft;
    state.players[playerId] = { ...kickOffSpot(team, place), team, goals: 0, windUp: 0 };
  },

  onPlayerLeave(state, playerId) {
    delete state.players[playerId];
  },

  tick(state, { local: physics, inputs, dt }) {
    physics.step(state, inputs, dt);
    for (const player of Object.values(state.players)) if (player.windUp > 0) player.windUp--;
    if (state.celebration === 0) judgeGoal(state);
    else if (--state.celebration === 0) {
      lineUp(state);
      physics.adopt(state);
    }
  },

  actions: {
    kick: {
      predict: true,
      apply(state, { playerId, reject }) {
        const { ball, players } = state;
        const kicker = players[playerId];
        if (kicker.windUp > 0) reject('Still winding up.');
        kicker.windUp = WIND_UP_TICKS;
        const gap = distance(kicker, ball);
        if (gap > KICK_REACH || gap === 0) return 'miss';
        ball.vx = ((ball.x - kicker.x) / gap) * KICK_SPEED;
        ball.vy = ((ball.y - kicker.y) / gap) * KICK_SPEED;
        state.lastKicker = playerId;
        return 'hit';
      },
    },
  },
});

export type FootballRuntime = RuntimeOf<typeof football>;

function judgeGoal(state: FootballState): void {
  if (Math.abs(state.ball.x) < HALF_LENGTH + BALL_RADIUS) return;
  const team = state.ball.x > 0 ? 0 : 1;
  const kicker = state.lastKicker === null ? undefined : state.players[state.lastKicker];
  if (kicker?.team === team) kicker.goals++;
  state.score[team]++;
  state.celebration = CELEBRATION_TICKS;
}

function lineUp(state: FootballState): void {
  const placed = [0, 0];
  for (const player of Object.values(state.players))
    Object.assign(player, kickOffSpot(player.team, placed[player.team]++));
  state.ball = ballOnSpot();
  state.lastKicker = null;
}

/** A team lines up in a diamond. */
function kickOffSpot(team: Footballer['team'], place: number) {
  const [back, across] = [
    [5, 0],
    [8, -4],
    [8, 4],
    [11, 0],
  ][place % 4];
  return { x: team ? back : -back, y: team ? -across : across, vx: 0, vy: 0 };
}
