import { t, type Text } from '../../../core/text';
import {
  LU_AUTOMATION_POWER,
  LU_CHARGING,
  LU_COLD_PIPE_INSULATION,
  LU_DUCT_INSULATION,
  LU_Q50_MAX,
} from '../../../functions/lu/functional/requirements';
import { LU_N50_FROM_Q50 } from '../../../functions/lu/functional/simplifications';
import { AIR_HANDLING } from '../../../functions/lu/words/functional';
import type { Provision } from '../../../methods/lu/functional/requirements';
import { fon } from '../../../methods/lu/source';
import { type Book, call, f, type Form, is, join, type Table, type Term } from '../../kit';
import type { Results } from '../../kit/summary/results';
import { FITTED_INSULATION, hotPipes, LEAST_INSULATION, type PipeData } from '../pipes';
import { FAILS, noneFail, orZero, YES_OR_NO } from '../rows';
import { airPlant, type AirPlantData } from './air-plant';
import type { Functional } from './project';

export interface RequirementsData {
  airHandling: keyof typeof AIR_HANDLING;
  leakage: number;
  spaces: number;
  preWired: number;
  chargingPoints: number;
  loadManagement: boolean;
  power: number;
  automation?: boolean;
  pipes?: PipeData[];
  airHandlers?: AirPlantData[];
}

const COUNT = LU_CHARGING.args.spaces;

function airtightness(
  form: Form,
  results: Results,
  { isBuilt: when }: Functional,
  data?: RequirementsData,
): void {
  const { args, clause, unit } = LU_Q50_MAX;
  form.section(t('Airtightness', 'Étanchéité à l’air'));
  const handling = form.input({
    label: args.air_handling.help,
    clause,
    name: 'Air_handling',
    accepts: args.air_handling,
    when,
    value: data?.airHandling,
  });
  const caption = { label: t('Air leakage', 'Étanchéité à l’air'), symbol: 'q_E50', unit, clause };
  const unrounded = form.input({
    ...caption,
    name: 'Air_leakage',
    accepts: LU_N50_FROM_Q50.args.q50,
    decimals: 2,
    when,
    value: data?.leakage,
  });
  const value = form.calc({
    ...caption,
    label: t('Air leakage, rounded', 'Étanchéité à l’air, arrondie'),
    when,
    formula: f`ROUND(${unrounded},1)`,
  });
  const limit = form.calc({
    label: t('Highest air leakage allowed', 'Valeur limite d’étanchéité à l’air'),
    when,
    formula: call(LU_Q50_MAX, { air_handling: handling }),
  });
  results.requirement({ ...caption, value, limit, unrounded });
}

/** Each test is 1 where a provision is lacking. */
function carPark(form: Form, when: Term, data?: RequirementsData): Term[] {
  const { clause } = LU_CHARGING;
  form.section(t('Electric cars', 'Voitures électriques'));
  const spaces = form.input({
    label: COUNT.help,
    clause,
    name: 'Parking_spaces',
    accepts: COUNT,
    decimals: 0,
    when,
    value: data?.spaces,
  });
  const needed = (provision: Provision, label: Text) =>
    form.calc({ label, decimals: 0, when, formula: call(LU_CHARGING, { provision, spaces }) });
  const counted = (provision: Provision, label: Text, name: string, value?: number) => {
    const fitted = form.input({ label, name, accepts: COUNT, default: 0, decimals: 0, when, value });
    return f`IF(${orZero(fitted)}<${orZero(needed(provision, t(`${label.en} required`, `${label.fr} exigés`)))},1,0)`;
  };
  const tests = [
    counted(
      'pre-wired spaces',
      t('Pre-wired spaces', 'Emplacements précâblés'),
      'Pre_wired_spaces',
      data?.preWired,
    ),
    counted(
      'charging points',
      t('Charging points', 'Points de charge'),
      'Charging_points',
      data?.chargingPoints,
    ),
  ];
  const needsManagement = f`${orZero(needed('load management', t('Load management is required (1) or not (0)', 'Gestion de charge exigée (1) ou non (0)')))}=1`;
  const managed = form.input({
    label: t('Load management is fitted', 'Une gestion de charge est installée'),
    name: 'Load_management',
    accepts: YES_OR_NO,
    when: needsManagement,
    value: data?.loadManagement,
  });
  return [...tests, f`IF(${is(managed, 'no')},1,0)`];
}

