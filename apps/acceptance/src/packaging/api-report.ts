import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import ts from 'typescript';
import type { EntryPoint } from './workspace.ts';

/** `transport-ws.server.api.md` for `@batonkit/transport-ws/server`. */
export function reportName({ specifier }: EntryPoint): string {
  return `${specifier.split('/').slice(1).join('.')}.api.md`;
}

/** Each entry point's exports, and the types that they reach, by report name. `folder` takes the working files. */
export function createReports(entries: readonly EntryPoint[], folder: string): Map<string, string> {
  const configs = entries.map((entry) => configure(entry, entries, folder));
  const compilerState = CompilerState.create(configs[0], {
    additionalEntryPoints: entries.map(({ declarations }) => declarations),
  });
  const reports = new Map<string, string>();
  for (const [index, entry] of entries.entries()) {
    Extractor.invoke(configs[index], {
      compilerState,
      localBuild: true,
      messageCallback(message) {
        message.handled = true;
        if (message.logLevel === ExtractorLogLevel.Error) throw new Error(message.formatMessageWithLocation(folder));
      },
    });
    const written = readFileSync(join(folder, reportName(entry)), 'utf8');
    reports.set(reportName(entry), present(entry, written));
  }
  return reports;
}

function configure(entry: EntryPoint, entries: readonly EntryPoint[], folder: string): ExtractorConfig {
  const compilerOptions = { strict: true, skipLibCheck: true, target: 'es2022', module: 'nodenext', types: ['node'] };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(entry.folder, 'package.json'),
    configObject: {
      projectFolder: entry.folder,
      mainEntryPointFilePath: entry.declarations,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: entries.map(({ declarations }) => declarations) } },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: reportName(entry),
        reportFolder: folder,
        reportTempFolder: join(folder, 'temp'),
      },
      messages: { compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } } },
    },
  });
}

/** Keeps the declarations. Release tags and notes on missing comments would change with no change of API. */
function present({ specifier }: EntryPoint, written: string): string {
  const code = codeOf(written).replace(/^ *\/\/.*\n/gm, '');
  const note =
    'Written by `node scripts/run.mjs api`. A declaration without `export` is reached through one that has it.';
  const unformatted = '<!-- biome-ignore format: compared with what the tool writes -->';
  return `# ${specifier}\n\n${note}\n\n${unformatted}\n\`\`\`ts\n${code.trim()}\n\`\`\`\n`;
}

function codeOf(report: string): string {
  return report.slice(report.indexOf('```ts\n') + '```ts\n'.length, report.lastIndexOf('```'));
}

/** The lines of a report that use the type `any`. */
export function findAny(report: string): string[] {
  const file = ts.createSourceFile('report.d.ts', codeOf(report), ts.ScriptTarget.Latest, true);
  const lines = file.text.split('\n');
  const found: string[] = [];
  function visit(node: ts.Node): void {
    if (node.kind === ts.SyntaxKind.AnyKeyword) found.push(lines[file.getLineAndCharacterOfPosition(node.end).line]);
    node.forEachChild(visit);
  }
  visit(file);
  return found;
}
