import ts from 'typescript';
import { applyEdits, nodesOf, parse, propertyRole } from './edits.ts';
import { unsplit } from './split-names.ts';

const ARITHMETIC = /^[\d.(-][\de.()+*/<| -]*$/;

/**
 * Drops each bare field declaration, such as `time;`, if nothing outside sees the field or the constructor assigns it.
 * A class whose objects are many gives every field a first value, so that they all have one layout.
 */
export function dropDeclarations(code: string): string {
  const file = parse(code);
  const isAssigned = ({ text, parent }: ts.Identifier): boolean =>
    !!(parent.parent as ts.ClassLikeDeclaration).members
      .find(ts.isConstructorDeclaration)
      ?.body?.statements.some((statement) => statement.getText().startsWith(`this.${text} = `));
  const fields = nodesOf(file).filter(ts.isPropertyDeclaration);
  const bare = fields.filter(
    ({ name, initializer, modifiers }) =>
      ts.isIdentifier(name) && (name.text !== unsplit(name.text) || isAssigned(name)) && !initializer && !modifiers,
  );
  return applyEdits(
    file,
    bare.map((field) => [field, '']),
  );
}

/** Puts the value of each top-level numeric constant where it is used, which minifiers do only for a few. */
export function inlineConstants(code: string): string {
  const file = parse(code);
  const values = new Map<string, string>();
  for (const { declarationList } of file.statements.filter(ts.isVariableStatement)) {
    for (const { name, initializer } of declarationList.declarations) {
      const sum = initializer?.getText().replace(/\b[A-Z]\w*/g, (other) => values.get(other) ?? other) ?? '';
      if (!ARITHMETIC.test(sum) || !(declarationList.flags & ts.NodeFlags.Const)) continue;
      values.set(name.getText(), /^[\w.]+$/.test(sum) ? sum : `(${sum})`);
    }
  }
  const uses: ts.Identifier[] = [];
  for (const node of nodesOf(file).filter(ts.isIdentifier)) {
    const { parent } = node;
    if (!values.has(node.text) || ts.isExportSpecifier(parent) || propertyRole(node) === 'key') continue;
    if ((parent as ts.NamedDeclaration).name !== node) {
      if (!ts.isPropertyAccessExpression(parent)) uses.push(node);
    } else if (parent.parent.parent?.parent !== file && !ts.isShorthandPropertyAssignment(parent)) {
      // An inner scope has a variable of the same name.
      values.delete(node.text);
    }
  }
  const inlined = uses.filter(({ text }) => values.has(text));
  return applyEdits(
    file,
    inlined.map((node) => [node, `${values.get(node.text)}/*${node.text}*/`]),
  );
}
