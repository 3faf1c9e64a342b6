import { BatonError } from '@batonkit/core';
import { describeUnknownKeys, refuseNearMisses } from '@batonkit/core/internal';
import type { AdmissionOptions } from './admission/admission.ts';
import { HOSTING_NAMES, type HostingOptions, parseHostingOptions } from './hosting/options.ts';
import { warnOf } from './logger.ts';

const WHERE = 'The server config';
const ADMISSION_NAMES = ['authenticate', 'allowedOrigins', 'trustProxy', 'limits', 'logger'];
const RUNTIME_NAMES = ['password', 'reconnectGraceMs', 'hostTimeoutMs', 'limits', 'params'];

/** The options whose absence lets people in, each with the names that other libraries give it. */
const GUARDS = [
  ['authenticate', 'auth', 'onAuth', 'authentication', 'authenticator', 'authorize', 'onAuthenticate', 'verifyClient'],
  ['allowedOrigins', 'origins', 'allowOrigins', 'allowOrigin', 'allowedOrigin', 'corsOrigins'],
  ['seatKey'],
];
const PASSWORD = ['password', 'passwd', 'passphrase', 'passcode'];

/**
 * Checks what all servers' options share, and gives the hosting options if there is a `game`. A misspelt or misplaced
 * guard throws `invalid-config`, since the server would start open to all. Any other unknown name gets a warning.
 *
 * @param shellNames The options that only this kind of server has.
 */
export function checkServerOptions(
  options: AdmissionOptions & Partial<HostingOptions>,
  shellNames: readonly string[] = [],
): HostingOptions | undefined {
  const known = [...ADMISSION_NAMES, ...HOSTING_NAMES, ...shellNames];
  const { game } = options;
  const runtime: Record<string, unknown> = typeof options.runtime === 'object' ? { ...options.runtime } : {};
  refuseNearMisses(options, GUARDS, WHERE, 'invalid-config', couldGuard);
  refuseNearMisses(runtime, [PASSWORD], `${WHERE}'s "runtime"`, 'invalid-config');
  refuseMisplacedGuards({ ...options }, runtime);
  const stray = HOSTING_NAMES.find((name) => options[name as keyof HostingOptions]);
  if (game === undefined && stray) throw invalid(`"${stray}" needs a "game". A relay holds no match`);
  const unknown = [
    ...describeUnknownKeys(options, known, WHERE, { reconnectGraceMs: 'Put it in "runtime".' }),
    ...describeUnknownKeys(runtime, RUNTIME_NAMES, `${WHERE}'s "runtime"`),
  ];
  for (const message of unknown) warnOf(options.logger, new BatonError('unknown-key', message));
  return game === undefined ? undefined : parseHostingOptions({ ...options, game });
}

/** So that `path`, which is one letter from `auth`, and an app's own `auth: { ... }` are not taken for a hook. */
function couldGuard(value: unknown, guard: string): unknown {
  return guard === 'allowedOrigins' ? value : typeof value === 'function';
}

function refuseMisplacedGuards(options: Record<string, unknown>, runtime: Record<string, unknown>): void {
  if (options.password && runtime.password === undefined) {
    throw invalid('"password" guards nothing here. With a "game", write runtime: { password }');
  }
  const [nested] = GUARDS.find(([guard]) => runtime[guard] && options[guard] === undefined) ?? [];
  if (nested) throw invalid(`"${nested}" guards nothing inside "runtime". Put it beside "game"`);
}

function invalid(fault: string): BatonError {
  return new BatonError('invalid-config', `Invalid server config: ${fault}.`);
}
