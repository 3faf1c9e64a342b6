/** Where a server says what it does. A pino logger fits. Players' text only ever appears in `fields`. */
export interface ServerLogger {
  info(fields: object, message: string): void;
  warn(fields: object, message: string): void;
  error(fields: object, message: string): void;
}

/** Quiet about everyday events, but never hides an exception. */
export const defaultLogger: ServerLogger = {
  info() {},
  warn() {},
  error: (fields, message) => console.error(`baton: ${message}`, fields),
};
