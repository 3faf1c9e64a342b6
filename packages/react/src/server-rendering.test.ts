import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { useGameState, usePlayers, useRuntime, useStatus } from './index.ts';

test('every hook renders where there is no DOM', () => {
  const create = vi.fn();
  function Page() {
    const { runtime } = useRuntime(create, []);
    return `${useStatus(runtime)} ${usePlayers(runtime).length} ${useGameState(runtime, () => 'state')}`;
  }
  expect(globalThis.document).toBeUndefined();
  expect(renderToString(createElement(Page))).toBe('connecting 0 undefined');
  expect(create).not.toHaveBeenCalled();
});
