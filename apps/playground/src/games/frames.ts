/** Drawing must never take the time that the match needs, so a small machine draws less often. */
const MIN_FRAME_MS = navigator.hardwareConcurrency <= 2 ? 60 : 12;

/** Calls back on animation frames until the returned function is called. */
export function onEachFrame(callback: () => void): () => void {
  let lastSlot = 0;
  let request = requestAnimationFrame(function frame(now) {
    request = requestAnimationFrame(frame);
    // Slots of the page's clock keep all screens on the same frames, so the page is composited once for them all.
    const slot = Math.floor(now / MIN_FRAME_MS);
    if (slot !== lastSlot) callback();
    lastSlot = slot;
  });
  return () => cancelAnimationFrame(request);
}
