import { t } from '../../../core/text';
import { BRU_ETA_COMBI } from '../../../functions/be-brussels/combilus';
import { combilus } from '../../../methods/be-brussels/source';
import { type Book, call, f, iff, type Months } from '../../kit';
import { LINKS } from '../links';
import { offer } from '../shared';
import type { Heating } from './heating';
import type { Loop } from './loop';
import type { Parts } from './losses';
import type { Others, Water } from './needs';

export interface Served {
  loop: Loop;
  heating: Heating;
  water: Water;
  others: Others;
}

/** The loop's efficiency, and the gross needs that follow from it. */
export function balance(book: Book, months: Months, { loop, heating, water, others }: Served, parts: Parts) {
  const energy = { unit: 'MJ', year: true };
  const output = { ...energy, clause: combilus('1.3.1.1', 'Eq. 49') };
  months.section(t('The whole loop', 'Toute la boucle'));
  const forHeating = months.calc({
    ...output,
    label: t('Heat drawn for heating', 'Chaleur tirée pour le chauffage'),
    formula: f`${loop.count}*${heating.need}/${heating.efficiency}+${others.heating}`,
  });
  const forWater = months.calc({
    ...output,
    label: t('Heat drawn for hot water', 'Chaleur tirée pour l’eau chaude'),
    formula: f`${loop.count}*${water.piped}/${water.storage}+${water.share}*(${others.water}+${others.uncalculated})`,
  });
  const drawn = months.calc({
    ...output,
    label: t('Heat drawn in all', 'Chaleur tirée au total'),
    symbol: 'Q_out,combi',
    formula: f`${forHeating}+${forWater}`,
  });
  const losses = months.calc({
    ...energy,
    label: t('Losses while it runs', 'Pertes en fonctionnement'),
    symbol: 'Q_loss,combi',
    clause: combilus('1.3.1', 'Eq. 47, 48'),
    formula: parts.losses,
  });
  const efficiency = months.calc({
    label: t('Efficiency of the combilus', 'Rendement du combilus'),
    symbol: 'η_combi',
    result: true,
    formula: call(BRU_ETA_COMBI, {
      q_out: drawn,
      q_loss: losses,
      f_ctrl: loop.fCtrl,
      winter_only: loop.winterOnly,
      q_net: heating.need,
    }),
  });
  offer(book, { name: 'Bru_eta_combi_months' }, efficiency.months);

  months.section(t('This unit', 'Cette unité'));
  const system = months.calc({
    label: t('System efficiency for heating', 'Rendement du système de chauffage'),
    symbol: 'η_sys,heat',
    clause: combilus('1.1', 'Eq. 34, 35'),
    result: true,
    formula: f`${heating.efficiency}*${efficiency}`,
  });
  offer(book, LINKS.heatingSystemMonths, system.months);
  const circulation = months.calc({
    label: t('Efficiency up to the taps’ pipes', 'Rendement jusqu’aux conduites de puisage'),
    symbol: 'η_water,circ',
    clause: combilus('1.2', 'Eq. 39-44'),
    result: true,
    formula: iff(loop.isRated, f`${efficiency}*${water.storage}`, efficiency),
  });
  offer(book, LINKS.circulationMonths, circulation.months);
  const grossHeating = months.calc({
    ...energy,
    label: t('Gross heating need', 'Besoins bruts de chauffage'),
    symbol: 'Q_heat,gross',
    clause: combilus('1.1', 'Eq. 33'),
    name: 'Bru_Q_heat_gross',
    formula: f`${heating.need}/${system}`,
  });
  const grossWater = months.calc({
    ...energy,
    label: t('Gross hot-water need', 'Besoins bruts d’eau chaude'),
    symbol: 'Q_water,gross',
    clause: combilus('1.2', 'Eq. 36-38'),
    name: 'Bru_Q_water_gross',
    formula: f`${water.share}*${water.reduced}/${circulation}`,
  });

  months.section(t('All calculated units', 'Toutes les unités calculées'));
  const all = { ...energy, clause: combilus('2.3') };
  const allHeating = months.calc({
    ...all,
    label: t('Gross heating needs', 'Besoins bruts de chauffage'),
    formula: f`${forHeating}/${efficiency}`,
  });
  // Without a rating, the flat 0.90 of a tank counts in the heat drawn (Eq. 49) but not in the gross need (Eq. 42).
  const otherWater = f`${water.share}*${others.water}*IF(${loop.isRated},1,${water.storage})/${efficiency}`;
  const allWater = months.calc({
    ...all,
    label: t('Gross hot-water needs', 'Besoins bruts d’eau chaude'),
    formula: f`${loop.count}*${grossWater}+${otherWater}`,
  });
  return { forWater, efficiency, grossHeating, grossWater, allHeating, allWater };
}

export type Balance = ReturnType<typeof balance>;
