import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { BUDGETS, weigh } from '../size/bundle.ts';
import { chart } from './report/chart.ts';
import { fillSections } from './report/markdown.ts';
import { comparisonSections, machine, scenarioSections, sizeSection } from './report/sections.ts';
import { compare, runScenarios } from './run.ts';
import { WORKLOADS, workloadNamed } from './workloads/index.ts';

const USAGE = `Usage: npm run bench -- [--write] [workload ...]
  workload  compare only these, and skip the rest of the report
  --write   put the whole report and its chart into docs/benchmarks.md`;

/** The workloads that have fractions, which are also run with no declared precision. */
const WITH_FRACTIONS = ['arena', 'swarm', 'jitter', 'churn', 'sparse', 'orbits', 'rebuilt'];
const DOCS = new URL('../../../../docs/', import.meta.url);

const { values, positionals } = parseArgs({
  options: { write: { type: 'boolean' }, help: { type: 'boolean' } },
  allowPositionals: true,
});
if (values.help || (values.write && positionals.length)) {
  console.log(USAGE);
  process.exit(values.help ? 0 : 1);
}

const log = (text: string): void => console.error(`Measuring ${text}`);
const names = (positionals.length ? positionals.map(workloadNamed) : WORKLOADS).map(({ name }) => name);
const comparisons = await compare(names, WITH_FRACTIONS, log);
const sections = comparisonSections(comparisons);
if (!positionals.length) {
  const scaled = names.filter((name) => name !== 'untracked');
  Object.assign(sections, scenarioSections(await runScenarios(scaled, log)));
  const bundles = BUDGETS.map(async (budget) => ({ ...budget, bytes: await weigh(budget.source) }));
  sections.size = sizeSection(await Promise.all(bundles));
}
sections.machine = machine();

for (const [name, text] of Object.entries(sections)) if (name !== 'workloads') console.log(`\n${text}`);
if (values.write) {
  const page = new URL('benchmarks.md', DOCS);
  writeFileSync(page, fillSections(readFileSync(page, 'utf8'), sections));
  writeFileSync(new URL('benchmarks.svg', DOCS), chart(comparisons));
}
