export const NIGHT = '#151a2d';
export const FONT = '"Bricolage Grotesque Variable", sans-serif';
const GOLD = '#ffc53d';

export function tracePath(context: CanvasRenderingContext2D, points: readonly (readonly [number, number])[]): void {
  context.beginPath();
  for (const [x, y] of points) context.lineTo(x, y);
}

export function traceCircle(context: CanvasRenderingContext2D, x: number, y: number, radius: number): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
}

/** A player's name, centred, with the baton beside it if they host. */
export function paintName(
  context: CanvasRenderingContext2D,
  { name, colour, isHost }: { name: string; colour: string; isHost: boolean },
  x: number,
  y: number,
): void {
  context.font = `600 16px ${FONT}`;
  context.textAlign = 'center';
  context.fillStyle = colour;
  context.fillText(name, x, y);
  if (!isHost) return;
  const left = x + context.measureText(name).width / 2 + 8;
  context.strokeStyle = GOLD;
  context.lineCap = 'round';
  context.lineWidth = 5;
  tracePath(context, [
    [left, y - 1],
    [left + 10, y - 11],
  ]);
  context.stroke();
}
