import ts from 'typescript';
import { applyEdits, type Edit, nodesOf, parse } from './edits.ts';

const COMMON = /^(Math\.(max|min|abs|round|floor)|Object\.(values|keys|entries|assign))$/;

/** Calls the commonest built-in functions through constants, which a minifier can rename. */
export function aliasBuiltIns(code: string): string {
  const file = parse(code);
  const alias = (name: string): string => name.replace('.', '$');
  const uses = nodesOf(file).filter((node) => ts.isPropertyAccessExpression(node) && COMMON.test(node.getText()));
  const names = uses.map((node) => node.getText());
  const often = [...new Set(names)].filter((name) => names.filter((it) => it === name).length > 8);
  const edits = uses.flatMap((node): Edit[] => (often.includes(node.getText()) ? [[node, alias(node.getText())]] : []));
  return often.map((name) => `const ${alias(name)} = ${name};\n`).join('') + applyEdits(file, edits);
}

/** Turns top-level functions into arrows. They go first, since they were hoisted, and those alike go together. */
export function hoistArrows(code: string): string {
  const file = parse(code);
  const isPlain = (node: ts.Statement): node is ts.FunctionDeclaration =>
    ts.isFunctionDeclaration(node) &&
    !node.asteriskToken &&
    !node.modifiers &&
    !nodesOf(node).some(
      (it) => it.kind === ts.SyntaxKind.ThisKeyword || (ts.isIdentifier(it) && it.text === 'arguments'),
    );
  const functions = file.statements.filter(isPlain);
  const arrows = functions
    .toSorted((a, b) => a.parameters.length - b.parameters.length)
    .map(
      ({ name, parameters, body }) =>
        `const ${name?.text} = (${parameters.map((it) => it.getText()).join(', ')}) => ${body?.getText()};\n`,
    );
  return (
    arrows.join('') +
    applyEdits(
      file,
      functions.map((node) => [node, '']),
    )
  );
}

/** Puts each class's methods in the order of their parameters and their length, so that those alike go together. */
export function sortMethods(code: string): string {
  const file = parse(code);
  const edits = file.statements.flatMap((statement) => {
    const members = nodesOf(statement).find(ts.isClassLike)?.members ?? [];
    const methods = members.filter(ts.isMethodDeclaration);
    const sorted = methods.toSorted((a, b) => a.parameters.length - b.parameters.length || a.getWidth() - b.getWidth());
    return methods.map((method, i): Edit => [method, sorted[i].getText()]);
  });
  return applyEdits(file, edits);
}

/** Reads `undefined` from a variable that is never set, which is shorter than the `void 0` of minified code. */
export function aliasUndefined(code: string): string {
  const file = parse(code);
  const uses = nodesOf(file).filter((node) => ts.isVoidExpression(node) && ts.isNumericLiteral(node.expression));
  const edits = uses.map((node): Edit => [node, 'undefined$']);
  return uses.length > 30 ? `let undefined$;\n${applyEdits(file, edits)}` : code;
}
