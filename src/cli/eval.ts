import { parse, tokenize } from '@borgar/fx';
import type { Command } from 'commander';
import { InputError, messageOf } from '../core/errors';
import { NAMESPACE } from '../core/product';
import { findFunction } from '../functions/registry';
import { calculate } from '../hosts/univer/calculate';
import { customCallsIn, functionsIn } from '../workbook/formulas';
import { type Cell, type CellValue, isCellError } from '../workbook/model';
import { EXIT, type Terminal } from './terminal';

function checked(typed: string): string {
  const formula = typed.trim().replace(/^=?/, '=');
  try {
    parse(tokenize(formula), { permitArrayCalls: true });
  } catch (error) {
    throw new InputError(
      `Cannot read ${formula}: ${messageOf(error)}. Use commas between arguments and decimal points.`,
    );
  }
  return formula;
}

/** Says what the engine's own errors do not. */
function hint(formula: string, error: string): string {
  const unknown = customCallsIn(formula).find((id) => !findFunction(id));
  if (unknown) return `There is no function ${NAMESPACE}.${unknown}.`;
  const bare = functionsIn(formula).find(findFunction);
  if (bare) return `Write ${NAMESPACE}.${bare}.`;
  return error === '#NAME?' ? 'A function or a name is unknown.' : 'The formula gives this error.';
}

function outcomeOf({ formula = '', value = '', spill }: Partial<Cell>) {
  if (isCellError(value)) return { error: value.error, message: value.message ?? hint(formula, value.error) };
  return { value: spill ?? value };
}

const plain = (value: CellValue | CellValue[][]): string => {
  if (Array.isArray(value)) return value.map((row) => row.map(plain).join('\t')).join('\n');
  return isCellError(value) ? value.error : String(value);
};

export function addEval(program: Command, terminal: Terminal): void {
  program
    .command('eval')
    .description('evaluate formulas in English syntax')
    .argument('<formulas...>', `such as '=${NAMESPACE}.ETA_UTIL(0.5, 15)'`)
    .option('--json', 'print a line of JSON for each formula')
    .action(async (typed: string[], { json }: { json?: boolean }) => {
      const sheets = typed
        .map(checked)
        .map((formula, index) => ({ name: `Formula ${index + 1}`, cells: [{ row: 0, column: 0, formula }] }));
      for (const { cells } of (await calculate({ sheets, names: {} })).sheets) {
        const outcome = outcomeOf(cells[0] ?? {});
        if (outcome.error) terminal.exitWith(EXIT.faults);
        if (json) terminal.print(JSON.stringify(outcome));
        else
          terminal.print(
            outcome.value === undefined ? `${outcome.error} ${outcome.message}` : plain(outcome.value),
          );
      }
    });
}
