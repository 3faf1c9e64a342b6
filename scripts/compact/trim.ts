import ts from 'typescript';
import { applyEdits, type Edit, nodesOf, parse, propertyRole } from './edits.ts';

const ARITHMETIC = /^[\d.(-][\de.()+*/<| -]*$/;

/** Drops each bare field declaration, such as `time;`, whose field the constructor always assigns. */
export function dropDeclarations(code: string): string {
  const file = parse(code);
  const edits: Edit[] = [];
  for (const { members } of nodesOf(file).filter(ts.isClassLike)) {
    const statements = members.find(ts.isConstructorDeclaration)?.body?.statements ?? [];
    const assigned = statements.map((statement) => /^this\.([\w$]+) = /.exec(statement.getText())?.[1]);
    for (const field of members.filter(ts.isPropertyDeclaration)) {
      if (!field.initializer && !field.modifiers && assigned.includes(field.name.getText())) edits.push([field, '']);
    }
  }
  return applyEdits(file, edits);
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
