import { readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { makeFolder, replaceFile, unlessMissing } from './files.ts';
import { storageName, type Wake } from './store.ts';

/** The room's storage name, the time, and the format's version. The file holds the room's id as JSON. */
const WAKE_FILE = /^([0-9a-f]{64})\.(\d+)\.wake1$/;

/** A file store's wakes: a file for each, with its time in its name, so that one listing finds those that are due. */
export class FileWakes {
  readonly #folder: string;
  /** Each room's times as last seen. One that another process has added since only makes the room open early. */
  #known: Map<string, number[]> | undefined;

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Sets or clears a room's wake. */
  async set(roomId: string, when: number | undefined): Promise<void> {
    const name = storageName(roomId);
    const at = when === undefined ? when : Math.min(Math.ceil(Math.max(0, when)), Number.MAX_SAFE_INTEGER);
    const earlier = (this.#known ?? (await this.scan())).get(name) ?? [];
    if (at !== undefined) {
      await makeFolder(this.#folder);
      await replaceFile(this.#pathOf(name, at), Buffer.from(JSON.stringify(roomId)));
    }
    for (const time of earlier) if (time !== at) await rm(this.#pathOf(name, time), { force: true });
    if (at === undefined) this.#known?.delete(name);
    else this.#known?.set(name, [at]);
  }

  /** The wakes up to a time. */
  async list(until: number): Promise<Wake[]> {
    const wakes: Wake[] = [];
    for (const [name, times] of await this.scan()) {
      const at = Math.min(...times);
      const json = at <= until && (await unlessMissing(readFile(this.#pathOf(name, at), 'utf8')));
      if (json) wakes.push({ roomId: JSON.parse(json), at });
    }
    return wakes;
  }

  /** The times of every room that has a wake, by its storage name. */
  async scan(): Promise<Map<string, number[]>> {
    const known = new Map<string, number[]>();
    for (const file of (await unlessMissing(readdir(this.#folder))) ?? []) {
      const [, name, at] = WAKE_FILE.exec(file) ?? [];
      if (name) known.set(name, [...(known.get(name) ?? []), Number(at)]);
    }
    this.#known = known;
    return known;
  }

  #pathOf(name: string, at: number): string {
    return join(this.#folder, `${name}.${at}.wake1`);
  }
}
