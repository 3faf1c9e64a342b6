/**
 * Calls from the Worker, or from one object, to another object. They go by `fetch`: Cloudflare's own RPC needs an
 * import that only workerd has, and drops an error's `code`. The Worker forwards no client's request but a WebSocket.
 */
import { BatonError } from '@batonkit/core';
import { decodeValue, encodeValue } from '@batonkit/core/internal';
import type { Namespace } from './platform.ts';

/** Well over what a match's state may be. */
const LIMITS = { maxBytes: 64 << 20, maxDepth: 1024 };

type Methods<Target> = {
  [Name in keyof Target]: Target[Name] extends (...args: never[]) => unknown ? Name : never;
}[keyof Target];
type Outcome = { value: unknown } | { code: string; message: string };

/** Calls a method of a `Target` in another object. */
export type Call<Target> = <Name extends Methods<Target>>(
  method: Name,
  ...args: Target[Name] extends (...args: infer Args) => unknown ? Args : never
) => Promise<Target[Name] extends (...args: never[]) => infer Result ? Awaited<Result> : never>;

/** The way to call the object of this name. A BatonError thrown there is thrown here. */
export function caller<Target>(namespace: Namespace, name: string, role: string, timeoutMs?: number): Call<Target> {
  return async (method, ...args) => {
    const body = encodeValue([method, ...args], LIMITS, 'input') as Uint8Array<ArrayBuffer>;
    // Not `AbortSignal.timeout`, whose timer would keep the calling object from hibernating.
    const abort = new AbortController();
    const timer = timeoutMs && setTimeout(() => abort.abort(), timeoutMs);
    try {
      // A stub that has failed once stays broken, so none is kept.
      const stub = namespace.get(namespace.idFromName(name));
      const response = await stub.fetch(
        new Request(`http://baton/${role}`, { method: 'POST', body, signal: abort.signal }),
      );
      const outcome = decodeValue(new Uint8Array(await response.arrayBuffer()), LIMITS) as Outcome;
      if ('code' in outcome) throw new BatonError(outcome.code, outcome.message);
      return outcome.value as never;
    } finally {
      clearTimeout(timer || undefined);
    }
  };
}

/** The `role` that a request from `caller` is for. */
export function roleOf(request: Request): string {
  return new URL(request.url).pathname.slice(1);
}

/** Runs a request from `caller`. */
export async function answerCall(request: Request, target: object): Promise<Response> {
  const [method, ...args] = decodeValue(new Uint8Array(await request.arrayBuffer()), LIMITS) as [string, ...unknown[]];
  const respond = (outcome: Outcome) => new Response(encodeValue(outcome, LIMITS, 'result') as Uint8Array<ArrayBuffer>);
  try {
    return respond({ value: await (target as Record<string, (...args: unknown[]) => unknown>)[method](...args) });
  } catch (error) {
    if (!(error instanceof BatonError)) throw error;
    return respond({ code: error.code, message: error.message });
  }
}
