/** The panel's whole style. It lives in a shadow root, so it neither touches the page's nor is touched by it. */
export const STYLES = `
:host { all: initial; display: block; }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
.root {
  --back: var(--baton-background, #151a2d);
  --text: var(--baton-text, #eef1fb);
  --accent: var(--baton-accent, #ff8a73);
  --second: var(--baton-second-accent, #4fd8c4);
  --muted: color-mix(in srgb, var(--text) 68%, var(--back));
  --line: color-mix(in srgb, var(--text) 16%, var(--back));
  --well: color-mix(in srgb, var(--text) 6%, var(--back));
  color: var(--text);
  font: 13px / 1.45 var(--baton-font, system-ui, sans-serif);
  font-variant-numeric: tabular-nums;
}
.floating {
  position: fixed; right: 10px; bottom: 10px; z-index: 2147483000;
  display: flex; flex-direction: column; align-items: end; gap: 6px;
  max-height: calc(100dvh - 20px); pointer-events: none;
}
.floating > * { pointer-events: auto; box-shadow: 0 4px 20px #0006; }
.floating .panel { width: min(clamp(320px, 33vw, 620px), 100vw - 20px); overflow: auto; overscroll-behavior: contain; }
.floating header p { order: 1; flex-basis: 100%; }
.floating > button { flex: none; border-radius: 99px; padding: 5px 12px; }
.floating > button.troubled { border-color: var(--accent); color: var(--accent); }
.panel { overflow: hidden; border: 1px solid var(--line); border-radius: 14px; background: var(--back); }
header { display: flex; flex-wrap: wrap; align-items: center; gap: 6px 14px; padding: 10px 14px; }
header p { flex: 1 1 240px; margin: 0; color: var(--muted); }
.panes { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(max(280px, 30%), 100%), 1fr)); }
section { min-width: 0; padding: 10px 14px; box-shadow: -1px -1px 0 var(--line); }
section.wide { grid-column: 1 / -1; }
section.wide .scroll { height: auto; max-height: 120px; contain: content; }
h2, h3 { margin: 0; font-size: 15px; }
h3 { margin-bottom: 5px; font-size: 13px; }
small, td, .action, .tree .object { color: var(--muted); }
code, .tree { font: 12px / 1.6 ui-monospace, Menlo, Consolas, monospace; }
button {
  padding: 3px 9px; border: 1px solid var(--line); border-radius: 7px;
  background: var(--well); color: inherit; font: inherit; cursor: pointer;
}
button:hover:enabled { border-color: var(--muted); }
button:disabled { opacity: 0.5; cursor: default; }
button[aria-pressed='true'] { background: var(--text); color: var(--back); }
.controls, .controls > span { display: flex; flex-wrap: wrap; gap: 6px; }
.controls > span { gap: 2px; }
table { width: 100%; border-collapse: collapse; }
th { padding: 2px 8px 2px 0; text-align: left; overflow-wrap: anywhere; }
td:last-child { padding-left: 8px; text-align: right; white-space: nowrap; }
.role:not(:empty) { padding: 0 6px; border-radius: 9px; background: #ffc53d; color: #151a2d; font-size: 11px; }
.share { width: 30%; }
.bar { display: block; height: 8px; border-radius: 2px; background: var(--accent); }
figure { position: relative; margin: 0 0 4px; }
figcaption { display: flex; gap: 10px; white-space: nowrap; }
figcaption > :first-child { flex: 1; color: var(--muted); }
figure > small { position: absolute; top: 20px; left: 6px; font-size: 10px; }
svg { display: block; width: 100%; height: 44px; border-radius: 6px; background: var(--well); }
polyline { fill: none; stroke: currentColor; stroke-width: 1.75; vector-effect: non-scaling-stroke; }
.series-0, .number, .bigint, .error, .warning { color: var(--accent); }
.series-1, .string { color: var(--second); }
.scroll { height: 140px; overflow: auto; contain: strict; }
.tree { white-space: nowrap; }
.tree summary { cursor: pointer; }
.tree .leaf > summary { display: block; cursor: auto; }
.tree details > div { margin-left: 14px; }
.log { margin: 0; padding: 0; list-style: none; }
.log:empty::before { content: 'None yet.'; color: var(--muted); }
.log li { padding-left: 42px; text-indent: -42px; overflow-wrap: anywhere; }
.log small { display: inline-block; width: 38px; text-indent: 0; }
.log .host { font-weight: 700; }
`;
