import type { RuntimeStatus } from '@batonkit/core';
import { button, element, setText } from './dom.ts';
import { STYLES } from './styles.ts';
import type { DevtoolsOptions, Pane } from './types.ts';

/** The panel's place in the page. */
export interface Frame {
  isVisible(): boolean;
  /** Labels the button that opens the floating panel. */
  showStatus(status: RuntimeStatus, problemCount: number): void;
  remove(): void;
}

const OPEN_KEY = 'baton-devtools-open';
/** A game listens for these on the window, and must not steer or shoot on a click in the panel. */
const CONTAINED_EVENTS = ['pointerdown', 'mousedown', 'touchstart', 'click', 'wheel'];

/** Puts the panes into the page, inside `container` or floating over it. */
export function createFrame(
  { container, open }: DevtoolsOptions,
  header: Pane[],
  panes: Pane[],
  onToggle: () => void,
): Frame {
  const elementsOf = (list: Pane[]): HTMLElement[] => list.map((pane) => pane.element);
  const panel = element(
    'aside',
    { class: 'panel', 'aria-label': 'Baton devtools' },
    element('header', {}, element('h2', {}, 'Devtools'), ...elementsOf(header)),
    element('div', { class: 'panes' }, ...elementsOf(panes)),
  );
  const toggle = button('', () => {
    panel.hidden = !panel.hidden;
    remember(!panel.hidden);
    onToggle();
  });
  const root = element('div', { class: container ? 'root' : 'root floating' }, panel);
  if (!container) {
    panel.hidden = !(open ?? remember());
    root.append(toggle);
  }

  const host = document.createElement('baton-devtools');
  const shadow = host.attachShadow({ mode: 'open' });
  // Unlike a <style> element, this passes a strict Content Security Policy.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  shadow.adoptedStyleSheets = [sheet];
  shadow.append(root);
  for (const type of CONTAINED_EVENTS)
    host.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
  // A script in the head runs before there is a body.
  (container ?? document.body ?? document.documentElement).append(host);

  return {
    isVisible: () => !panel.hidden && !document.hidden && host.checkVisibility?.() !== false,
    showStatus(status, problemCount) {
      const problems = problemCount === 0 ? '' : ` · ${problemCount} ${problemCount === 1 ? 'problem' : 'problems'}`;
      setText(toggle, `Baton: ${status}${problems}`);
      toggle.className = problemCount > 0 || status !== 'playing' ? 'troubled' : '';
      toggle.ariaExpanded = String(!panel.hidden);
    },
    remove: () => host.remove(),
  };
}

/** Whether the panel was left open in this tab. Notes `isOpen` first, if it is given. */
function remember(isOpen?: boolean): boolean {
  try {
    if (isOpen !== undefined) sessionStorage.setItem(OPEN_KEY, String(isOpen));
    return sessionStorage.getItem(OPEN_KEY) === 'true';
  } catch {
    // A sandboxed page may not use storage.
    return false;
  }
}
