import type { Point } from './plane.ts';

/** What the keyboard and the pointer can ask of a game. */
export interface Controls {
  /** Each axis is from -1 to 1. */
  steer(direction: Point): void;
  fire?(): void;
}

const LEFT = ['ArrowLeft', 'KeyA'];
const RIGHT = ['ArrowRight', 'KeyD'];
const UP = ['ArrowUp', 'KeyW'];
const DOWN = ['ArrowDown', 'KeyS'];
const STEERING_KEYS = new Set([...LEFT, ...RIGHT, ...UP, ...DOWN]);
/** A drag this long from where it began is full speed. */
const STICK_RADIUS_PX = 32;
const STILL = { x: 0, y: 0 };

/** Steers with the arrow keys, WASD or a drag on `surface`, and fires with the space bar. Returns how to stop. */
export function listenToControls(surface: HTMLElement, controls: Controls): () => void {
  const listening = new AbortController();
  controls.steer(STILL);
  listenToKeys(controls, listening.signal);
  listenToDrags(surface, controls, listening.signal);
  return () => {
    listening.abort();
    controls.steer(STILL);
  };
}

function listenToKeys(controls: Controls, signal: AbortSignal): void {
  const held = new Set<string>();
  const pull = (codes: string[]) => Number(codes.some((code) => held.has(code)));
  const steer = () => controls.steer({ x: pull(RIGHT) - pull(LEFT), y: pull(DOWN) - pull(UP) });
  const isIn = (event: Event, selector: string) => event.target instanceof Element && event.target.matches(selector);

  const onKeyDown = (event: KeyboardEvent) => {
    if (event.ctrlKey || event.metaKey || event.altKey || isIn(event, 'input:not([type=checkbox]), select')) return;
    if (STEERING_KEYS.has(event.code)) {
      event.preventDefault();
      held.add(event.code);
      if (!event.repeat) steer();
    } else if (event.code === 'Space' && controls.fire && !isIn(event, 'button, summary, input')) {
      event.preventDefault();
      controls.fire();
    }
  };
  // A key released in another window sends no event here.
  const releaseAll = () => {
    held.clear();
    steer();
  };
  // A clicked control would keep the focus, and with it the space bar or the arrows. Keyboard users keep theirs.
  const dropFocus = ({ detail }: MouseEvent) => {
    const focused = document.activeElement;
    if (detail > 0 && focused instanceof HTMLElement && focused.matches('button, summary, input:not([type=text])')) {
      focused.blur();
    }
  };
  addEventListener('keydown', onKeyDown, { signal });
  addEventListener('keyup', (event) => held.delete(event.code) && steer(), { signal });
  addEventListener('blur', releaseAll, { signal });
  addEventListener('click', dropFocus, { signal });
}

function listenToDrags(surface: HTMLElement, controls: Controls, signal: AbortSignal): void {
  let start: PointerEvent | undefined;

  const press = (event: PointerEvent) => {
    start = event;
    surface.setPointerCapture(event.pointerId);
  };
  const drag = (event: PointerEvent) => {
    if (event.pointerId !== start?.pointerId) return;
    const [dx, dy] = [event.clientX - start.clientX, event.clientY - start.clientY];
    const reach = Math.max(STICK_RADIUS_PX, Math.hypot(dx, dy));
    controls.steer({ x: dx / reach, y: dy / reach });
  };
  const release = (event: PointerEvent) => {
    if (event.pointerId !== start?.pointerId) return;
    start = undefined;
    controls.steer(STILL);
  };
  surface.addEventListener('pointerdown', press, { signal });
  surface.addEventListener('pointermove', drag, { signal });
  surface.addEventListener('pointerup', release, { signal });
  surface.addEventListener('pointercancel', release, { signal });
}
