import { join, relative } from 'node:path';
import ts from 'typescript';
import { root } from './workspace.ts';

/**
 * The error codes in `entries` and all the source that they import, each with one place where it stands. A code is a
 * string literal that is given to a parameter or property named `code`, or that such a parameter's type allows.
 */
export function findErrorCodes(entries: readonly string[]): Map<string, string> {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
  const program = ts.createProgram(entries, ts.convertCompilerOptionsFromJson(config.compilerOptions, root).options);
  const checker = program.getTypeChecker();
  const codes = new Map<string, string>();

  function holdsCode(node: ts.Node): boolean {
    const { parent } = node;
    if (ts.isParameter(node)) return node.name.getText() === 'code';
    if (!ts.isStringLiteral(node) && !ts.isConditionalExpression(node) && !ts.isIdentifier(node)) return false;
    if (ts.isPropertyAssignment(parent)) return parent.initializer === node && parent.name.getText() === 'code';
    if (!ts.isCallExpression(parent) && !ts.isNewExpression(parent)) return false;
    const index = parent.arguments?.indexOf(node) ?? -1;
    return index >= 0 && checker.getResolvedSignature(parent)?.parameters[index]?.name === 'code';
  }

  function visit(node: ts.Node): void {
    if (holdsCode(node)) {
      const file = node.getSourceFile();
      const place = `${relative(root, file.fileName)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
      const type = checker.getTypeAtLocation(node);
      for (const member of type.isUnion() ? type.types : [type]) {
        if (member.isStringLiteral() && member.value) codes.set(member.value, place);
      }
    }
    node.forEachChild(visit);
  }

  for (const file of program.getSourceFiles()) if (!file.isDeclarationFile) file.forEachChild(visit);
  return codes;
}
