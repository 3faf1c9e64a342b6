// Finds or installs the programs that the tests need, while the network can still be reached.
import { type ProgramName, requireProgram } from '../src/programs.ts';

for (const name of process.argv.slice(2)) await requireProgram(name as ProgramName);
