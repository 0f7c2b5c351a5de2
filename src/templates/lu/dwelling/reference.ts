import { t, type Text } from '../../../core/text';
import { LU_E_P } from '../../../functions/lu/dwelling/energy';
import { LU_F_ZE } from '../../../functions/lu/dwelling/losses';
import { LU_QE_REF, LU_REF_VALUE, LU_U_REF } from '../../../functions/lu/dwelling/requirements';
import { USES } from '../../../functions/lu/words/dwelling';
import { TRANSMITTANCE } from '../../../functions/measures';
import type { ReferenceValue } from '../../../methods/lu/dwelling/reference';
import { hab } from '../../../methods/lu/source';
import { type Book, call, f, type SheetBuilder, type Term } from '../../kit';
import type { Caption } from '../../kit/quantity';
import { PER_AREA } from '../rows';
import { type Balance, MONTHLY_ENERGY } from './balance';
import type { ElementData, Losses } from './elements';
import type { Dwelling } from './project';
import type { Ventilation } from './ventilation';
import type { WindowData } from './windows';

const SHEET = {
  name: t('Reference', 'Référence'),
  title: t('Reference building', 'Bâtiment de référence'),
  intro: t(
    'The same shape, mass, shade and temperature factors, with the envelope and plant that the text lays down. There is nothing to enter.',
    'Mêmes forme, inertie, ombrage et facteurs de température, avec l’enveloppe et les installations fixées par le texte. Il n’y a rien à saisir.',
  ),
};

function referenceLoss<Item>(
  sheet: SheetBuilder,
  title: Text,
  { list, element, faces, weightedArea }: Losses<Item>,
  permit: Term,
): Term {
  const table = sheet.table(list, { title });
  const u = table.calc({
    label: t('Reference U-value', 'Valeur U de référence'),
    symbol: 'U_ref',
    width: 16,
    formula: call(LU_U_REF, { element, faces, permit }),
  });
  return table.calc({
    label: t('Heat loss', 'Déperdition'),
    unit: 'W/K',
    total: true,
    width: 16,
    formula: f`${u}*${weightedArea}`,
  }).total;
}

interface Building {
  opaque: Losses<ElementData>;
  glazed: Losses<WindowData>;
  envelopeArea: Term;
  air: Ventilation;
  clearPower: Term;
  balance: Balance;
}

export function referenceBuilding(book: Book, { area, category, permit }: Dwelling, building: Building) {
  const { balance } = building;
  const sheet = book.sheet(SHEET);
  const [form, months] = [sheet.form(), sheet.months()];
  const envelope = book.sheet({ name: t('Reference envelope', 'Enveloppe de référence') });
  const opaque = referenceLoss(envelope, t('Opaque elements', 'Éléments opaques'), building.opaque, permit);
  const glazed = referenceLoss(envelope, t('Windows', 'Fenêtres'), building.glazed, permit);
  const fixed = (quantity: ReferenceValue, caption: Caption) =>
    form.calc({ decimals: 2, ...caption, formula: call(LU_REF_VALUE, { quantity, permit }) });

  form.section(t('Envelope and ventilation', 'Enveloppe et ventilation'));
  const surcharge = fixed('bridge surcharge', {
    label: t('Thermal bridges', 'Ponts thermiques'),
    symbol: 'ΔU_WB',
    unit: TRANSMITTANCE.unit,
  });
  const g = fixed('g', { label: t('g-value of the glazing', 'Valeur g du vitrage'), symbol: 'g' });
  const leakage = fixed('n50', {
    label: t('Air leakage', 'Étanchéité à l’air'),
    symbol: 'n_50',
    unit: '1/h',
  });
  const recovery = fixed('heat recovery', {
    label: t('Heat recovery', 'Récupération de chaleur'),
    symbol: 'η_L',
  });
  const hT = form.calc({
    label: LU_F_ZE.args.h_t.help,
    symbol: 'H_T,ref',
    unit: 'W/K',
    clause: hab('5.2.1.3'),
    formula: f`${opaque}+${glazed}+${building.envelopeArea}*${surcharge}`,
  });
  const hV = form.calc({
    label: LU_F_ZE.args.h_v.help,
    symbol: 'H_V,ref',
    unit: 'W/K',
    clause: hab('5.2.1.5'),
    formula: building.air.mechanicalLoss(recovery, leakage),
  });
  const solar = months.calc({
    ...MONTHLY_ENERGY,
    label: t('Solar gains', 'Gains solaires'),
    symbol: 'Q_s,ref',
    clause: hab('5.2.1.8'),
    formula: balance.overMonth(f`${g}*${building.clearPower}`),
  });
  const monthly = months.calc({
    ...MONTHLY_ENERGY,
    label: t('Heating need', 'Besoin en chaleur de chauffage'),
    symbol: 'Q_h,ref',
    formula: balance.needWith(hT, hV, f`${solar}+${balance.internal}`),
  });

  form.section(t('Energy', 'Énergie'));
  const shared = { ...PER_AREA, clause: hab('2.3') };
  const need = form.calc({
    ...shared,
    label: t('Heating need, which is the limit', 'Besoin en chaleur de chauffage, qui est la limite'),
    symbol: 'q_H,max',
    name: 'Q_heating_max',
    result: true,
    formula: f`${monthly.year}/${area}`,
  });
  const final = (use: keyof typeof USES, label: Text, symbol: string) =>
    form.calc({
      ...PER_AREA,
      label,
      symbol,
      formula: call(LU_QE_REF, { use, category, a_n: area, q_h: need, permit }),
    });
  const heating = final('heating', t('Gas for heating', 'Gaz pour le chauffage'), 'Q_E,H');
  const water = final('hot water', t('Gas for hot water', 'Gaz pour l’eau chaude'), 'Q_E,WW');
  const auxiliary = final('auxiliary', t('Auxiliary electricity', 'Électricité auxiliaire'), 'Q_E,Hilf');
  const gas = form.calc({
    label: t('Factor of natural gas', 'Facteur du gaz naturel'),
    symbol: 'e_P',
    formula: call(LU_E_P, { carrier: 'natural gas' }),
  });
  const grid = form.calc({
    label: t('Factor of electricity', 'Facteur de l’électricité'),
    symbol: 'e_P',
    formula: call(LU_E_P, { carrier: 'electricity' }),
  });
  const primary = form.calc({
    ...shared,
    label: t('Primary energy', 'Énergie primaire'),
    symbol: 'Q_P,ref',
    name: 'Q_primary_ref',
    formula: f`(${heating}+${water})*${gas}+${auxiliary}*${grid}`,
  });
  const modifier = fixed('f_mod', {
    label: t('Correction of the requirement', 'Facteur de correction des exigences'),
    symbol: 'f_mod',
    clause: hab('2.3'),
  });
  const limit = form.calc({
    ...shared,
    label: t('Limit on primary energy', 'Valeur maximale de l’énergie primaire'),
    symbol: 'Q_P,max',
    name: 'Q_primary_max',
    result: true,
    formula: f`${primary}*${modifier}`,
  });
  return { need, primary: limit };
}
