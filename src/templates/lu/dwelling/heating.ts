import { t, type Text } from '../../../core/text';
import { LU_C_H } from '../../../functions/lu/dwelling/heating';
import { FRACTION } from '../../../functions/measures';
import type { Combination, Role } from '../../../methods/lu/dwelling/heating-plant';
import { hab } from '../../../methods/lu/source';
import { type Book, call, f, type Form, later, type Term } from '../../kit';
import { PER_AREA, replaceable, YES_OR_NO } from '../rows';
import { type GeneratorData, heatGenerator } from './generators';
import { bufferTank, distribution, type DistributionData } from './heat-distribution';
import type { Dwelling } from './project';
import { together } from './supply';

export interface HeatingPlantData extends DistributionData {
  combination?: Combination;
  base: GeneratorData;
  peak?: GeneratorData;
}

const SHEET = {
  name: t('Heating', 'Chauffage'),
  title: t('Heating system', 'Installation de chauffage'),
  intro: t(
    'For plant that no table lists, choose the nearest and enter the figures found by DIN V 4701-10.',
    'Pour une installation absente des tableaux, choisissez la plus proche et saisissez les valeurs obtenues selon la DIN V 4701-10.',
  ),
};

function shares(form: Form, { isSimplified }: Dwelling, data?: HeatingPlantData) {
  form.section(t('Shares of the generators', 'Taux de couverture'));
  const { args, clause } = LU_C_H;
  const combination = form.input({
    label: args.combination.help,
    clause,
    name: 'Combination',
    accepts: args.combination,
    default: 'single generator',
    value: data?.combination,
  });
  const solar = form.input({
    label: args.solar.help,
    clause,
    name: 'Solar_heating',
    accepts: YES_OR_NO,
    default: 'no',
  });
  const shareOf = (role: Role, label: Text, name: string) =>
    replaceable(form, {
      label,
      symbol: 'c_H',
      name,
      formula: call(LU_C_H, { role, combination, solar, simplified: isSimplified }),
      enteredInstead: { accepts: { ...FRACTION, max: 0.5 } },
    });
  const peak = shareOf(
    'peak',
    t('Share of the second generator', 'Taux de couverture du second producteur'),
    'Peak_share',
  );
  const sun = shareOf('solar', t('Share of the sun', 'Taux de couverture solaire'), 'Solar_heating_share');
  const base = form.calc({
    label: t('Share of the main generator', 'Taux de couverture du producteur principal'),
    symbol: 'c_H',
    clause,
    formula: f`1-${peak}-${sun}`,
  });
  return { combination, base, peak };
}

export function heatingPlant(book: Book, dwelling: Dwelling, need: Term, data?: HeatingPlantData) {
  const form = book.sheet(SHEET).form();
  const pipes = distribution(form, dwelling, data);
  const isBiomass: Term = later(() => f`OR(${base.burnsWood},${peak.burnsWood})`);
  const tank = bufferTank(form, dwelling.area, pipes, isBiomass, data);
  const supplied = form.calc({
    ...PER_AREA,
    label: t('Heat to generate', 'Chaleur de chauffage mise à disposition'),
    symbol: 'Q_H',
    clause: hab('5.2.3'),
    formula: f`${need}+${pipes.loss}+${tank.loss}`,
  });
  const share = shares(form, dwelling, data);
  const duty = { combination: share.combination, circuit: pipes.circuit, need, supplied };
  form.section(t('Main generator', 'Producteur principal'));
  const base = heatGenerator(
    form,
    dwelling,
    { ...duty, prefix: 'Heating', role: 'base', share: share.base },
    data?.base,
  );
  form.section(t('Second generator', 'Second producteur'));
  const peak = heatGenerator(
    form,
    dwelling,
    { ...duty, prefix: 'Peak', role: 'peak', share: share.peak, when: f`${share.peak}>0` },
    data?.peak,
  );
  form.section(t('Whole system', 'Ensemble de l’installation'));
  const auxiliary = form.calc({
    ...PER_AREA,
    label: t('Auxiliary energy for heating', 'Énergie auxiliaire du chauffage'),
    symbol: 'Q_Hilf,H',
    clause: hab('5.4.2'),
    formula: f`${base.auxiliary}+${peak.auxiliary}+${pipes.auxiliary}+${tank.auxiliary}`,
  });
  return { form, generators: [base, peak], purchase: together(base.purchase, peak.purchase), auxiliary };
}

export type HeatingPlant = ReturnType<typeof heatingPlant>;
