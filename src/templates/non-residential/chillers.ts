import { t, type Text } from '../../core/text';
import { PEN_CHILLER_DEFAULT, PEN_F_FREE } from '../../functions/be-pen/chillers';
import { HEAT_OUTPUT } from '../../functions/be-per/shared-arguments';
import {
  type Chiller,
  type Compressor,
  type FreeChilling,
  type Rejection,
  WELL_POWER,
} from '../../methods/be-pen/chillers';
import { pen } from '../../methods/be-pen/source';
import { f, iff, is } from '../kit';
import { asItStands } from '../kit/by-name';
import { firstTable, type Named, register } from '../kit/by-number';
import { choicesOf } from '../kit/choices';
import { asker, numbered } from '../kit/columns';
import { type Context, named } from './context';

export interface ChillerData extends Named {
  kind: Chiller | 'open well';
  power?: number;
  wellFlow?: number;
  backsUp?: Text;
  eer?: number;
  seer?: number;
  compressor?: Compressor;
  ceilings?: boolean;
  evaporator?: number;
  testCondenser?: number;
  testEvaporator?: number;
  rejection?: Rejection;
  condenser?: number;
  detailed?: boolean;
  free?: Exclude<FreeChilling, 'open well'>;
  sizing?: number;
  directlyFired?: boolean;
  fuel?: string;
  generator?: Text;
  pipeLength?: number;
}

export const { 'open well': WELL, ...WITH_A_MACHINE } = choicesOf(PEN_F_FREE.args.free);
const KINDS = { ...choicesOf(PEN_CHILLER_DEFAULT.args.chiller), 'open well': WELL };

/** The list's first table: what each cold generator is, and which one it stands by. */
export function chillerList({ book, sheets, figures }: Context, items?: ChillerData[]) {
  const list = book.list({ id: 'chillers', items, rows: 2, spare: 1 });
  const table = firstTable(sheets.cooling, list, t('Cold generator', 'Générateur de froid'));
  const ask = asker(table);
  const kind = ask('kind', {
    ...named('Kind', 'Type'),
    clause: pen('7.5.2', 'Table 50'),
    name: 'Chiller_type',
    accepts: { choices: KINDS },
  });
  const well = is(kind, 'open well');
  const OUTPUT = named(
    'Rated cooling output',
    'Puissance frigorifique nominale',
    'P_gen,cool',
    'kW',
    pen('7.3.2'),
  );
  const rated = ask('power', { ...OUTPUT, accepts: HEAT_OUTPUT, when: f`NOT(${well})` });
  const flow = ask('wellFlow', {
    ...named('Or flow of the well', 'Ou débit du puits', 'Φ_well'),
    accepts: { unit: 'm³/s', min: 0.0001, max: 1 },
    when: well,
  });
  const main = ask('backsUp', {
    ...named('Main generator, if this is a back-up', 'Générateur principal, si c’est un appoint'),
    clause: pen('7.3.2'),
    accepts: { among: table.names },
    optional: true,
  });
  const backsUp = f`${main}<>""`;
  table.refuse(
    f`AND(${backsUp},SUMPRODUCT(--(${table.names}=${main}),--(${asItStands(main)}<>""))>0)`,
    t('that one is itself a back-up', 'celui-là est lui-même un appoint'),
  );
  table.refuse(
    f`AND(${backsUp},SUMPRODUCT(--(${asItStands(main)}=${main}))>1)`,
    t('only one back-up counts (§7.1)', 'un seul appoint compte (§7.1)'),
  );
  table.refuse(
    f`AND(${backsUp},${is(kind, 'open well', 'absorption')})`,
    t('this kind is always the main one', 'ce type est toujours le principal'),
  );
  const chillers = register(table, list);
  const steps = sheets.cold.table(list, { title: t('Cold generators', 'Générateurs de froid') });
  const perFlow = figures.constant({
    ...named(
      'Cooling output of an open well for each m³/s',
      'Puissance frigorifique d’un puits ouvert par m³/s',
      '',
      'kW',
      pen('7.3.2', 'Eq. 85'),
    ),
    value: WELL_POWER,
  });
  return {
    ...chillers,
    steps,
    kind,
    lead: numbered(
      steps,
      t('No. of the main generator', 'N° du générateur principal'),
      f`IF(${backsUp},MATCH(${main},${table.names},0),${chillers.number})`,
    ),
    power: steps.calc({ ...OUTPUT, formula: iff(well, f`${perFlow}*${flow}`, rated) }),
  };
}

export type Chillers = ReturnType<typeof chillerList>;
