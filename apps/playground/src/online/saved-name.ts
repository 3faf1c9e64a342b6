const KEY = 'baton-playground:name';

/** Holds the name where storage is blocked, for as long as the page lasts. */
let unsavedName = '';

/** Kept for each tab, so that two tabs are two players. Empty if none was given. */
export function loadName(): string {
  try {
    return sessionStorage.getItem(KEY) ?? unsavedName;
  } catch {
    return unsavedName;
  }
}

export function saveName(name: string): void {
  try {
    sessionStorage.setItem(KEY, name);
  } catch {
    unsavedName = name;
  }
}
