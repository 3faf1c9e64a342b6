import type { Roster } from '../field.tsx';
import { NIGHT, paintName, traceCircle } from '../paint.ts';
import { CHARM_RADIUS, type Mote, type SwarmRuntime } from './rules.ts';

const WILD = '#59628c';

export function drawSwarm(context: CanvasRenderingContext2D, runtime: SwarmRuntime, roster: Roster): void {
  const { lanterns, motes } = runtime.getRenderState();
  drawFlock(context, motes, null, WILD);
  for (const [id, { colour }] of roster) drawFlock(context, motes, id, colour);

  for (const [id, { x, y }] of Object.entries(lanterns)) {
    const player = roster.get(id);
    if (!player) continue;
    context.globalAlpha = player.connected ? 1 : 0.35;
    context.fillStyle = `${player.colour}26`;
    traceCircle(context, x, y, CHARM_RADIUS);
    context.fill();
    context.fillStyle = player.isMe ? '#fff' : NIGHT;
    context.strokeStyle = player.colour;
    context.lineWidth = 4;
    traceCircle(context, x, y, 8);
    context.fill();
    context.stroke();
    paintName(context, { ...player, colour: '#fff' }, x, y < 40 ? y + 30 : y - 18);
  }
  context.globalAlpha = 1;
}

/** Plain rectangles: they cost far less than paths where there is no GPU. */
function drawFlock(context: CanvasRenderingContext2D, motes: readonly Mote[], owner: string | null, colour: string) {
  context.fillStyle = colour;
  for (const mote of motes) {
    if (mote.owner !== owner) continue;
    context.fillRect(mote.x - 1.75, mote.y - 1.75, 3.5, 3.5);
    if (owner !== null)
      context.fillRect(mote.x - 4 * Math.cos(mote.heading) - 1, mote.y - 4 * Math.sin(mote.heading) - 1, 2, 2);
  }
}
