import { t, type Text } from '../../core/text';
import { AREA } from '../../functions/measures';
import { type Edition, fon, hab } from '../../methods/lu/source';
import { f, type Form, is, type Term } from '../kit';

const WORKS = {
  'new building': { fr: 'bâtiment neuf', nl: 'nieuwbouw' },
  'small extension': { fr: 'petite extension', nl: 'kleine uitbreiding' },
  renovation: { fr: 'rénovation', nl: 'renovatie' },
  'existing building': { fr: 'bâtiment existant', nl: 'bestaand gebouw' },
};

export interface WorksData {
  name: Text;
  works: keyof typeof WORKS;
  area: number;
}

/** What both texts ask first. The kind of project decides which requirements apply. */
export function identity(form: Form, edition: Edition, data?: WorksData, asksArea?: Term) {
  const dwelling = edition === 'dwellings';
  form.section(t('Project', 'Projet'));
  const name = form.input({
    label: t('Project name', 'Nom du projet'),
    name: 'Project_name',
    accepts: 'text',
    optional: true,
    value: data?.name,
  });
  const works = form.input({
    label: dwelling
      ? t(
          'Kind of project; an extension is small up to 80 m²',
          'Nature du projet ; une extension est petite jusqu’à 80 m²',
        )
      : t(
          'Kind of project; an extension is small up to 25 % of the volume',
          'Nature du projet ; une extension est petite jusqu’à 25 % du volume',
        ),
    clause: dwelling ? hab('1.1') : fon('1.1'),
    name: 'Works',
    accepts: { choices: WORKS },
    value: data?.works,
  });
  const area: Term = form.input({
    label: t('Energy reference area', 'Surface de référence énergétique'),
    symbol: 'A_n',
    clause: dwelling ? hab('5.1.2') : fon('6.2'),
    name: 'Reference_area',
    accepts: AREA,
    when: asksArea,
    value: data?.area,
  });
  return {
    edition,
    name,
    area,
    isNew: is(works, 'new building'),
    isExtension: is(works, 'small extension'),
    isBuilt: is(works, 'new building', 'small extension'),
    isOld: is(works, 'renovation', 'existing building'),
    isRenovation: is(works, 'renovation'),
    /** Whether the minimum requirements apply. */
    hasWorks: f`NOT(${is(works, 'existing building')})`,
    isWhole: is(works, 'new building', 'existing building'),
  };
}

export type Works = ReturnType<typeof identity>;
