import { t, type Text } from '../../core/text';
import type { Argument } from '../../functions/arguments';
import { LAGGING } from '../../functions/be-brussels/shared-arguments';
import { type Book, f, type Form, type Link, maybe, type Summary, type Table, type Term } from '../kit';
import type { FormCalc } from '../kit/form';
import { withOrigin } from '../kit/quantity';

/** An input that a function takes as it is: its label is the argument's help. */
export const asked = <Key extends string>(argument: Argument<unknown, Key>) => ({
  label: argument.help,
  accepts: argument,
});

/** Gives a range the name under which other templates look for it. */
export const offer = (book: Book, { name }: Pick<Link, 'name'>, range: Term): void =>
  book.define(name, () => range.text({ language: book.language, sheet: '' }));

export function projectName(form: Form, { results }: Summary, value?: Text): void {
  const name = form.input({
    label: t('Project name', 'Nom du projet'),
    name: 'Project_name',
    accepts: 'text',
    optional: true,
    value,
  });
  results.words(t('Project', 'Projet'), name);
}

export const NOT_A_BRUSSELS_RESULT = t(
  'This is one Brussels rule, not a Brussels EPB result. Linked into a Walloon calculation, it is marked there as a Brussels rule.',
  'Ceci est une règle bruxelloise isolée, pas un résultat PEB bruxellois. Liée à un calcul wallon, elle y est signalée comme règle bruxelloise.',
);

/** Adds rows to a form that also stand on the summary. */
export const reported =
  (form: Form, { results }: Summary) =>
  (spec: FormCalc): Term => {
    const value = form.calc({ ...spec, result: true });
    results.result({ ...withOrigin(spec, spec.formula), value });
    return value;
  };

/** A test on a cell that is asked for only while `condition` holds. */
export const provided = (condition: Term, test: Term): Term => f`AND(${condition},${test})`;

export const UNIT_KINDS = {
  dwelling: { fr: 'logement', nl: 'woning' },
  'non-residential': { fr: 'non résidentielle', nl: 'niet-residentieel' },
};

export type UnitKind = keyof typeof UNIT_KINDS;

export interface LaggingData {
  thickness?: number;
  conductivity?: number;
}

/** Two columns for the insulation of a pipe or a vessel. Without a thickness it is bare. */
export function lagging<Item extends LaggingData>(table: Table<Item>) {
  const thickness = table.input({
    label: t('Thickness of any insulation', 'Épaisseur de l’isolant éventuel'),
    symbol: 'd',
    accepts: LAGGING.thickness,
    optional: true,
    value: (item) => item.thickness,
  });
  const conductivity = table.input({
    label: t('Conductivity of the insulation', 'Conductivité de l’isolant'),
    symbol: 'λ',
    accepts: LAGGING.conductivity,
    when: f`${thickness}<>""`,
    value: (item) => item.conductivity,
  });
  return { thickness, conductivity: maybe(conductivity) };
}

/** A column of a whole network's yearly energy: wide enough for ten digits. */
export const NETWORK_MJ = { width: 14, format: '#,##0' };

export const COUNT = { unit: '', min: 1, max: 100_000, whole: true };
