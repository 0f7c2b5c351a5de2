import { t } from '../../core/text';
import { defaultChi, defaultPsi, psiLimit } from '../../methods/be-junctions/defaults';
import { nc } from '../../methods/be-junctions/source';
import { choice, number, optional } from '../arguments';
import { declare } from '../declare';
import { entryOf, listOf, rowsOf } from '../ranges';
import { edition } from './shared-arguments';

const type = listOf(
  choice(t('Type of junction; a range for a combination', 'Type de nœud ; une plage pour une combinaison'), {
    'wall corner': {
      fr: 'angle sortant de murs',
      nl: 'buitenhoek muren',
      also: ['outer corner of two walls'],
    },
    'outer corner': { fr: 'autre angle sortant', nl: 'andere buitenhoek', also: ['other outer corner'] },
    'inner corner': { fr: 'angle rentrant', nl: 'binnenhoek' },
    window: { fr: 'fenêtre', nl: 'venster', also: ['door', 'porte', 'deur'] },
    foundation: { fr: 'fondation', nl: 'fundering' },
    balcony: { fr: 'balcon', nl: 'balkon', also: ['canopy', 'auvent', 'luifel'] },
    partition: { fr: 'paroi intérieure', nl: 'binnenwand' },
    other: { fr: 'autre', nl: 'andere' },
  }),
);

const units = optional(
  number(t('EPB units that share the junction', 'Unités PEB qui partagent le nœud'), {
    unit: '',
    min: 1,
    max: 8,
    whole: true,
  }),
  1,
);

const typesIn = (cells: ReturnType<typeof type.read>) =>
  rowsOf({ type: cells }).map((row) => entryOf(row, 'type'));

export const PSI_E_LIM = declare({
  id: 'PSI_E_LIM',
  help: t(
    'Highest Ψ_e at which a linear junction is EPB-compliant',
    'Valeur Ψ_e maximale d’un nœud linéaire PEB-conforme',
  ),
  clause: nc('4.2', 'Table 1'),
  args: { type, units, edition },
  unit: 'W/(m·K)',
  example: { args: ['foundation'], value: 0.05 },
  compute: ({ type, ...rest }, step) => psiLimit({ types: typesIn(type), ...rest }, step),
});

export const PSI_E_DEFAULT = declare({
  id: 'PSI_E_DEFAULT',
  help: t('Default Ψ_e of a linear junction', 'Valeur Ψ_e par défaut d’un nœud linéaire'),
  clause: nc('5', 'Table 2'),
  args: {
    type,
    link: choice(
      t(
        'Steel or reinforced concrete running through unbroken, a thermal break with metal point links, or other',
        'Acier ou béton armé sans coupure, coupure thermique à liaisons ponctuelles en métal, ou autre',
      ),
      {
        unbroken: { fr: 'sans coupure', nl: 'zonder onderbreking' },
        'point links': { fr: 'liaisons ponctuelles', nl: 'puntverbindingen' },
        other: { fr: 'autre', nl: 'andere' },
      },
    ),
    units,
    edition,
  },
  unit: 'W/(m·K)',
  example: { args: ['balcony', 'unbroken'], value: 1 },
  compute: ({ type, link, ...rest }, step) => defaultPsi({ types: typesIn(type), ...rest }, link, step),
});

export const CHI_E_DEFAULT = declare({
  id: 'CHI_E_DEFAULT',
  help: t('Default χ_e of a point junction', 'Valeur χ_e par défaut d’un nœud ponctuel'),
  clause: nc('5', 'Table 3'),
  args: {
    material: choice(t('What pierces the insulation', 'Ce qui perce l’isolant'), {
      metal: { fr: 'métal', nl: 'metaal' },
      other: { fr: 'autre', nl: 'andere' },
    }),
    size: number(
      t(
        'For metal, the side of the enclosing square in m; otherwise the section in m²',
        'Pour le métal, le côté du carré circonscrit en m ; sinon la section en m²',
      ),
      { unit: '', above: 0, max: 2, slip: 'Give metres or square metres.' },
    ),
    units,
  },
  unit: 'W/K',
  example: { args: ['metal', 0.1], value: 0.5 },
  compute: ({ material, size, units }, step) => defaultChi(material, size, units, step),
});
