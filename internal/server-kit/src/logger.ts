/** Where a server says what it does. A pino logger fits. Players' text only ever appears in `fields`. */
export interface ServerLogger {
  info(fields: object, message: string): void;
  warn(fields: object, message: string): void;
  error(fields: object, message: string): void;
}

/** Quiet about everyday events, but never hides an exception. */
const defaultLogger: ServerLogger = {
  info() {},
  warn() {},
  error: (fields, message) => console.error(`baton: ${message}`, fields),
};

/** The user's logger, with the default for any level that it lacks. */
export function resolveLogger(logger: Partial<ServerLogger> = {}): ServerLogger {
  const level = (name: keyof ServerLogger) => (fields: object, message: string) =>
    (logger[name] ? (logger as ServerLogger) : defaultLogger)[name](fields, message);
  return { info: level('info'), warn: level('warn'), error: level('error') };
}

/** Tells of a likely mistake. With no logger of the user's, it goes to the console. */
export function warnOf(logger: ServerLogger | undefined, { code, message }: { code: string; message: string }): void {
  if (logger?.warn) logger.warn({ code, advice: message }, 'likely mistake');
  else console.warn(`baton: ${message}`);
}
