import { formatCitation, type Reading } from '../../core/citation';
import { inBoth, t, type Text } from '../../core/text';
import { isReading } from '../../core/trace';
import { describeDefault, qualifiedName } from '../../functions/notation';
import type { Place } from '../../workbook/model';
import type { Rerun, Trace } from '../explain/trace-cell';
import { shown, withUnit } from '../shown';
import type { Subject } from '../subject';
import { groupBy } from '../tally';
import { type Finding, finding } from './findings';

const takenByMethod = ({ steps }: Rerun): Text[] =>
  steps.flatMap((step) =>
    step.kind === 'default'
      ? inBoth(
          (language) =>
            `${step.symbol} = ${withUnit(shown(step.value, language), step.unit)} (${formatCitation(step.clause, language)})`,
        )
      : [],
  );

const leftOut = ({ declaration, node }: Rerun): Text[] =>
  Object.entries(declaration.args).flatMap(([name, argument], index) =>
    node.arguments[index] || describeDefault(argument, 'en') === undefined
      ? []
      : inBoth(
          (language) => `${name} = ${describeDefault(argument, language)} (${qualifiedName(declaration)})`,
        ),
  );

/** Defaults taken inside the functions, each once. A template leaves out only the arguments that do not apply. */
export function callDefaultFindings(subject: Subject, traces: readonly Trace[]): Finding[] {
  const uses = traces.flatMap(({ cell, calls }) =>
    calls
      .flatMap((call) => [
        ...takenByMethod(call),
        ...(subject.originOf(cell)?.cell.formula ? [] : leftOut(call)),
      ])
      .map((words) => ({ cell, words })),
  );
  return [...groupBy(uses, ({ words }) => words.en).values()].map(([{ cell, words }, ...others]) => {
    const more = new Set(others.map((use) => use.cell).filter((other) => other !== cell)).size;
    return finding(
      'default',
      cell,
      more > 0
        ? t(`${words.en}, here and in ${more} more`, `${words.fr}, ici et dans ${more} autres`)
        : words,
    );
  });
}

/** The repaired misprints and the conventions on which the workbook relies, each with its first cell. */
export function readingsOf(traces: readonly Trace[]): { reading: Reading; place: Place }[] {
  const uses = traces.flatMap(({ cell, calls }) =>
    calls.flatMap(({ steps }) => steps.filter(isReading).map((reading) => ({ reading, place: cell }))),
  );
  return [...groupBy(uses, ({ reading }) => reading).values()].map(([first]) => first);
}
