declare const process: { env: { NODE_ENV?: string } };

/**
 * Whether to run the checks that only help while developing. Write `if (DEV) ...`, `if (DEV && ...)` or
 * `DEV ? a : b`: core's build spells out the test of NODE_ENV at each of those, so that a production bundle drops the
 * branch and every function that only it calls. In Node, while developing, each such test reads the environment,
 * so in an inner loop make the choice once: `const check = DEV ? f : undefined`.
 * Class members never drop out, so keep checks in functions.
 */
export const DEV: boolean = /* @__PURE__ */ (() => {
  try {
    return process.env.NODE_ENV !== 'production';
  } catch {
    // No bundler has filled the name in, and there is no `process`: a plain page, a Worker or workerd.
    return false;
  }
})();
