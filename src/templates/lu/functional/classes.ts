import { t, type Text } from '../../../core/text';
import { LU_E_CO2, LU_E_P } from '../../../functions/lu/dwelling/energy';
import { LU_CLASS_FUNCTIONAL, LU_QP_ALLOWANCE } from '../../../functions/lu/functional/requirements';
import { FACTOR_TABLES } from '../../../methods/lu/carriers';
import { fon } from '../../../methods/lu/source';
import { type Book, call, f, type Form, type Formula, type Term } from '../../kit';
import type { Caption } from '../../kit/quantity';
import { orZero, PER_AREA } from '../rows';
import { type FinalEnergy, finalEnergy } from './final-energy';
import type { Generation } from './generation';
import type { Functional } from './project';
import type { SelfUse } from './self-use';
import type { Zones } from './zones';

const SHEET = {
  name: t('Classes', 'Classes'),
  title: t('Primary energy, CO₂ and classes', 'Énergie primaire, CO₂ et classes'),
  intro: t(
    'Each class compares the building with its reference, which stands at the top of class A.',
    'Chaque classe compare le bâtiment à sa référence, qui marque la limite de la classe A.',
  ),
};

const [BUILDING, REFERENCE] = [t('Building', 'Bâtiment'), t('Reference building', 'Bâtiment de référence')];

const CLASSED_SERVICES = [
  ['heating', t('Primary energy for heating', 'Énergie primaire du chauffage'), 'q_h,p', '6.10'],
  ['cooling', t('Primary energy for cooling', 'Énergie primaire du froid'), 'q_c,p', '6.14'],
  ['ventilation', t('Primary energy for ventilation', 'Énergie primaire de la ventilation'), 'q_v,p', '6.16'],
  ['lighting', t('Primary energy for lighting', 'Énergie primaire de l’éclairage'), 'q_l,p', '6.15'],
] as const;

const OTHER_SERVICES = [
  ['hot water', t('Hot water', 'Eau chaude sanitaire'), 'q_ww,p', '6.12'],
  ['humidification', t('Humidification', 'Humidification'), 'q_m,p', '6.13'],
  ['auxiliary', t('Auxiliary energy', 'Énergie auxiliaire'), 'q_aux,p', '6.17'],
] as const;

export interface Energies {
  own: ReturnType<typeof finalEnergy>;
  reference: FinalEnergy;
  needs: Zones;
  used: SelfUse;
  chp: Generation['chp'];
}

/** The credits for self-used electricity, of the building and of its reference. */
function credits(form: Form, when: Term, kind: 'primary' | 'co2', { used, chp }: Energies) {
  const [factor, unit] = kind === 'primary' ? [LU_E_P, 'kWh'] : [LU_E_CO2, 'kg'];
  const shared = { clause: FACTOR_TABLES[kind].functional, decimals: 3 };
  const grid = form.calc({
    ...shared,
    label: t('Factor of electricity', 'Facteur de l’électricité'),
    formula: call(factor, { carrier: 'electricity', edition: 'functional' }),
  });
  const fuel = form.calc({
    ...shared,
    label: t('Factor of the cogeneration’s fuel', 'Facteur du combustible de la cogénération'),
    when: chp.exists,
    formula: call(factor, { carrier: chp.fuel, edition: 'functional' }),
  });
  const credit = (label: Text, formula: Formula) =>
    form.calc({ label, unit, clause: fon('6.18.10'), when, formula });
  // Native, since a call here would stand between the battery and the class, one too deep.
  const chpFuel = f`IF(${chp.exists},${orZero(fuel)}*${used.cogenerated}/(${chp.efficiency}),0)`;
  return {
    own: credit(
      t('Credit for self-used electricity', 'Crédit pour l’électricité autoconsommée'),
      f`${grid}*${used.total}-${chpFuel}`,
    ),
    reference: credit(
      t('Credit of the reference building', 'Crédit du bâtiment de référence'),
      f`${grid}*(${used.reference})`,
    ),
  };
}

