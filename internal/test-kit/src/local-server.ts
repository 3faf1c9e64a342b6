/** Where a local server listens. */
export interface ListenOptions {
  /** Default: any free port. */
  port?: number;
  /** Default 127.0.0.1. */
  host?: string;
}

/** A running server. */
export interface LocalServer {
  readonly url: string;
  readonly port: number;
  /** Stops it at once, dropping its connections. Safe to call twice. */
  close(): Promise<void>;
}
