import { InputError } from '../../core/errors';
import { t } from '../../core/text';
import type { UseName } from '../../methods/be-pen/tables/uses';
import type { OwnUse, Use } from '../../methods/be-pen/uses';
import { type Argument, choice, type Choices, flag, type Measure, number, optional } from '../arguments';
import { AIR_FLOW, AREA, ENERGY, HEAT_TRANSFER } from '../measures';
import { type List, listOf, rowsOf } from '../ranges';

export const USES: Choices<UseName> = {
  lodging: { fr: 'hébergement', nl: 'logeerfunctie' },
  offices: { fr: 'bureaux', nl: 'kantoor' },
  teaching: { fr: 'enseignement', nl: 'onderwijs' },
  'inpatient care': { fr: 'soins avec occ. nocturne', nl: 'zorg met verblijf', also: ['soins avec nuit'] },
  'outpatient care': {
    fr: 'soins sans occ. nocturne',
    nl: 'zorg zonder verblijf',
    also: ['soins sans nuit'],
  },
  'operating theatre': { fr: 'salle d’opération', nl: 'operatiezaal' },
  'busy assembly': { fr: 'rassemblement important', nl: 'bijeenkomst hoge bezetting' },
  'quiet assembly': { fr: 'rassemblement faible', nl: 'bijeenkomst lage bezetting' },
  cafeteria: { fr: 'cafétéria', nl: 'refter' },
  kitchen: { fr: 'cuisine', nl: 'keuken' },
  shop: { fr: 'commerce', nl: 'handel' },
  'sports hall': { fr: 'hall de sport', nl: 'sporthal' },
  fitness: { fr: 'fitness', nl: 'fitness' },
  pool: { fr: 'piscine', nl: 'zwembad', also: ['sauna'] },
  technical: { fr: 'locaux techniques', nl: 'technische ruimten' },
  common: { fr: 'communs', nl: 'gemeenschappelijk' },
  other: { fr: 'autre', nl: 'andere' },
  unknown: { fr: 'inconnue', nl: 'onbekend' },
};

export const useName = choice(t('Function of the part', 'Fonction de la partie'), USES);

export const entriesOf = (text: string): string[] =>
  text
    .split(';')
    .map((entry) => entry.trim())
    .filter(Boolean);

export const isOwn = (name: UseName): name is OwnUse => name !== 'common';

function readUse(raw: unknown, argument: string): Use {
  const [head, tail = ''] = typeof raw === 'string' ? raw.split(':') : [raw];
  const name = useName.read(head, argument);
  const served = entriesOf(String(tail)).map((entry) => useName.read(entry, argument));
  if (isOwn(name) && served.length === 0) return { name, served: [name] };
  if (isOwn(name) || served.length === 0 || !served.every(isOwn)) {
    throw new InputError(
      `${argument} must be one function, or common with those that it serves, as in "common: offices; shop".`,
    );
  }
  return { name, served: [...new Set(served)] };
}

/** A function, or a common part with the functions that it serves, as PEN_COMMON writes it. */
export const use: Argument<Use, UseName> = {
  accepts: useName.accepts,
  help: t(
    'Function of the part; a common one as "common: offices; shop"',
    'Fonction de la partie ; des communs s’écrivent "communs: bureaux; commerce"',
  ),
  read: readUse,
};

export const edition = optional(
  choice(
    t(
      'Walloon PEN 2019 by default, or the Brussels annex X',
      'PEN wallonne de 2019 par défaut, ou annexe X bruxelloise',
    ),
    {
      'PEN 2019': { fr: 'PEN 2019', nl: 'EPN 2019' },
      'annex X': { fr: 'annexe X', nl: 'bijlage X' },
    },
  ),
  'PEN 2019',
);

export const season = choice(t('Which of the two balances', 'Lequel des deux bilans'), {
  heating: { fr: 'chauffage', nl: 'verwarming' },
  cooling: { fr: 'refroidissement', nl: 'koeling' },
});

export const figure = (en: string, fr: string, measure: Measure) => number(t(en, fr), measure);
export const yesOrNo = (en: string, fr: string) => flag(t(en, fr));

export const ANY_AREA = { unit: AREA.unit, min: 0, max: AREA.max } satisfies Measure;
export const PERSONS = { unit: '', min: 0, max: 100_000 } satisfies Measure;
export const CAPACITY = { unit: 'kJ/K', min: 1, max: 1e9, slip: 'Give kJ/K, not J/K.' } satisfies Measure;
export const LEVEL = { unit: '', min: 0, max: 50_000 } satisfies Measure;
const NUMBER = { unit: '', min: 0, max: 10_000, whole: true } satisfies Measure;

export const usableArea = figure('Usable area', 'Surface d’utilisation', AREA);
export const flow = figure('Design flow of fresh air', 'Débit de conception d’air neuf', AIR_FLOW);
export const gains = figure(
  'Internal and solar gains of the month',
  'Gains internes et solaires du mois',
  ENERGY,
);
export const capacity = figure('Effective thermal capacity', 'Capacité thermique effective', CAPACITY);
export const hV = figure(
  'Heat transfer coefficient by ventilation',
  'Coefficient de transfert thermique par ventilation',
  HEAT_TRANSFER,
);

export const uses = listOf({ ...use, help: t('Function of each part', 'Fonction de chaque partie') });
export const areas = listOf(
  figure('Usable area of each part', 'Surface d’utilisation de chaque partie', ANY_AREA),
);

/** Lets a function read some of the rows of a longer list. */
export const GROUP = {
  groups: optional(
    listOf(
      figure(
        'Number of each part’s group, to take only some',
        'Numéro du groupe de chaque partie, pour n’en prendre que certaines',
        NUMBER,
      ),
    ),
  ),
  group: optional(figure('The group to take', 'Le groupe à prendre', { ...NUMBER, min: 1 })),
};

interface Grouped {
  uses: List<Use>;
  areas?: List<number>;
  groups?: List<number>;
  group?: number;
}

export function partsIn({ uses, areas, groups, group }: Grouped): { use: Use; area: number }[] {
  const parts = rowsOf({ uses, areas, groups }).flatMap((row) =>
    row.uses && (!groups || row.groups === group) ? [{ use: row.uses, area: row.areas ?? 0 }] : [],
  );
  if (parts.length === 0) throw new InputError('uses has no part in this group.');
  return parts;
}
