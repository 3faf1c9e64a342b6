/** One tab's sessionStorage. It outlives a reload, and a duplicated tab starts with a copy. */
export class TabStorage {
  readonly #items: Map<string, string>;

  constructor(original?: TabStorage) {
    this.#items = new Map(original ? original.#items : []);
  }

  getItem(key: string): string | null {
    return this.#items.get(key) ?? null;
  }

  setItem(key: string, value: string): void {
    this.#items.set(key, value);
  }

  removeItem(key: string): void {
    this.#items.delete(key);
  }
}
