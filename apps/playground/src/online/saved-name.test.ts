import { expect, onTestFinished, test, vi } from 'vitest';
import { loadName, saveName } from './saved-name.ts';

test('where storage is blocked, a name lasts as long as the page', () => {
  const refuse = () => {
    throw new DOMException('Blocked', 'SecurityError');
  };
  vi.stubGlobal('sessionStorage', { getItem: refuse, setItem: refuse });
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(loadName()).toBe('');
  saveName('Ann');
  expect(loadName()).toBe('Ann');
});
