import { randomUUID } from 'node:crypto';
import { mkdir, open, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';

/** Whether a file system call failed with one of these codes. */
export function hasCode(error: unknown, ...codes: string[]): boolean {
  return codes.includes(Object(error).code);
}

/** What `call` gives, or undefined if its file or folder is missing. */
export async function unlessMissing<T>(call: Promise<T>): Promise<T | undefined> {
  try {
    return await call;
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return undefined;
    throw error;
  }
}

/** Makes a folder that only this user can read. Matches hold secrets: hidden state, and what proves a seat. */
export async function makeFolder(path: string): Promise<void> {
  await mkdir(path, { recursive: true, mode: 0o700 });
}

/** Replaces a file all at once, by way of a draft in `draftFolder`, and resolves once a power cut could not undo it. */
export async function replaceFile(path: string, bytes: Uint8Array, draftFolder: string = dirname(path)): Promise<void> {
  const draft = join(draftFolder, `${basename(path)}.${randomUUID()}`);
  try {
    await flush(draft, 'wx', bytes);
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
  // The rename is only safe once the folder is flushed. Windows cannot do that.
  if (process.platform !== 'win32') await flush(dirname(path), 'r');
}

async function flush(path: string, flags: string, bytes?: Uint8Array): Promise<void> {
  const file = await open(path, flags, 0o600);
  try {
    if (bytes) await file.writeFile(bytes);
    await file.sync();
  } finally {
    await file.close();
  }
}
