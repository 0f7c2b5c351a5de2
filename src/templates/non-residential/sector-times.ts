import { t, type Text } from '../../core/text';
import { T_HEAT_MONTH } from '../../functions/be-per/emission';
import { pen } from '../../methods/be-pen/source';
import { CONVENTIONAL_HEIGHT } from '../../methods/be-pen/systems';
import { call, type ColumnTerm, f, is, MONTH } from '../kit';
import { pick, sumWhere } from '../kit/by-number';
import { elseZero, flagged } from '../kit/columns';
import type { Building } from './building';
import { type Context, isSet, monthlyOf, named } from './context';
import type { Emitters, Gross } from './emitters';

export interface Served {
  emitting: Emitters;
  gross: Gross;
  /** Each part's H_T, and the output of each cold generator with its back-up. */
  hT: ColumnTerm;
  coolingOutput: ColumnTerm;
}

export const PARTS_COUNTED = {
  needed: t('Number of parts, without technical rooms', 'Nombre de parties, hors locaux techniques'),
  allYear: t('Of which not teaching', 'Dont hors enseignement'),
};

/** For each sector: how long its emitters run, and how many of its parts need a pump. */
export function sectorTimes(
  { sheets, figures, kilowatt }: Context,
  { sectors, parts }: Building,
  { emitting, gross, hT, coolingOutput }: Served,
) {
  const height = figures.constant({
    ...named(
      'Volume for each m² of usable area, for the pumps',
      'Volume par m² de surface d’utilisation, pour les circulateurs',
      '',
      'm',
      pen('8.2.4', 'Eq. 376'),
    ),
    value: CONVENTIONAL_HEIGHT,
  });
  const ofParts = sheets.pumps.table(parts.list, { title: t('Functional parts', 'Parties fonctionnelles') });
  const needed = flagged(
    ofParts,
    t('Not technical rooms', 'Hors locaux techniques'),
    f`NOT(${is(parts.use, 'technical')})`,
  );
  const allYear = flagged(
    ofParts,
    t('Neither technical nor teaching', 'Hors locaux techniques et enseignement'),
    f`NOT(${is(parts.use, 'technical', 'teaching')})`,
  );
  const table = sheets.pumps.table(sectors.list, { title: t('Energy sectors', 'Secteurs énergétiques') });
  const count = (label: Text, flag: ColumnTerm) =>
    table.calc({ label, formula: sumWhere(parts.sector, sectors.number, flag), decimals: 0 });
  const monthly = monthlyOf(sheets.pumps, sectors.list);
  const { chiller } = emitting;
  return {
    needed: count(PARTS_COUNTED.needed, needed),
    allYear: count(PARTS_COUNTED.allYear, allYear),
    open: monthly({
      ...named(
        'Sum over its parts of the time in use; at 0 its pumps stop',
        'Somme des durées d’utilisation de ses parties ; à 0, ses circulateurs s’arrêtent',
        'Σt_m',
        'Ms',
        pen('8.2.4'),
      ),
      formula: f`SUMPRODUCT(--(${parts.sector.all}=${sectors.number}),${needed.all},${parts.open.all})`,
    }),
    heating: monthly({
      ...named(
        'Running time of the emitters, heating',
        'Temps de fonctionnement de l’émission, chauffage',
        't_heat',
      ),
      formula: call(T_HEAT_MONTH, {
        month: MONTH,
        q_net: gross.net.heating,
        h_t: sumWhere(parts.sector, sectors.number, hT),
        volume: f`${height}*${emitting.area}`,
        variable: emitting.variable,
      }),
      ...elseZero(isSet(emitting.central)),
    }),
    cooling: monthly({
      ...named(
        'Running time of the emitters, cooling',
        'Temps de fonctionnement de l’émission, refroidissement',
        't_cool',
        'Ms',
        pen('8.2.4', 'Eq. 332'),
      ),
      formula: f`${sumWhere(chiller, chiller, gross.cooling)}/(${kilowatt}*${pick(coolingOutput, chiller)})`,
      ...elseZero(f`${chiller}>0`),
    }),
  };
}
