import { distance, type Point } from '../plane.ts';
import { HALF_LENGTH } from './pitch.ts';
import { type FootballRuntime, KICK_REACH } from './rules.ts';

/** Kicks, unless this player is still winding up. */
export function kick(runtime: FootballRuntime): void {
  if (runtime.getState().players[runtime.getPlayerId()]?.windUp === 0) void runtime.submitAction('kick');
}

/** The nearest of a team goes round behind the ball and kicks it at the goal. The others hang back. */
export function think(runtime: FootballRuntime): void {
  const { players, ball } = runtime.getState();
  const me = players[runtime.getPlayerId()];
  if (!me) return;
  const forward = me.team ? -1 : 1;
  const aim = directionOf(ball, { x: forward * (HALF_LENGTH + 1), y: 0 });
  const toBall = directionOf(me, ball);
  const linedUp = toBall.x * aim.x + toBall.y * aim.y;
  const away = new Set(runtime.getPlayers().flatMap(({ id, connected }) => (connected ? [] : id)));
  const isNearest = Object.entries(players).every(
    ([id, other]) => other.team !== me.team || away.has(id) || distance(other, ball) >= distance(me, ball),
  );

  // A player in front of the ball goes round its side, so as not to push it backwards.
  const side = linedUp < 0 ? 2 * Math.sign(toBall.x * aim.y - toBall.y * aim.x || 1) : 0;
  const behind = linedUp > 0.85 ? 0 : 2;
  const target = isNearest
    ? { x: ball.x - aim.x * behind - aim.y * side, y: ball.y - aim.y * behind + aim.x * side }
    : { x: (ball.x - forward * HALF_LENGTH) / 2, y: ball.y / 2 };
  const { x, y } = directionOf(me, target);
  const pace = Math.min(0.8, distance(me, target) / 2);
  // A wobble keeps two bots from pinning the ball between them for ever.
  runtime.setInput({ x: x * pace, y: y * pace + (Math.random() - 0.5) * 0.3 });
  const isStuck = Math.hypot(ball.vx, ball.vy) < 1 && Math.random() < 0.2;
  if (distance(me, ball) < KICK_REACH && (linedUp > 0.7 || isStuck)) kick(runtime);
}

function directionOf(from: Point, to: Point): Point {
  const length = distance(from, to) || 1;
  return { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}
