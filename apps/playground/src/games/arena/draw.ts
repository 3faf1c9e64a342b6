import type { Roster } from '../field.tsx';
import { paintName, traceCircle, tracePath } from '../paint.ts';
import { HEIGHT, type Point, WIDTH } from '../plane.ts';
import { type ArenaRuntime, RELOAD_TICKS, SHIP_RADIUS, type Ship, ZAP_RANGE } from './rules.ts';

const BEAM_TICKS = 10;
const HULL = [
  [19, 0],
  [-13, 13],
  [-7, 0],
  [-13, -13],
] as const;

export function drawArena(context: CanvasRenderingContext2D, runtime: ArenaRuntime, roster: Roster): void {
  const { ships, gems } = runtime.getRenderState();
  drawTrack(context);
  for (const gem of gems) drawGem(context, gem);
  for (const [id, ship] of Object.entries(ships)) {
    const player = roster.get(id);
    if (!player) continue;
    context.save();
    context.translate(ship.x, ship.y);
    context.globalAlpha = player.connected ? 1 : 0.35;
    paintName(context, player, 0, ship.y < 50 ? 44 : -32);
    context.fillStyle = context.strokeStyle = player.colour;
    drawShip(context, ship, player.isMe);
    context.restore();
  }
}

function drawTrack(context: CanvasRenderingContext2D): void {
  context.strokeStyle = '#252c4a';
  context.lineWidth = 2;
  for (let inset = 24; inset <= 120; inset += 32) {
    context.beginPath();
    context.roundRect(inset, inset, WIDTH - 2 * inset, HEIGHT - 2 * inset, HEIGHT);
    context.stroke();
  }
  context.fillStyle = '#252c4a';
  for (let square = 0; square < 12; square++) {
    context.fillRect(WIDTH / 2 - (square % 2) * 8, HEIGHT - 120 + square * 8, 8, 8);
  }
}

function drawGem(context: CanvasRenderingContext2D, { x, y }: Point): void {
  context.fillStyle = '#cfe4ff1c';
  traceCircle(context, x, y, 17);
  context.fill();
  for (const [side, colour] of [
    [-8, '#f4f8ff'],
    [8, '#9db9ee'],
  ] as const) {
    context.fillStyle = colour;
    tracePath(context, [
      [x, y - 11],
      [x + side, y],
      [x, y + 11],
    ]);
    context.fill();
  }
}

function drawShip(context: CanvasRenderingContext2D, ship: Ship, isMe: boolean): void {
  context.lineCap = context.lineJoin = 'round';
  const beam = (ship.reload - (RELOAD_TICKS - BEAM_TICKS)) / BEAM_TICKS;
  if (beam > 0) {
    context.lineWidth = 8 * beam;
    const along = (length: number) => [Math.cos(ship.aim) * length, Math.sin(ship.aim) * length] as const;
    tracePath(context, [along(SHIP_RADIUS + 12), along(ZAP_RANGE)]);
    context.stroke();
  }
  context.lineWidth = 2;
  if (isMe) {
    // The ring closes as the zap reloads.
    context.beginPath();
    context.arc(0, 0, SHIP_RADIUS + 10, -Math.PI / 2, -Math.PI / 2 + 2 * Math.PI * (1 - ship.reload / RELOAD_TICKS));
    context.stroke();
  }
  context.rotate(ship.heading);
  tracePath(context, HULL);
  context.closePath();
  context.stroke();
  // A ship that has just been hit is hollow, inside its shield.
  if (ship.shield > 0) {
    context.globalAlpha *= 0.22;
    traceCircle(context, 0, 0, SHIP_RADIUS + 10);
  }
  context.fill();
}
