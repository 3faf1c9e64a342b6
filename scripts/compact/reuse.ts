import ts from 'typescript';
import { applyEdits, type Edit, nodesOf, parse, propertyRole } from './edits.ts';

/** A parameter or local variable that only its own function uses. */
interface Variable {
  name: ts.Identifier;
  scope: ts.Node;
  uses: ts.Identifier[];
  /** The position after which its value is not needed. */
  end: number;
}

const isLoop = (node: ts.Node): boolean => ts.isIterationStatement(node, false);
const ownerOf = (node: ts.Node): ts.Node | undefined =>
  ts.findAncestor(node.parent, (it) => ts.isFunctionLike(it) || ts.isClassLike(it));
const isDeclared = (node: ts.Identifier): boolean => (node.parent as ts.NamedDeclaration).name === node;

function variablesOf(owner: ts.Node): Variable[] {
  const names = nodesOf(owner)
    .filter(ts.isIdentifier)
    .filter((node) => propertyRole(node) !== 'key');
  return names.flatMap((name) => {
    const { parent } = name;
    const isVariable = ts.isParameter(parent) || ts.isVariableDeclaration(parent) || ts.isBindingElement(parent);
    if (!isVariable || !isDeclared(name) || ownerOf(name) !== owner) return [];
    const isScope = (it: ts.Node): boolean =>
      ts.isBlock(it) || ts.isCaseBlock(it) || ts.isCatchClause(it) || isLoop(it) || it === owner;
    const scope = ts.findAncestor(name, isScope) as ts.Node;
    const list = ts.findAncestor(name, (it) => it === scope || ts.isVariableDeclarationList(it)) as ts.Node;
    if (scope !== owner && !((ts.isBlock(scope) || isLoop(scope)) && list.flags & ts.NodeFlags.BlockScoped)) return [];
    const uses = names.filter(({ text, pos, end }) => text === name.text && pos >= scope.pos && end <= scope.end);
    if (uses.some((use) => ownerOf(use) !== owner || propertyRole(use) || (use !== name && isDeclared(use)))) return [];
    let end = isLoop(scope) ? scope.end : 0;
    for (const use of uses) {
      // What a loop uses is needed until the loop is over.
      for (let node: ts.Node = use; node !== scope; node = node.parent) {
        if (node === use || isLoop(node)) end = Math.max(end, node.end);
      }
    }
    return { name, scope, uses, end };
  });
}

/**
 * Puts a new value in a variable that is no longer needed, rather than declaring another. Fewer names gzip better,
 * and engines compile the two alike.
 */
export function reuseVariables(code: string): string {
  const file = parse(code);
  const edits: Edit[] = [];
  for (const owner of nodesOf(file).filter(ts.isFunctionLike)) {
    const variables = variablesOf(owner);
    const lists = nodesOf(owner).filter(ts.isVariableDeclarationList);
    for (const declarationList of lists.filter((it) => ownerOf(it) === owner && it.flags & ts.NodeFlags.BlockScoped)) {
      const isHead = isLoop(declarationList.parent);
      if (isHead && declarationList.declarations.length > 1) continue;
      const [keyword, list] = declarationList.getChildren();
      const leads = [keyword, ...list.getChildren().filter(({ kind }) => kind === ts.SyntaxKind.CommaToken)];
      for (const [i, { name, initializer, pos, end }] of declarationList.declarations.entries()) {
        const fresh = (initializer || isHead) && variables.find((it) => it.name === name);
        const spent =
          fresh && variables.find((it) => it.name.end <= pos && it.end <= end && it.scope.end >= fresh.scope.end);
        edits.push([leads[i], `${i ? ';' : ''}${spent ? '' : 'let '}`]);
        if (!spent) continue;
        spent.end = fresh.end;
        variables.splice(variables.indexOf(fresh), 1);
        for (const use of fresh.uses) edits.push([use, `${spent.name.text}/*${use.text}*/`]);
      }
    }
  }
  return applyEdits(file, edits);
}
