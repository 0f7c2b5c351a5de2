import { t, type Text } from '../../../core/text';
import { BRU_ETA_GEN_COMBI } from '../../../functions/be-brussels/combilus';
import { WATTS } from '../../../functions/be-per/shared-arguments';
import { FRACTION, POSITIVE_FRACTION } from '../../../functions/measures';
import { combilus } from '../../../methods/be-brussels/source';
import { per } from '../../../methods/be-per/source';
import { type Book, f, type Form, type Term } from '../../kit';
import { asked } from '../shared';
import type { Served } from './balance';

type GeneratorData = Record<'heating' | 'water' | 'factor', number>;

export interface GenerationData extends GeneratorData {
  tankLoss?: number;
  shares?: readonly number[];
  waterShare?: number;
  others?: (GeneratorData & { name: Text })[];
  heaters?: { efficiency: number; factor: number };
}

const FACTOR = { unit: '', above: 0, max: 10 };
const FACTOR_LABEL = t('Primary energy factor of its carrier', 'Facteur d’énergie primaire de son vecteur');

export const GENERATORS_SHEET = {
  name: t('Loop generators', 'Générateurs de la boucle'),
  intro: t(
    'Take the efficiencies from §10.2.3 and §10.3.3 of PER. The Brussels primary energy factors are not at hand: enter them.',
    'Prenez les rendements aux §10.2.3 et §10.3.3 de la méthode PER. Les facteurs d’énergie primaire bruxellois ne sont pas disponibles : saisissez-les.',
  ),
};
const OTHERS_SHEET = {
  name: t('Other generators', 'Autres générateurs'),
  intro: t(
    'Only if the preferred generator does not supply everything. They divide the rest in proportion to their weights.',
    'Seulement si le générateur préférentiel ne fournit pas tout. Ils se partagent le reste en proportion de leur pondération.',
  ),
};

export function preferred(form: Form, { loop }: Served, data?: GenerationData) {
  const { args, clause } = BRU_ETA_GEN_COMBI;
  form.section(t('Preferred generator', 'Générateur préférentiel'));
  const efficiencies = {
    eta_heat: form.input({
      ...asked(args.eta_heat),
      symbol: 'η_gen,heat',
      clause,
      name: 'Generator_eta_heat',
      value: data?.heating,
    }),
    eta_water: form.input({
      ...asked(args.eta_water),
      symbol: 'η_gen,water',
      clause,
      name: 'Generator_eta_water',
      value: data?.water,
    }),
  };
  const factor = form.input({
    label: FACTOR_LABEL,
    symbol: 'f_p',
    clause: combilus('3'),
    name: 'Generator_f_p',
    accepts: FACTOR,
    value: data?.factor,
  });
  const waterShare = form.input({
    label: t('Its share of the hot water', 'Sa part de l’eau chaude'),
    symbol: 'f_water,pref',
    clause: per('10.3.2'),
    name: 'Generator_water_share',
    accepts: FRACTION,
    default: 1,
    value: data?.waterShare,
  });
  const tank = form.input({
    label: t(
      'Standing loss of a tank between generator and loop',
      'Pertes statiques d’un ballon entre générateur et boucle',
    ),
    symbol: 'S',
    clause: combilus('2.3', 'Eq. 65'),
    name: 'Central_tank_loss',
    accepts: WATTS,
    default: 0,
    when: loop.isRated,
    value: data?.tankLoss,
  });
  form.section(t('Electric heaters in the tanks, in summer', 'Résistances électriques des ballons, en été'));
  const summer = { clause: combilus('2.2.2'), when: loop.stops };
  const heaters = {
    efficiency: form.input({
      ...summer,
      label: t('Their efficiency, times that of storage', 'Leur rendement, multiplié par celui du stockage'),
      symbol: 'η_gen·η_stor',
      accepts: POSITIVE_FRACTION,
      value: data?.heaters?.efficiency,
    }),
    factor: form.input({
      ...summer,
      label: t('Primary energy factor of electricity', 'Facteur d’énergie primaire de l’électricité'),
      symbol: 'f_p',
      accepts: FACTOR,
      value: data?.heaters?.factor,
    }),
  };
  return { efficiencies, factor, waterShare, tank, heaters };
}

/** The final and the primary energy that the other generators take for each MJ that is left to them. */
export function otherGenerators(
  book: Book,
  efficiencyOf: (given: Record<'eta_heat' | 'eta_water', Term>) => Term,
  required: Term,
  items?: GenerationData['others'],
) {
  const list = book.list({ id: 'generators', items, rows: 2 });
  list.requireWhen(required);
  const sheet = book.sheet(OTHERS_SHEET);
  const table = sheet.table(list, {
    name: { label: t('Generator', 'Générateur'), value: (item) => item.name },
  });
  const { args } = BRU_ETA_GEN_COMBI;
  const given = {
    eta_heat: table.input({
      label: t('Efficiency for heating', 'Rendement en chauffage'),
      symbol: 'η_gen,heat',
      accepts: args.eta_heat,
      value: (item) => item.heating,
    }),
    eta_water: table.input({
      label: t('Efficiency for hot water', 'Rendement en eau chaude'),
      symbol: 'η_gen,water',
      accepts: args.eta_water,
      value: (item) => item.water,
    }),
  };
  const factor = table.input({
    label: t('Primary energy factor', 'Facteur d’énergie primaire'),
    symbol: 'f_p',
    accepts: FACTOR,
    value: (item) => item.factor,
  });
  const entered = table.input({
    label: t('Weight', 'Pondération'),
    accepts: { unit: '', above: 0, max: 1e6 },
    default: 1,
  });
  const weight = table.calc({
    label: t('Weight used', 'Pondération retenue'),
    total: true,
    formula: entered,
  });
  const efficiency = sheet.table(list).monthly({
    label: t('Generation efficiency', 'Rendement de production'),
    symbol: 'η_gen,combi',
    formula: efficiencyOf(given),
  });
  const specific = { unit: '', total: true };
  const final = sheet.table(list).monthly({
    ...specific,
    label: t('Final energy for each MJ left to them', 'Énergie finale par MJ qui leur reste'),
    symbol: 'Q_final/Q',
    clause: combilus('2.1', 'Eq. 10, 12'),
    formula: f`${weight}/${weight.total}/${efficiency}`,
  });
  const primary = sheet.table(list).monthly({
    ...specific,
    label: t('Primary energy for each MJ left to them', 'Énergie primaire par MJ qui leur reste'),
    symbol: 'E_p/Q',
    clause: combilus('3'),
    formula: f`${factor}*${final}`,
  });
  return { final: final.total, primary: primary.total };
}
