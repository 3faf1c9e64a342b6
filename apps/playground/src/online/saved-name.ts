const KEY = 'baton-playground:name';

/** Kept for each tab, so that two tabs are two players. Empty if none was given, or if storage is blocked. */
export function loadName(): string {
  try {
    return sessionStorage.getItem(KEY) ?? '';
  } catch {
    return '';
  }
}

export function saveName(name: string): void {
  try {
    sessionStorage.setItem(KEY, name);
  } catch {
    // The name then lasts as long as the page.
  }
}