export function classes(book: Book, { area, year, isWhole: when, isNew }: Functional, energies: Energies) {
  const { own, reference, needs } = energies;
  const form = book.sheet(SHEET).form();
  const perArea = (total: Term) => f`(${total})/${area}`;
  const classed = (
    caption: Caption,
    id: string,
    [mine, theirs]: [Term, Term],
    applies = when,
    name?: string,
  ) => {
    const shared = { ...PER_AREA, ...caption, when: applies };
    const value = form.calc({ ...shared, label: BUILDING, name, formula: mine });
    const limit = form.calc({
      ...shared,
      label: REFERENCE,
      name: name && `${name}_ref`,
      symbol: `${caption.symbol},ref`,
      formula: theirs,
    });
    const hasReference = f`${orZero(limit)}>0`;
    form.calc({
      label: t('Index: building over reference', 'Indice du besoin : bâtiment sur référence'),
      format: '0.0%',
      clause: fon('3.1'),
      when: hasReference,
      formula: f`${value}/${limit}`,
    });
    const label = form.calc({
      label: t('Class', 'Classe'),
      name: `Class_${id}`,
      text: true,
      result: true,
      when: hasReference,
      formula: call(LU_CLASS_FUNCTIONAL, { value, reference: limit }),
    });
    return { caption: { ...PER_AREA, ...caption }, value, limit, label };
  };
  const total = (kind: 'primary' | 'co2', caption: Caption, id: string) => {
    form.section(caption.label);
    const credit = credits(form, when, kind, energies);
    return classed(
      caption,
      id,
      [perArea(f`${own[kind]}-${credit.own}`), perArea(f`${reference[kind]}-${credit.reference}`)],
      when,
      `Q_${id}`,
    );
  };
  const section = (caption: Caption, id: string, values: [Term, Term], applies?: Term) => {
    form.section(caption.label);
    return classed(caption, id, values, applies);
  };

  const primary = total(
    'primary',
    { label: t('Primary energy', 'Énergie primaire'), symbol: 'q_p', clause: fon('2.1') },
    'primary',
  );
  const allowance = form.calc({
    ...PER_AREA,
    label: t('Allowance until the end of 2022', 'Correction jusqu’à fin 2022'),
    symbol: 'Δq_p',
    when: isNew,
    formula: call(LU_QP_ALLOWANCE, { year, q_h: needs.need, q_ww: needs.hotWater }),
  });
  const primaryLimit = form.calc({
    ...PER_AREA,
    label: t('Limit', 'Valeur maximale'),
    symbol: 'q_p,max',
    clause: fon('2.2'),
    name: 'Q_primary_max',
    when: isNew,
    formula: f`${primary.limit}+${allowance}`,
  });
  const co2 = total(
    'co2',
    { label: t('CO₂ emissions', 'Émissions de CO₂'), symbol: 'q_CO2', unit: 'kg/m²', clause: fon('6.22') },
    'CO2',
  );
  const need = section(
    { label: t('Heating need', 'Besoin en chaleur de chauffage'), symbol: 'q_h,b', clause: fon('6.10') },
    'insulation',
    [needs.need, needs.referenceNeed],
  );
  const services = CLASSED_SERVICES.map(([service, label, symbol, clause]) =>
    section({ label, symbol, clause: fon(clause) }, service, [
      perArea(own.primaryFor(service)),
      perArea(reference.primaryFor(service)),
    ]),
  );
  const cost = section(
    {
      label: t('Final energy weighted by cost', 'Besoin pondéré en énergie finale'),
      symbol: 'q_f,k',
      clause: fon('3.2'),
    },
    'cost',
    [perArea(own.weighted), perArea(reference.weighted)],
    f`AND(${when},${own.hasCosts})`,
  );
  form.section(
    t('Primary energy of the services without a class', 'Énergie primaire des systèmes sans classe'),
  );
  for (const [service, label, symbol, clause] of OTHER_SERVICES)
    form.calc({
      ...PER_AREA,
      label,
      symbol,
      clause: fon(clause),
      when,
      formula: perArea(own.primaryFor(service)),
    });
  return { primary, primaryLimit, co2, need, all: [primary, co2, need, ...services, cost] };
}
