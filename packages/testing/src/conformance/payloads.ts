/** Bytes that differ for each `mark`, and that do not repeat within a message. */
export function payload(mark: number, length = 16): Uint8Array {
  const data = new Uint8Array(length);
  let state = mark + 1;
  for (let index = 0; index < length; index++) {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    data[index] = index < 2 ? mark >>> (8 * index) : state >>> 24;
  }
  return data;
}

/** `count` different messages, marked from `first` up. */
export function payloads(first: number, count: number, lengthOf: (index: number) => number = () => 16): Uint8Array[] {
  return Array.from({ length: count }, (_, index) => payload(first + index, lengthOf(index)));
}

/** Compares by content, so that bytes from another frame's realm pass. */
export function sameBytes(left: Uint8Array, right: Uint8Array): boolean {
  return left.length === right.length && left.every((byte, index) => byte === right[index]);
}
