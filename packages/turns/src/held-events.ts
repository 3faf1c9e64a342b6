import type { Context } from '@batonkit/core';
import { extend, type Run } from './context.ts';
import { optionsOf } from './definition.ts';

/**
 * An event names the player whose action caused it, which in a secret phase would give them away. So there, the run
 * that this returns holds its events, for the host to send a moment later.
 */
export function holdEvents<Given extends Run>(run: Given): Given {
  const { rules, table, core } = run;
  if (!optionsOf(rules, table.phase).secret || core.predicting) return run;
  const emit: Context['emit'] = (name, payload, to) => {
    // Sent to no one, so that a payload that is wrong fails the move that made it.
    core.emit(name, payload, []);
    table.ledger.events.push(core.copy([name, payload, to]));
  };
  return { ...run, core: extend(core, { emit }), releaseWith: core };
}

/** Sends the events that have been held. */
export function releaseEvents({ table, core, releaseWith = core }: Run): void {
  for (const event of table.ledger.events.splice(0)) releaseWith.emit(...event);
}
