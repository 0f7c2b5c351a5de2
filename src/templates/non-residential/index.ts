import { t } from '../../core/text';
import { template } from '../kit';
import type { Template } from '../kit/template';
import { building } from './building';
import { STARTING_ROWS, type UnitData } from './data';
import { energy } from './energy';
import { DEFAULT_OFFICE, OFFICE, PASSIVE_OFFICE } from './examples/offices';
import { SCHOOL } from './examples/school';
import { summarise } from './level';
import { systems } from './systems';

const example = (data: UnitData) => ({ title: data.project.name, data });

export const nonResidential = template<UnitData>({
  id: 'non-residential',
  title: t(
    'Energy performance of a non-residential unit',
    'Performance énergétique d’une unité non résidentielle',
  ),
  description: t(
    'K and the energy level against the limits, by the Walloon PEN method or the former Brussels annex X.',
    'K et le niveau E face aux limites, selon la méthode PEN wallonne ou l’ancienne annexe X bruxelloise.',
  ),
  country: 'be',
  job: 'building',
  examples: {
    office: example(OFFICE),
    'default-office': example(DEFAULT_OFFICE),
    'passive-office': example(PASSIVE_OFFICE),
    school: example(SCHOOL),
  },
  build(book, summary, given) {
    const data = given ?? STARTING_ROWS;
    const built = building(book, data);
    const installed = systems(built, data);
    summarise(summary, built, installed, energy(built.context, installed));
  },
});

export const NON_RESIDENTIAL_TEMPLATES: readonly Template[] = [nonResidential];
