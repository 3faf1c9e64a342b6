/**
 * While a host makes one frame's views, the state stands still, so what one view works out holds for the next.
 * `memo` is where that may be kept. At any other time there is none.
 */
export const viewPass: { memo?: Map<unknown, unknown> | undefined } = {};
