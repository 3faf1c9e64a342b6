/** Stands in for one tab's sessionStorage, where a runtime keeps its copy of the match for a reload. */
export class TabStorage {
  /** Set while its tab crashes, since a crash has no time to write. */
  isReadOnly = false;
  readonly #items = new Map<string, string>();

  getItem(key: string): string | null {
    return this.#items.get(key) ?? null;
  }

  setItem(key: string, value: string): void {
    if (!this.isReadOnly) this.#items.set(key, value);
  }

  removeItem(key: string): void {
    if (!this.isReadOnly) this.#items.delete(key);
  }
}
