// What to do in place of a name from martini-kit or boardgame.io, by where it is met.

type Advice = Readonly<Record<string, string>>;

const ROSTER =
  'Players come one at a time: set each up in "onPlayerJoin". Later, "context.players" and "runtime.getPlayers()" list them.';
const TARGET = 'An action knows who sent it, as "context.playerId". Put any other player\'s id in its input.';
const TURNS = 'Keep the turn and the phase in the state, or use @batonkit/turns.';
const STATE = 'The state is the first argument, and the context the second.';
const OWN_ID = 'Baton makes the id: read "runtime.getPlayerId()", and take a seat back with "resumeToken".';
const ROOM = 'The room is the transport\'s "roomId".';

/** For the keys of a game. */
export const GAME_ADVICE: Advice = {
  moves: 'Write "actions", each as (state, playerId, input) or as { input, apply(state, context, input) }.',
  playerView: 'Write "view(state, playerId)". Until then, every player is sent the whole state.',
  playerIds: ROSTER,
  turn: TURNS,
  phases: TURNS,
  endIf: 'Call "context.end(outcome)" from an action or a tick.',
  onEnd: 'Listen with "runtime.onEnd", or give a server "onMatchEnd".',
  ai: 'Write "bot", and seat one with "context.addBot()".',
  validateSetupData: 'Give "params" a schema.',
  seed: 'Each match seeds "context.random" itself.',
  schema: 'Write "input" to check what setInput is given, or "params" to check the match\'s parameters.',
  lobby: 'Use "minPlayers", "maxPlayers", an "ownerOnly" action to start, and "context.setLocked".',
  update: 'Write "tick".',
};

/** For the keys of an action in its long form. */
export const ACTION_ADVICE: Advice = {
  targetId: TARGET,
  client: 'An action runs only on the host unless it has "predict: true".',
  redact: 'No other player is sent an action\'s input. Hide its effects with "view".',
  validate: 'Give "input" a schema, or call "context.reject" in apply. Until then, nothing checks the input.',
  schema: 'Write "input", with a Standard Schema such as zod\'s. Until then, nothing checks the input.',
  rateLimit: 'Set "limits.actionsPerSecond", or compare "context.now" with a time in the state.',
};

/** For the keys of a runtime's options. */
export const OPTION_ADVICE: Advice = {
  playerIds: ROSTER,
  numPlayers: 'Set "minPlayers" and "maxPlayers" in the game.',
  playerID: OWN_ID,
  playerId: OWN_ID,
  credentials: 'Write "resumeToken" to take a seat back, or "password" to guard the room.',
  matchID: ROOM,
  roomId: ROOM,
  setupData: 'Write "params".',
  syncInterval: 'Set "sendRate" in the game.',
};

/** For what game code reads from its context. */
export const CONTEXT_ADVICE: Advice = {
  playerIds: ROSTER,
  playOrder: ROSTER,
  numPlayers: ROSTER,
  targetId: TARGET,
  isHost: 'Game code is the same on every peer. Use "hostOnly", "ownerOnly" or "context.predicting".',
  currentPlayer: TURNS,
  events: 'Send one with "context.emit". For endTurn and the like, use @batonkit/turns.',
  setupData: 'Write "params".',
  G: STATE,
  ctx: STATE,
  playerId: 'Only an action has it. A hook is given the id as its second argument.',
  reject: 'Only an action and onPlayerJoin can refuse.',
  dt: 'Only "tick" has it.',
  inputs: 'Only "tick" has them.',
};
