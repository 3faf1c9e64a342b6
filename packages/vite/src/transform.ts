import { parseAst } from 'vite';

type Statement = ReturnType<typeof parseAst>['body'][number];

/** A top-level expression that holds a call such as `defineGame(...)`. */
interface Definition {
  name: string;
  start: number;
  end: number;
}

/** The nodes whose value can be a game. A function that makes games is left alone: it may make many. */
const VALUE_NODES = new Set(['CallExpression', 'ObjectExpression', 'AwaitExpression', 'ParenthesizedExpression']);

/**
 * Rewrites a JavaScript module that defines games, so that running it again swaps their rules. `pageModule` is the
 * path of page.ts. No line moves, so the module's source map still holds. Undefined if it defines none.
 */
export function addRuleSwapping(code: string, id: string, pageModule: string): string | undefined {
  if (!code.includes('@batonkit/') || !/\bdefine[A-Z]/.test(code)) return undefined;
  const { body } = parseAst(code);
  const definers = body.flatMap(importedDefiners);
  const definitions = body.flatMap(topLevelValues).filter(({ start, end }) => {
    const source = code.slice(start, end);
    return definers.some((definer) => source.includes(`${definer}(`));
  });
  if (definitions.length === 0) return undefined;

  let result = code;
  for (const { name, start, end } of definitions.toReversed()) {
    const kept = `__baton.keepGame(import.meta.hot, ${JSON.stringify(name)}, ${code.slice(start, end)})`;
    result = result.slice(0, start) + kept + result.slice(end);
  }
  result += `\nimport * as __baton from ${JSON.stringify(pageModule)};`;

  // A module that also joins a match or draws must not simply run a second time. Its framework, or a reload, takes over.
  const exported = body.flatMap(exportedNames);
  const holdsOnlyRules = !/\bnew\s+Game(Runtime|Client)\b/.test(code) && /\.[cm]?[jt]s$/.test(id);
  if (!holdsOnlyRules || !definitions.some(({ name }) => exported.includes(name))) return result;
  // It accepts first, so that Vite still sends it the repair if it throws.
  return `import.meta.hot.accept(); __baton.beginRun(import.meta.hot); ${result}
import * as __batonExports from ${JSON.stringify(id)};
__baton.endRun(import.meta.hot, __batonExports);`;
}

/** How this module calls `defineGame`, and its like in Baton's other packages. */
function importedDefiners(statement: Statement): string[] {
  if (statement.type !== 'ImportDeclaration' || !statement.source.value.startsWith('@batonkit/')) return [];
  return statement.specifiers.flatMap((specifier) => {
    if (specifier.type !== 'ImportSpecifier') return `${specifier.local.name}.defineGame`;
    return 'name' in specifier.imported && /^define[A-Z]/.test(specifier.imported.name) ? specifier.local.name : [];
  });
}

function topLevelValues(statement: Statement): Definition[] {
  if (statement.type === 'ExportDefaultDeclaration') {
    const { type, start, end } = statement.declaration;
    return VALUE_NODES.has(type) ? [{ name: 'default', start, end }] : [];
  }
  const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
  if (declaration?.type !== 'VariableDeclaration') return [];
  return declaration.declarations.flatMap(({ id, init }) =>
    id.type === 'Identifier' && init && VALUE_NODES.has(init.type)
      ? { name: id.name, start: init.start, end: init.end }
      : [],
  );
}

function exportedNames(statement: Statement): string[] {
  if (statement.type === 'ExportDefaultDeclaration') {
    return [statement.declaration.type === 'Identifier' ? statement.declaration.name : 'default'];
  }
  if (statement.type !== 'ExportNamedDeclaration') return [];
  const listed = statement.specifiers.flatMap(({ local }) => ('name' in local ? local.name : []));
  return [...listed, ...topLevelValues(statement).map(({ name }) => name)];
}
