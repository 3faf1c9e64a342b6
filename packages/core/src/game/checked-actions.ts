import type { Schema } from './definition.ts';

// What the compiler refuses in an action. It mirrors the checks of guards.ts.

type Simplify<Name> = Name extends `${infer Head}${'_' | '-'}${infer Tail}`
  ? Simplify<`${Head}${Tail}`>
  : Lowercase<Name & string>;

/** Whether two names are at most one edit apart. */
type IsNear<A, B> = [A, B] extends [`${infer A0}${infer ARest}`, `${infer B0}${infer BRest}`]
  ? A0 extends B0
    ? IsNear<ARest, BRest>
    : ARest extends B | BRest
      ? true
      : A extends BRest
        ? true
        : ARest extends `${B0}${infer Rest}`
          ? BRest extends `${A0}${Rest}`
            ? true
            : false
          : false
  : `${A & string}${B & string}` extends `${string}${infer Rest}`
    ? Rest extends ''
      ? true
      : false
    : true;

/** Each guard, with the names that people give it. */
interface Guards {
  hostOnly: 'hostonly' | 'onlyhost';
  ownerOnly: 'owneronly' | 'onlyowner';
  input: 'input' | 'schema' | 'inputschema';
}

type IsNearAny<Key, Names> = Names extends unknown ? IsNear<Simplify<Key>, Names> : never;

/** The guard that `Key` looks meant for, if the action lacks it. */
type MissedGuard<Action, Key extends keyof Action> = {
  [Guard in Exclude<keyof Guards, keyof Action>]: true extends IsNearAny<Key, Guards[Guard]>
    ? Action[Key] extends (Guard extends 'input' ? Schema<unknown> : unknown)
      ? Guard
      : never
    : never;
}[Exclude<keyof Guards, keyof Action>];

type MisspeltGuards<Action> = {
  [Key in Exclude<keyof Action, keyof Guards | 'apply' | 'predict'>]?: [MissedGuard<Action, Key>] extends [never]
    ? unknown
    : { 'guards nothing. Write': MissedGuard<Action, Key> };
};

/** `apply` must take all that the schema can give. A method's parameters are otherwise compared either way round. */
type AgreeingInput<Action> = Action extends { input: Schema<infer Output> }
  ? { apply: (state: never, context: never, input: Output) => unknown } | (unknown extends Output ? unknown : never)
  : unknown;

/** What each inferred action must be besides. */
type Demands<Actions> = {
  [Name in keyof Actions]?: Actions[Name] extends (...args: never[]) => unknown
    ? unknown
    : MisspeltGuards<Actions[Name]> & AgreeingInput<Actions[Name]>;
};

/** `Demands`, by way of an index, so that actions of a generic type are judged by its constraint and not refused. */
export type CheckedActions<Actions> = { met: unknown; unmet: Demands<Actions> }[Actions extends Demands<Actions>
  ? 'met'
  : 'unmet'];
