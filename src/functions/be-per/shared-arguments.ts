import { t } from '../../core/text';
import type { SectorMonth } from '../../methods/be-per/heating-need';
import { choice, type Choices, flag, type Measure, month, number, optional } from '../arguments';
import type { Values } from '../declare';
import { AIR_FLOW, degrees, ENERGY, HEAT_TRANSFER, VOLUME } from '../measures';

export const volume = number(t('Volume of the energy sector', 'Volume du secteur énergétique'), VOLUME);

export const unitVolume = optional(
  number(
    t(
      'Volume of the whole dwelling, if it has several sectors',
      'Volume de tout le logement, s’il a plusieurs secteurs',
    ),
    VOLUME,
  ),
);

export const orientation = number(
  t('Orientation: south 0, west 90, north 180, east −90', 'Orientation : sud 0, ouest 90, nord 180, est −90'),
  degrees(-360, 360),
);

export const slope = number(
  t('Slope: 0 faces up, 90 is a wall', 'Pente : 0 à l’horizontale, 90 pour un mur'),
  degrees(0, 180),
);

export const hT = number(
  t('Heat transfer coefficient by transmission', 'Coefficient de transfert thermique par transmission'),
  HEAT_TRANSFER,
);

/** What each of the three monthly balances starts from. */
export const SECTOR_MONTH = {
  month,
  h_t: hT,
  h_v: number(
    t('Heat transfer coefficient by ventilation', 'Coefficient de transfert thermique par ventilation'),
    HEAT_TRANSFER,
  ),
  q_internal: number(t('Internal gains of the month', 'Gains internes du mois'), ENERGY),
  q_solar: number(t('Solar gains of the month', 'Gains solaires du mois'), ENERGY),
  capacity: number(t('Effective thermal capacity', 'Capacité thermique effective'), {
    unit: 'J/K',
    min: 100_000,
    max: 1e13,
    slip: 'Give J/K, not kJ/K or MJ/K.',
  }),
};

export function sectorMonth(values: Values<typeof SECTOR_MONTH>): SectorMonth {
  const { month, h_t, h_v, q_internal, q_solar, capacity } = values;
  return { month, hT: h_t, hV: h_v, internalGains: q_internal, solarGains: q_solar, capacity };
}

export const balance = choice(t('Which of the three balances', 'Lequel des trois bilans'), {
  heating: { fr: 'chauffage', nl: 'verwarming' },
  overheating: { fr: 'surchauffe', nl: 'oververhitting' },
  cooling: { fr: 'refroidissement', nl: 'koeling' },
});

export const carrier = choice(t('Energy carrier', 'Vecteur énergétique'), {
  'natural gas': { fr: 'gaz naturel', nl: 'aardgas', also: ['gas', 'gaz'] },
  oil: { fr: 'mazout', nl: 'stookolie' },
  propane: { fr: 'propane', nl: 'propaan', also: ['butane', 'LPG', 'GPL'] },
  coal: { fr: 'charbon', nl: 'steenkool' },
  wood: { fr: 'bois', nl: 'hout' },
  pellets: { fr: 'pellets', nl: 'pellets' },
  electricity: { fr: 'électricité', nl: 'elektriciteit' },
  'external heat': { fr: 'chaleur externe', nl: 'externe warmte', also: ['district heat'] },
});

export const location = choice(t('Inside the protected volume or not', 'Dans le volume protégé ou non'), {
  inside: { fr: 'intérieur', nl: 'binnen' },
  'unheated space': { fr: 'espace non chauffé', nl: 'onverwarmde ruimte' },
  outside: { fr: 'extérieur', nl: 'buiten' },
});

export const system = choice(
  t(
    'Ventilation system: A natural, B mechanical supply, C mechanical extract, D both',
    'Système de ventilation : A naturel, B insufflation, C extraction, D double flux',
  ),
  asWritten(['A', 'B', 'C', 'D']),
);

/** A yes or no that may be left out for no. */
export const option = (en: string, fr: string) => optional(flag(t(en, fr)), false);

/** Choices that are the same in every language. */
export function asWritten<const Key extends string>(words: readonly Key[]): Choices<NoInfer<Key>> {
  return Object.fromEntries(words.map((word) => [word, { fr: word, nl: word }])) as unknown as Choices<Key>;
}

const KILOWATTS = 'Give kW, not W.';
const NOT_PER_CENT = 'Give a fraction, not per cent.';

export const HEAT_OUTPUT = { unit: 'kW', min: 0.1, max: 100_000, slip: KILOWATTS } satisfies Measure;
export const SMALL_POWER = { unit: 'kW', min: 0, max: 2, slip: KILOWATTS } satisfies Measure;
export const WATTS = { unit: 'W', min: 0, max: 1e6 } satisfies Measure;
export const POSITIVE_WATTS = { unit: 'W', above: 0, max: 1e6 } satisfies Measure;
export const FLOW = { unit: AIR_FLOW.unit, min: 1, max: AIR_FLOW.max } satisfies Measure;
export const WATER_TEMPERATURE = { unit: '°C', min: 20, max: 100 } satisfies Measure;
export const LITRES = { unit: 'L', min: 5, max: 1e6, slip: 'Give litres, not m³.' } satisfies Measure;
export const EFFICIENCY = { unit: '', min: 0.1, max: 1.2, slip: NOT_PER_CENT } satisfies Measure;
export const PERFORMANCE = { unit: '', min: 0.1, max: 15, slip: NOT_PER_CENT } satisfies Measure;

export const supplyTemperature = optional(
  number(
    t(
      'Design supply temperature; 90 by default, give 55 for surface heating',
      'Température de départ de conception ; 90 par défaut, donner 55 pour un chauffage de surface',
    ),
    WATER_TEMPERATURE,
  ),
);

export const returnTemperature = optional(
  number(
    t(
      'Design return temperature; 70 by default, give 45 for surface heating',
      'Température de retour de conception ; 70 par défaut, donner 45 pour un chauffage de surface',
    ),
    WATER_TEMPERATURE,
  ),
);

export const heatOutput = number(t('Rated heat output', 'Puissance thermique nominale'), HEAT_OUTPUT);

export const requiredSupply = number(t('Required supply flow', 'Débit d’alimentation exigé'), FLOW);
export const requiredExtract = number(t('Required extract flow', 'Débit d’évacuation exigé'), FLOW);

export const circuitMean = number(
  t('Mean temperature in the circuit', 'Température moyenne dans le circuit'),
  WATER_TEMPERATURE,
);
