import { t } from '../../../core/text';
import { BRU_ETA_COMBI, BRU_ETA_EPSTOR, BRU_F_CTRL } from '../../../functions/be-brussels/combilus';
import { BRU_F_INSUL } from '../../../functions/be-brussels/combilus-losses';
import type { FlowControl } from '../../../methods/be-brussels/combilus';
import { combilus, combilus2017, type Edition } from '../../../methods/be-brussels/source';
import type { Continuity } from '../../../methods/be-per/pipes';
import { per } from '../../../methods/be-per/source';
import { call, f, type Form, is, maybe } from '../../kit';
import { asked, COUNT, provided, UNIT_KINDS, type UnitKind } from '../shared';

export interface LoopData {
  kind: UnitKind;
  count?: number;
  edition?: Edition;
  storage: boolean;
  winterOnly?: boolean;
  control?: FlowControl;
  continuity?: Continuity;
  rated: boolean;
}

export const LOOP_SHEET = {
  name: t('Combilus', 'Combilus'),
  intro: t(
    'A combilus is one loop for both heating and hot water. The results are for one unit on it; the others count through the heat that they draw.',
    'Un combilus est une boucle unique pour le chauffage et l’eau chaude. Les résultats valent pour une unité raccordée ; les autres comptent par la chaleur qu’elles tirent.',
  ),
};

export function loop(form: Form, data?: LoopData) {
  const kind = form.input({
    label: t('Kind of unit', 'Type d’unité'),
    name: 'Unit_kind',
    accepts: { choices: UNIT_KINDS },
    default: 'dwelling',
    value: data?.kind,
  });
  const dwelling = is(kind, 'dwelling');
  const count = form.input({
    label: t(
      'Identical units on the loop, this one included',
      'Unités identiques sur la boucle, celle-ci comprise',
    ),
    decimals: 0,
    name: 'Unit_count',
    accepts: COUNT,
    default: 1,
    value: data?.count,
  });
  const { args } = BRU_F_CTRL;
  const edition = maybe(
    form.input({
      label: t(
        'Edition; that of 2017 is superseded, and for dwellings only',
        'Édition ; celle de 2017 est remplacée, et limitée aux logements',
      ),
      clause: combilus2017('1-2'),
      name: 'Combilus_edition',
      accepts: args.edition,
      default: '2019',
      when: dwelling,
      value: data?.edition,
    }),
  );
  form.section(t('Loop', 'Boucle'));
  const storage = form.input({
    ...asked(args.local_storage),
    clause: combilus('1.2'),
    name: 'Local_storage',
    value: data?.storage,
  });
  const hasTanks = is(storage, 'yes');
  const winterOnly = form.input({
    ...asked(BRU_ETA_COMBI.args.winter_only),
    clause: combilus('1.3.2'),
    name: 'Winter_only',
    default: 'no',
    when: hasTanks,
    value: data?.winterOnly,
  });
  const rated = form.input({
    ...asked(BRU_ETA_EPSTOR.args.rated),
    clause: combilus('2.3'),
    name: 'Rated_generator',
    value: data?.rated,
  });
  const control = form.input({
    ...asked(args.control),
    clause: BRU_F_CTRL.clause,
    name: 'Flow_control',
    default: 'other',
    value: data?.control,
  });
  const fCtrl = form.calc({
    label: BRU_ETA_COMBI.args.f_ctrl.help,
    symbol: 'f_ctrl,combi',
    decimals: 2,
    formula: call(BRU_F_CTRL, { control, local_storage: storage, edition }),
  });
  const clause = per('9.3.2.2');
  const continuity = form.input({
    label: t('Continuity of the pipes’ insulation', 'Continuité de l’isolation des conduites'),
    clause,
    name: 'Loop_insulation',
    accepts: BRU_F_INSUL.args.insulation,
    default: 'interrupted',
    value: data?.continuity,
  });
  const fInsul = form.calc({
    label: t(
      'Correction for gaps in that insulation',
      'Correction pour les ponts thermiques de cette isolation',
    ),
    symbol: 'f_insul',
    decimals: 1,
    formula: call(BRU_F_INSUL, { insulation: continuity }),
  });
  return {
    dwelling,
    nonResidential: f`NOT(${dwelling})`,
    count,
    edition,
    storage,
    hasTanks,
    rated,
    isRated: is(rated, 'yes'),
    winterOnly: maybe(winterOnly),
    stops: provided(hasTanks, is(winterOnly, 'yes')),
    fCtrl,
    fInsul,
  };
}

export type Loop = ReturnType<typeof loop>;
