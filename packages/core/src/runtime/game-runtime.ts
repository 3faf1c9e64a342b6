import type { AnyActions, GameDefinition } from '../game/definition.ts';
import type { GameTypes, Given } from '../game/game-types.ts';
import type { Transport } from '../transport/transport.ts';
import { GameClient } from './game-client.ts';
import { Hosting } from './hosting.ts';
import type { Session } from './session.ts';
import type { RuntimeOptions } from './types.ts';

/** One player's handle on a match. The same calls work whether this peer hosts or not. */
export class GameRuntime<
  State,
  Input = unknown,
  Actions = AnyActions<State>,
  View = State,
  Types extends GameTypes = GameTypes,
> extends GameClient<State, Input, Actions, View, Types> {
  /** Connects the transport and joins. Bad options reject `ready`. */
  constructor(
    game: GameDefinition<State, Input, Actions, View, Types>,
    transport: Transport,
    options: NoInfer<RuntimeOptions<Given<Types, 'params'>, Given<Types, 'metadata'>>> = {},
  ) {
    super(game, transport, options, ((session: Session) => new Hosting(session)) as never);
  }
}

/** The runtime of a game, for props and parameters: `RuntimeOf<typeof game>`. */
export type RuntimeOf<Game> =
  Game extends GameDefinition<infer State, infer Input, infer Actions, infer View, infer Types extends GameTypes>
    ? GameRuntime<State, Input, Actions, View, Types>
    : never;
