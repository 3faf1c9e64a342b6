/** `x` is to the right and `y` is down the screen. Each is from -1 to 1. */
export interface Direction {
  x: number;
  y: number;
}

/** How far a finger moves for full speed, in pixels. */
const FULL_DRAG = 50;

/** Calls back whenever the keys, or a drag on `stage`, point another way. */
export function onSteer(stage: HTMLElement, steer: (direction: Direction) => void): void {
  const held = new Set<string>();
  const isHeld = (...codes: string[]) => Number(codes.some((code) => held.has(code)));
  const steerByKeys = () =>
    steer({
      x: isHeld('ArrowRight', 'KeyD') - isHeld('ArrowLeft', 'KeyA'),
      y: isHeld('ArrowDown', 'KeyS') - isHeld('ArrowUp', 'KeyW'),
    });
  window.onkeydown = window.onkeyup = (event) => {
    if (event.code.startsWith('Arrow')) event.preventDefault();
    if (event.type === 'keydown') held.add(event.code);
    else held.delete(event.code);
    steerByKeys();
  };
  // A key that is released in another window sends no keyup.
  window.onblur = () => {
    held.clear();
    steerByKeys();
  };

  stage.onpointerdown = (start) => {
    const along = (pixels: number) => Math.max(-1, Math.min(1, pixels / FULL_DRAG));
    stage.setPointerCapture(start.pointerId);
    stage.onpointermove = ({ x, y }) => steer({ x: along(x - start.x), y: along(y - start.y) });
  };
  stage.onpointerup = stage.onpointercancel = () => {
    stage.onpointermove = null;
    steerByKeys();
  };
}