function heatingAndControl(
  form: Form,
  { hasWorks, isOld, year }: Functional,
  data?: RequirementsData,
): Term[] {
  const { clause } = LU_AUTOMATION_POWER;
  form.section(t('Heating and automation', 'Chauffage et automatisation'));
  const direct = form.input({
    label: t(
      'The main heating is direct electric, which is barred',
      'Le chauffage principal est électrique direct, ce qui est interdit',
    ),
    clause: fon('1.4'),
    name: 'Direct_electric',
    accepts: YES_OR_NO,
    default: 'no',
    when: hasWorks,
  });
  const power = form.input({
    label: t(
      'Rated heating or cooling power, whichever is greater',
      'Puissance nominale utile de chauffage ou de froid, la plus grande',
    ),
    clause,
    name: 'Rated_power',
    accepts: { unit: 'kW', min: 0, max: 100_000 },
    value: data?.power,
  });
  const threshold = form.calc({
    label: t('Automation is required above', 'Automatisation exigée au-delà de'),
    decimals: 0,
    formula: call(LU_AUTOMATION_POWER, { year, existing: isOld }),
  });
  const automated = form.input({
    label: t('Building automation is fitted', 'Un système d’automatisation est installé'),
    clause,
    name: 'Automation',
    accepts: YES_OR_NO,
    when: f`${power}>${threshold}`,
    value: data?.automation,
  });
  return [f`IF(${is(direct, 'yes')},1,0)`, f`IF(${is(automated, 'no')},1,0)`];
}

function insulationFaults(book: Book, pipes?: PipeData[]): Term {
  const sheet = book.sheet({
    name: t('Pipes and ducts', 'Conduites et gaines'),
    intro: t(
      'Outside the zone that they serve, list the cold pipes more than 6 K, and the supply ducts more than 4 K, from the temperature around them; and all ducts in unheated zones or outdoors. A legionella loop is a circulation kept hot at all times.',
      'Hors de la zone desservie, listez les conduites de froid à plus de 6 K, et les gaines d’air fourni à plus de 4 K, de la température ambiante ; puis toutes les gaines en zone non chauffée ou à l’extérieur. Une boucle anti-légionellose est une circulation maintenue chaude en permanence.',
    ),
  });
  const hot = hotPipes(book, sheet, 'functional', pipes);
  const check = (id: string, title: Text, least: (table: Table<unknown>) => Term) => {
    const table = sheet.table(book.list({ id, rows: 2 }), {
      title,
      name: { label: t('Section', 'Tronçon') },
    });
    const formula = least(table);
    const thickness = table.input(FITTED_INSULATION);
    return table.calc({
      ...FAILS,
      formula: f`IF(${thickness}<${table.calc({ ...LEAST_INSULATION, formula })},1,0)`,
    }).total;
  };
  const [{ size }, { place }] = [LU_COLD_PIPE_INSULATION.args, LU_DUCT_INSULATION.args];
  const cold = check('cold_pipes', t('Cold pipes', 'Conduites de froid'), (table) =>
    call(LU_COLD_PIPE_INSULATION, { size: table.input({ label: size.help, accepts: size }) }),
  );
  const ducts = check('ducts', t('Air ducts', 'Gaines de ventilation'), (table) =>
    call(LU_DUCT_INSULATION, { place: table.input({ label: place.help, accepts: place }) }),
  );
  return join([hot, cold, ducts], '+');
}

export function plantRequirements(
  book: Book,
  results: Results,
  building: Functional,
  data?: RequirementsData,
): void {
  const form = book
    .sheet({ name: t('Requirements', 'Exigences'), title: t('Minimum requirements', 'Exigences minimales') })
    .form();
  airtightness(form, results, building, data);
  const charging = carPark(form, building.isNew, data);
  const control = heatingAndControl(form, building, data);
  form.section(t('Shortfalls', 'Manquements'));
  const count = (label: Text, clause: string, name: string, formula: Term, when?: Term) => {
    const caption = { label, clause: fon(clause) };
    noneFail(results, caption, form.calc({ ...caption, name, decimals: 0, when, formula }));
  };
  count(
    t('Listed pipes and ducts too thinly insulated', 'Conduites et gaines listées trop peu isolées'),
    '1.6',
    'Pipe_failures',
    insulationFaults(book, data?.pipes),
    building.hasWorks,
  );
  count(
    t('Air handlers and ducts that fall short', 'Centrales et gaines non conformes'),
    '1.8',
    'Ventilation_failures',
    airPlant(book, data?.airHandlers),
    building.hasWorks,
  );
  count(
    t('Provisions lacking for electric cars', 'Équipements de recharge manquants'),
    '1.11',
    'Charging_failures',
    join(charging, '+'),
    building.isNew,
  );
  count(
    t('Shortfalls in heating and automation', 'Manquements en chauffage et automatisation'),
    '1.4, 1.13',
    'Control_failures',
    join(control, '+'),
  );
}
