import ts from 'typescript';
import { type Edit, nodesOf } from './edits.ts';

const { NumberLike, StringLike, BooleanLike, Undefined } = ts.TypeFlags;

/** `==` for `===` where the two do the same: between two numbers, strings, booleans or instances, or undefined. */
export function loosenComparisons(file: ts.SourceFile, checker: ts.TypeChecker): Edit[] {
  return nodesOf(file).flatMap((node): Edit[] => {
    if (!ts.isBinaryExpression(node) || !/^[=!]==$/.test(node.operatorToken.getText())) return [];
    // What is only said to be of a type, or is compared with a constant to check it, may be anything.
    const sides = [node.left, node.right];
    if (
      sides.some(
        (side) => nodesOf(side).some(ts.isAsExpression) || /^(undefined|true|false|''|0)$/.test(side.getText()),
      )
    )
      return [];
    const types = sides
      .map((side) => checker.getTypeAtLocation(side))
      .flatMap((type) => (type.isUnion() ? type.types : type));
    const isAlike = [NumberLike, StringLike, BooleanLike].some((kind) =>
      types.every(({ flags }) => flags & (kind | Undefined)),
    );
    const areObjects = types.every((type) => type.isClass() || type.flags & Undefined);
    return isAlike || areObjects ? [[node.operatorToken, node.operatorToken.getText().slice(0, 2)]] : [];
  });
}
