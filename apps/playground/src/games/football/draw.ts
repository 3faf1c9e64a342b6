import type { Roster } from '../field.tsx';
import { FONT, NIGHT, paintName, traceCircle, tracePath } from '../paint.ts';
import { HEIGHT, WIDTH } from '../plane.ts';
import {
  BALL_RADIUS,
  type Footballer,
  type FootballState,
  GOAL_DEPTH,
  GOAL_HALF_WIDTH,
  HALF_LENGTH,
  HALF_WIDTH,
  PLAYER_RADIUS,
} from './pitch.ts';
import { type FootballRuntime, KICK_REACH, WIND_UP_TICKS } from './rules.ts';

const PX_PER_METRE = 20;
const TEAM_COLOURS = ['#ff5d73', '#58a6ff'];
const CHALK = '#4f8a78';

const px = (metres: number): number => metres * PX_PER_METRE;

export function drawFootball(context: CanvasRenderingContext2D, runtime: FootballRuntime, roster: Roster): void {
  const state = runtime.getRenderState();
  context.save();
  context.translate(WIDTH / 2, HEIGHT / 2);
  drawPitch(context);
  drawScore(context, state);
  for (const [id, footballer] of Object.entries(state.players)) {
    const player = roster.get(id);
    if (!player) continue;
    context.save();
    context.translate(px(footballer.x), px(footballer.y));
    context.globalAlpha = player.connected ? 1 : 0.35;
    paintName(context, player, 0, footballer.y < 1.5 - HALF_WIDTH ? 36 : -24);
    drawFootballer(context, footballer, player.isMe);
    context.restore();
  }
  drawBall(context, state.ball);
  context.restore();
}

function drawPitch(context: CanvasRenderingContext2D): void {
  const [length, width] = [px(HALF_LENGTH), px(HALF_WIDTH)];
  for (let stripe = 0; stripe < 8; stripe++) {
    context.fillStyle = stripe % 2 ? '#163a35' : '#143330';
    context.fillRect(-length + (stripe * length) / 4, -width, length / 4 + 0.5, 2 * width);
  }
  context.lineWidth = 2;
  context.strokeStyle = CHALK;
  context.strokeRect(-length, -width, 2 * length, 2 * width);
  tracePath(context, [
    [0, -width],
    [0, width],
  ]);
  context.stroke();
  traceCircle(context, 0, 0, px(3));
  context.stroke();
  for (const [team, side] of [-1, 1].entries()) {
    context.strokeStyle = CHALK;
    context.strokeRect(side * length, -px(5), -side * px(4), px(10));
    context.strokeStyle = TEAM_COLOURS[team];
    context.fillStyle = `${TEAM_COLOURS[team]}33`;
    context.beginPath();
    context.rect(side * length, -px(GOAL_HALF_WIDTH), side * px(GOAL_DEPTH), px(2 * GOAL_HALF_WIDTH));
    context.fill();
    context.stroke();
  }
}

function drawScore(context: CanvasRenderingContext2D, { score, celebration }: Readonly<FootballState>): void {
  context.font = `700 24px ${FONT}`;
  context.textAlign = 'center';
  for (const [team, goals] of score.entries()) {
    context.fillStyle = TEAM_COLOURS[team];
    context.fillText(`${goals}`, team ? 28 : -28, 23 - HEIGHT / 2);
  }
  context.fillStyle = '#f4f8ff';
  context.fillText(':', 0, 21 - HEIGHT / 2);
  if (celebration === 0) return;
  context.font = `800 64px ${FONT}`;
  context.fillText('Goal!', 0, -90);
}

function drawFootballer(context: CanvasRenderingContext2D, { team, windUp }: Footballer, isMe: boolean): void {
  context.fillStyle = TEAM_COLOURS[team];
  traceCircle(context, 0, 0, px(PLAYER_RADIUS));
  context.fill();
  context.strokeStyle = '#f4f8ff';
  context.lineWidth = 3;
  if (isMe) context.stroke();
  if (windUp === 0) return;
  context.globalAlpha *= windUp / WIND_UP_TICKS;
  traceCircle(context, 0, 0, px(KICK_REACH - BALL_RADIUS));
  context.stroke();
}

function drawBall(context: CanvasRenderingContext2D, { x, y, angle }: FootballState['ball']): void {
  context.translate(px(x), px(y));
  context.rotate(angle);
  context.fillStyle = '#f4f8ff';
  traceCircle(context, 0, 0, px(BALL_RADIUS));
  context.fill();
  context.fillStyle = NIGHT;
  for (let patch = 0; patch < 3; patch++) {
    context.rotate((2 * Math.PI) / 3);
    traceCircle(context, 5.5, 0, 2.6);
    context.fill();
  }
}
