/** A game definition, as far as swapping needs to know it. */
export type Rules = Record<string, unknown>;

/** What a match looks up each time that it needs it. It reads every other field once, when it starts. */
const LIVE_FIELDS = new Set([
  'actions',
  'bot',
  'events',
  'input',
  'maxPlayers',
  'metadata',
  'migrate',
  'minPlayers',
  'onPlayerDrop',
  'onPlayerJoin',
  'onPlayerLeave',
  'onPlayerReturn',
  'params',
  'setup',
]);
/** Their code can be swapped, but whether the game has them at all decides how a match is run. */
const LIVE_IF_PRESENT = new Set(['local', 'tick', 'view']);

/** Whether a value is a game definition. */
export function isGame(value: unknown): value is Rules {
  return typeof Object(value).setup === 'function';
}

/**
 * Writes `next` over `running`, the definition that the matches hold. If that would change a setting that they have
 * already acted on, such as `tickRate`, it changes nothing and returns the names of those settings.
 */
export function swapRules(running: Rules, next: Rules): string[] {
  const fields = [...new Set([...Object.keys(running), ...Object.keys(next)])];
  const fixed = fields.filter((field) => {
    if (LIVE_FIELDS.has(field)) return false;
    if (LIVE_IF_PRESENT.has(field)) return !running[field] !== !next[field];
    return describe(running[field]) !== describe(next[field]);
  });
  if (fixed.length > 0) return fixed;
  for (const field of fields) if (!(field in next)) delete running[field];
  Object.assign(running, next);
  return [];
}

/** A setting as text, in which a function is its source. One that cannot be written down equals only itself. */
function describe(setting: unknown): unknown {
  try {
    return JSON.stringify(setting, (_, value) => (typeof value === 'function' ? String(value) : value));
  } catch {
    return setting;
  }
}
