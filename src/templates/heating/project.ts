import { t, type Text } from '../../core/text';
import { C_SEC, QHEAT_NET_MONTH } from '../../functions/be-per/heating-need';
import { AREA } from '../../functions/measures';
import { per } from '../../methods/be-per/source';
import type { Construction } from '../../methods/be-per/utilisation';
import { call, type Form } from '../kit';

export interface ProjectData {
  name: Text;
  volume: number;
  floorArea: number;
  construction: Construction;
}

export const PROJECT_SHEET = {
  name: t('Project', 'Projet'),
  title: t('Project data', 'Données du projet'),
  intro: t(
    'The dwelling is one energy sector. Volumes and areas are on exterior dimensions.',
    'Le logement forme un seul secteur énergétique. Volumes et surfaces sont en dimensions extérieures.',
  ),
};

export function project(form: Form, data?: ProjectData) {
  form.section(t('Dwelling', 'Logement'));
  const name = form.input({
    label: t('Project name', 'Nom du projet'),
    name: 'Project_name',
    accepts: 'text',
    optional: true,
    value: data?.name,
  });
  const volume = form.input({
    label: t('Volume', 'Volume'),
    symbol: 'V_EPR',
    clause: per('6'),
    name: 'Volume',
    accepts: C_SEC.args.volume,
    value: data?.volume,
  });
  const floorArea = form.input({
    label: t('Heated or cooled floor area', 'Surface de plancher chauffée ou climatisée'),
    symbol: 'A_ch',
    clause: per('6'),
    name: 'Floor_area',
    accepts: AREA,
    value: data?.floorArea,
  });
  const construction = form.input({
    label: t('Type of construction', 'Type de construction'),
    clause: per('7.6.2'),
    name: 'Construction',
    accepts: C_SEC.args.construction,
    value: data?.construction,
  });
  const capacity = form.calc({
    label: t('Effective thermal capacity', 'Capacité thermique effective'),
    symbol: 'C',
    name: 'Capacity',
    formula: call(C_SEC, { construction, volume }),
    enteredInstead: { accepts: QHEAT_NET_MONTH.args.capacity },
  });
  return { name, volume, floorArea, capacity };
}
