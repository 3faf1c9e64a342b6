/** `length` random hex digits. Unlike `crypto.randomUUID`, this works on insecure pages. */
export function randomName(length: number): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(length)), (byte) => (byte % 16).toString(16)).join('');
}
