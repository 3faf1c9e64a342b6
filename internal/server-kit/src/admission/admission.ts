import { BatonError } from '@batonkit/core';
import { parseConfig } from '@batonkit/core/adapter';
import { TokenBucket } from '@batonkit/core/internal';
import * as z from 'zod/mini';
import { resolveLogger, type ServerLogger } from '../logger.ts';
import { addressGroup, clientAddress, isOwnMachine } from './client-address.ts';
import { resolveLimits, type ServerLimits } from './limits.ts';
import { originMatcher } from './origins.ts';
import { BURST_MS } from './rate-meter.ts';
import { refusal, temporaryRefusal } from './refusal.ts';

/** A request's headers, with names in lower case. */
export type RequestHeaders = Readonly<Record<string, string | string[] | undefined>>;

/** What `authenticate` has to go on. */
export interface AuthRequest {
  /** The client's `token` option. */
  readonly token: string | undefined;
  /** The room that it wants to enter. Undefined when it only lists rooms or asks for a quick match. */
  readonly roomId: string | undefined;
  /** Its IP address, looking through `trustProxy` proxies. */
  readonly address: string;
  /** Of its HTTP request, cookies included, with names in lower case. */
  readonly headers: RequestHeaders;
}

/** Who may connect to a server, and how much they may ask of it. */
export interface AdmissionOptions {
  /**
   * Runs for each connection. What it returns is the player's identity: `context.getPlayer(id).identity` in game code.
   * Returning `undefined`, `null` or `false`, or throwing, refuses with `unauthorized`. A thrown BatonError reaches the
   * client with its own code and message.
   */
  authenticate?(request: AuthRequest): unknown;
  /** Pages that may connect, such as `https://example.com` or `https://*.example.com`. Default: any. */
  allowedOrigins?: readonly string[];
  /** How many proxies stand in front, each appending to `X-Forwarded-For`. `true` is 1. Default 0: it is ignored. */
  trustProxy?: number | boolean;
  limits?: Partial<ServerLimits>;
  /** Default: errors go to the console, and nothing else is logged. */
  logger?: ServerLogger;
}

/** One connection's share of its address's allowance. */
export interface Pass {
  readonly address: string;
  /** Call when the connection has closed. Safe to call twice. */
  release(): void;
}

interface AddressUse {
  open: number;
  lastConnectAt: number;
  readonly connects: TokenBucket;
}

const optionsSchema = z.object({
  authenticate: z.optional(z.custom((value) => typeof value === 'function', 'expected a function')),
  allowedOrigins: z.optional(z.array(z.string())),
  trustProxy: z.optional(z.int().check(z.gte(0))),
});

/** The checks on a new connection. Each throws a BatonError that is fit to send to the client. */
export class Admission {
  readonly limits: ServerLimits;
  readonly logger: ServerLogger;
  readonly #options: AdmissionOptions;
  readonly #proxies: number;
  readonly #allowsOrigin: (origin: string | undefined) => boolean;
  readonly #addresses = new Map<string, AddressUse>();
  #sweptAt = 0;

  /** Throws `invalid-config`. */
  constructor(options: AdmissionOptions = {}) {
    const { authenticate, allowedOrigins, trustProxy } = options;
    const proxies = typeof trustProxy === 'boolean' ? Number(trustProxy) : trustProxy;
    const checked = parseConfig('server', optionsSchema, { authenticate, allowedOrigins, trustProxy: proxies });
    this.#options = options;
    this.#proxies = checked.trustProxy ?? 0;
    this.#allowsOrigin = originMatcher(allowedOrigins);
    this.limits = resolveLimits(options.limits ?? undefined);
    this.logger = resolveLogger(options.logger ?? undefined);
  }

  /** The client's address, looking through the trusted proxies. */
  addressOf(headers: RequestHeaders, socketAddress: string | undefined): string {
    return clientAddress(socketAddress, headers['x-forwarded-for']?.toString(), this.#proxies);
  }

  /** Refuses a page from an origin that is not allowed. */
  checkOrigin(headers: RequestHeaders): void {
    if (!this.#allowsOrigin(headers.origin?.toString())) throw refusal('origin-not-allowed');
  }

  /** Counts a new connection against its address. */
  enter(address: string, now: number = performance.now()): Pass {
    this.#forgetIdleAddresses(now);
    const use = this.#useOf(addressGroup(address));
    // Local tools, and a local proxy that nobody declared, would otherwise hit limits meant for one household.
    const given = isOwnMachine(address) ? (this.#options.limits ?? {}) : this.limits;
    use.lastConnectAt = now;
    if (given.connectsPerSecond && !use.connects.take(now)) throw refusal('too-many-connections');
    if (given.maxConnectionsPerAddress && use.open >= this.limits.maxConnectionsPerAddress) {
      throw refusal('too-many-connections');
    }
    return this.readmit(address);
  }

  /** Counts a connection that is already open, with no checks. */
  readmit(address: string): Pass {
    const use = this.#useOf(addressGroup(address));
    use.open++;
    let isHeld = true;
    return {
      address,
      release() {
        if (isHeld) use.open--;
        isHeld = false;
      },
    };
  }

  /**
   * Runs the `authenticate` hook, and gives the identity: undefined where there is no hook. If the hook throws, a client
   * that `isReturning` to its room is told to redial, since an outage of the accounts' database should cost no seat.
   */
  async authenticate(request: AuthRequest, isReturning = false): Promise<unknown> {
    if (!this.#options.authenticate) return undefined;
    let identity: unknown;
    try {
      identity = await this.#options.authenticate(request);
    } catch (error) {
      if (error instanceof BatonError) throw error;
      // The text of an arbitrary exception may describe the server's insides, so only the log gets it.
      this.logger.warn({ err: error, address: request.address }, 'authenticate threw');
      if (isReturning) throw temporaryRefusal('unauthorized', 'The server could not check this player just now.');
    }
    if (identity === undefined || identity === null || identity === false) throw refusal('unauthorized');
    return identity;
  }

  /** An error as the client may see it. Any but a BatonError is logged under `message`, and becomes `room-failed`. */
  toRefusal(error: unknown, message: string, fields: object = {}): BatonError {
    if (error instanceof BatonError) return error;
    this.logger.error({ err: error, ...fields }, message);
    return refusal('room-failed');
  }

  /** Refuses to open one more room beside `open` others. */
  checkRoomCount(open: number): void {
    if (open >= this.limits.maxRooms) throw refusal('too-many-rooms');
  }

  /** Refuses one more connection in a room that has `size`. */
  checkRoomSize(size: number): void {
    if (size >= this.limits.maxRoomSize) throw refusal('room-full');
  }

  #useOf(group: string): AddressUse {
    let use = this.#addresses.get(group);
    if (!use) {
      const rate = this.limits.connectsPerSecond;
      use = { open: 0, lastConnectAt: 0, connects: new TokenBucket(rate, Math.max(1, (rate * BURST_MS) / 1000)) };
      this.#addresses.set(group, use);
    }
    return use;
  }

  /** An address with nothing open and a full bucket is the same as one never seen. */
  #forgetIdleAddresses(now: number): void {
    const refillMs = Math.max(BURST_MS, 1000 / this.limits.connectsPerSecond);
    if (now - this.#sweptAt < refillMs) return;
    this.#sweptAt = now;
    for (const [group, use] of this.#addresses) {
      if (use.open === 0 && now - use.lastConnectAt >= refillMs) this.#addresses.delete(group);
    }
  }
}
