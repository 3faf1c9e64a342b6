export { defineTurnGame, type TurnActions, type TurnGameDefinition } from './define-turn-game.ts';
export type { MoveContext, TurnContext, TurnTypes } from './definition.ts';
export type { Outcome, TurnInfo, TurnState } from './state.ts';
