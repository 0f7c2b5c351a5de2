import { InputError } from '../../core/errors';
import { fold, t } from '../../core/text';
import { kitchenNeed } from '../../methods/be-pen/hot-water';
import { pen } from '../../methods/be-pen/source';
import { type Parameter, PARAMETERS } from '../../methods/be-pen/tables/uses';
import { openTime, parameter } from '../../methods/be-pen/uses';
import { choice, language, month, optional, text } from '../arguments';
import { asWritten } from '../be-per/shared-arguments';
import { declare, type Values } from '../declare';
import { AREA } from '../measures';
import { choiceWord } from '../notation';
import { listOf, rowsOf } from '../ranges';
import { areas, edition, entriesOf, figure, isOwn, use, useName, USES, uses } from './shared-arguments';

const SERVED = {
  names: optional(
    listOf(
      text(
        t('Name of each part, to take only some', 'Nom de chaque partie, pour n’en prendre que certaines'),
      ),
    ),
  ),
  served: optional(
    text(
      t(
        'Names of the parts served, between semicolons; all by default',
        'Noms des parties desservies, entre points-virgules ; toutes par défaut',
      ),
    ),
  ),
};

function servedRows<Row extends { names?: string }>(
  rows: Row[],
  served: Values<typeof SERVED>['served'],
): Row[] {
  if (served === undefined) return rows;
  const wanted = entriesOf(served);
  const named = (row: Row, name: string) => fold(row.names ?? '') === fold(name);
  const unknown = wanted.find((name) => !rows.some((row) => named(row, name)));
  if (unknown) throw new InputError(`served has "${unknown.slice(0, 40)}", which is not among names.`);
  return rows.filter((row) => wanted.some((name) => named(row, name)));
}

export const PEN_COMMON = declare({
  id: 'PEN_COMMON',
  help: t(
    'The function of a common part, with those of the parts that it serves',
    'La fonction d’une partie commune, avec celles des parties qu’elle dessert',
  ),
  clause: pen('5.1'),
  args: { uses: listOf({ ...useName, help: uses.help }), ...SERVED, language },
  unit: '',
  example: { args: [['teaching', 'common', 'sports hall']], value: 'common: teaching; sports hall' },
  compute: ({ uses, names, served, language }, step) => {
    const own = servedRows(rowsOf({ uses, names }), served).flatMap((row) =>
      row.uses && isOwn(row.uses) ? [row.uses] : [],
    );
    if (own.length === 0) throw new InputError('uses and served leave no part for the common one to serve.');
    const [common, ...others] = ['common', ...new Set(own)].map((name) => choiceWord(USES, name, language));
    return step('use', '', pen('5.1'), `${common}: ${others.join('; ')}`);
  },
});

export const PEN_PARAMETER = declare({
  id: 'PEN_PARAMETER',
  help: t(
    'A figure that the text tabulates by function, such as f_pres or theta_heat',
    'Une valeur que le texte donne par fonction, telle que f_pres ou theta_heat',
  ),
  clause: pen('5'),
  args: {
    use,
    parameter: choice(t('Which figure', 'Quelle valeur'), asWritten(Object.keys(PARAMETERS) as Parameter[])),
    edition,
  },
  unit: '',
  example: { args: ['sports hall', 'theta_heat'], value: 13 },
  compute: (values, step) => parameter(values.use, values.parameter, step, values.edition),
});

export const PEN_T_OPEN = declare({
  id: 'PEN_T_OPEN',
  help: t(
    'Length of the month, or 0 while a school is closed',
    'Longueur du mois, ou 0 quand une école est fermée',
  ),
  clause: pen('8.1.2'),
  args: { month, use, edition },
  unit: 'Ms',
  example: { args: [6, 'teaching'], value: 2.592 },
  compute: ({ month, use, edition }, step) => openTime(month, use, edition, step),
});

export const PEN_QWATER_KITCHEN = declare({
  id: 'PEN_QWATER_KITCHEN',
  help: t(
    'Yearly net hot-water need of all the sinks of a kitchen',
    'Besoins annuels nets en eau chaude de tous les éviers d’une cuisine',
  ),
  clause: pen('5.10.2'),
  args: {
    kitchen_area: figure(
      'Usable area for preparing meals',
      'Surface d’utilisation pour la préparation des repas',
      AREA,
    ),
    uses,
    areas,
    ...SERVED,
  },
  unit: 'MJ',
  example: { args: [37, ['teaching'], [900]], value: 10_883.6 },
  compute: ({ kitchen_area, served, ...lists }, step) => {
    const parts = servedRows(rowsOf(lists), served).flatMap((row) =>
      row.uses ? [{ use: row.uses, area: row.areas ?? 0 }] : [],
    );
    return kitchenNeed(kitchen_area, parts, step);
  },
});
