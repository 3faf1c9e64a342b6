import './production.ts';
import { readFile, writeFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { measureChurn, measureLoads, type Plan } from './measure.ts';
import { withServers } from './measured-server.ts';
import { formatChurn, formatReport, type Results, replaceReport } from './report.ts';
import { SERVERS, type ServerName } from './servers.ts';

const PAGE = new URL('../../../../docs/deployment.md', import.meta.url);
/** Servers whose CPU is compared are measured together. Three at once would be too many players for one thread. */
const GROUPS: readonly ServerName[][] = [
  ['ws dedicated', 'native Colyseus room'],
  ['Colyseus game room', 'native Colyseus room'],
  ['ws relay', 'bare ws forwarder'],
];
const CHURNED: readonly ServerName[] = ['ws dedicated', 'Colyseus game room', 'ws relay'];
const USAGE = `Plays rooms of the arena workload against each server, over real sockets on this machine.

  --write          put the figures into docs/deployment.md
  --only PATTERN   only the servers whose name matches: ${Object.keys(SERVERS).join(', ')}
  --rooms N        the usual load; ten times it is measured too (2)
  --inputs N       input changes a second, for each player (5)
  --window MS      the length of one measurement (1000)
  --warm-up MS     play before the first measurement, for V8 to finish optimizing (20000)
  --churn N        in place of all that, open and close N rooms and look for leaks; 10000 takes minutes
  --profile DIR    write each server's CPU profile there`;

const { values } = parseArgs({
  options: {
    help: { type: 'boolean' },
    write: { type: 'boolean' },
    only: { type: 'string', default: '' },
    rooms: { type: 'string', default: '2' },
    inputs: { type: 'string', default: '5' },
    window: { type: 'string', default: '1000' },
    'warm-up': { type: 'string', default: '20000' },
    churn: { type: 'string', default: '0' },
    profile: { type: 'string' },
  },
});
const plan: Plan = {
  rooms: Number(values.rooms),
  inputsPerSecond: Number(values.inputs),
  windowMs: Number(values.window),
  warmUpMs: Number(values['warm-up']),
};
const churnRooms = Number(values.churn);
const names = (Object.keys(SERVERS) as ServerName[]).filter((name) => new RegExp(values.only).test(name));
const isSound =
  names.length > 0 &&
  plan.rooms >= 1 &&
  plan.inputsPerSecond > 0 &&
  plan.windowMs > 0 &&
  plan.warmUpMs >= 0 &&
  churnRooms >= 0;
if (values.help || !isSound) {
  console.log(USAGE);
  process.exit(values.help ? 0 : 1);
}

const nodeOptions = values.profile ? ['--cpu-prof', `--cpu-prof-dir=${values.profile}`] : [];

async function reportLoads(): Promise<string> {
  const results: Results = { plan, loads: new Map(), rivals: new Map() };
  for (const group of GROUPS.map((all) => all.filter((name) => names.includes(name))).filter(({ length }) => length)) {
    console.error(`Loading: ${group.join(', ')}`);
    const loads = await withServers(group, nodeOptions, (servers) => measureLoads(servers, plan));
    for (const [index, name] of group.entries()) results.loads.set(name, results.loads.get(name) ?? loads[index]);
    if (loads[1]) results.rivals.set(group[0], loads[1]);
  }
  return formatReport(results);
}

/** The servers run side by side, since only memory is measured. */
async function reportChurn(): Promise<string> {
  const churned = names.filter((name) => CHURNED.includes(name));
  console.error(`Opening and closing ${churnRooms} rooms on each of: ${churned.join(', ')}`);
  const figures = await withServers(churned, nodeOptions, (servers) =>
    Promise.all(servers.map((server) => measureChurn(server, churnRooms))),
  );
  return formatChurn(new Map(churned.map((name, index) => [name, figures[index]])), churnRooms);
}

const [section, report] = churnRooms > 0 ? ['churn', await reportChurn()] : ['load', await reportLoads()];
console.log(report);
if (values.write) await writeFile(PAGE, replaceReport(await readFile(PAGE, 'utf8'), section, report));
