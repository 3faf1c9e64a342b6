/** `map` without the condition that points into `src`, which is not shipped. */
function withoutSource(map) {
  if (typeof map !== 'object' || map === null) return map;
  const kept = Object.entries(map).filter(([condition]) => condition !== 'baton-source');
  return Object.fromEntries(kept.map(([key, target]) => [key, withoutSource(target)]));
}

export const hooks = {
  /** Leaves out of a packed package.json all that only works inside this workspace. */
  beforePacking({ devDependencies, scripts, ...manifest }) {
    return { ...manifest, exports: withoutSource(manifest.exports), imports: withoutSource(manifest.imports) };
  },
};
