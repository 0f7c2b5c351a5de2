import { Command, CommanderError } from 'commander';
import { InputError } from '../core/errors';
import { PRODUCT, VERSION } from '../core/product';
import { addCalc } from './calc';
import { addCheck } from './check';
import { addDiff } from './diff';
import { addEval } from './eval';
import { addExplain } from './explain';
import { addMark } from './mark';
import { addNew } from './new';
import { addReport, addReview } from './review';
import { EXIT, type Terminal } from './terminal';

const COMMANDS = [addEval, addNew, addCalc, addExplain, addCheck, addMark, addDiff, addReview, addReport];

export function createProgram(terminal: Terminal): Command {
  const program = new Command('epb')
    .description(`${PRODUCT} without Excel: the same functions and templates.`)
    .version(VERSION)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.print(text.trimEnd()),
      writeErr: (text) => terminal.warn(text.trimEnd()),
    });
  for (const add of COMMANDS) add(program, terminal);
  return program;
}

/** Runs one command and returns its exit code. */
export async function runCommand(
  args: readonly string[],
  output: Omit<Terminal, 'exitWith'>,
): Promise<number> {
  let exitCode: number = EXIT.ok;
  const terminal: Terminal = { ...output, exitWith: (code) => (exitCode = Math.max(exitCode, code)) };
  try {
    await createProgram(terminal).parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.wrongCall;
    if (!(error instanceof InputError)) throw error;
    terminal.warn(error.message);
    return EXIT.wrongCall;
  }
}
