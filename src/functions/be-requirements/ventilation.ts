import { SECONDS_PER_HOUR } from '../../core/numbers';
import { t } from '../../core/text';
import { vhn } from '../../methods/be-requirements/source';
import { OCCUPIED_ROOMS } from '../../methods/be-requirements/tables/occupancy';
import { designFlow, gapFlow, occupancy, pressureCondition } from '../../methods/be-requirements/ventilation';
import { choice, flag, number, optional } from '../arguments';
import { edition, millimetres } from '../be-transmission/shared-arguments';
import { declare } from '../declare';
import { AIR_FLOW, AREA, LENGTH, VOLUME } from '../measures';

const ROOM = t('Type of room', 'Type d’espace');
const COUNT = { unit: '', min: 1, max: 100_000, whole: true };
const area = number(t('Floor area of the room', 'Surface au sol de l’espace'), AREA);

export const OCCUPANCY = declare({
  id: 'OCCUPANCY',
  help: t(
    'Persons for whom a non-residential room is ventilated',
    'Nombre de personnes pour lequel un espace non résidentiel est ventilé',
  ),
  clause: vhn('7.2.1', 'Table 1'),
  args: {
    room: choice(ROOM, OCCUPIED_ROOMS),
    area,
    planned: optional(
      number(t('Persons planned by the designers', 'Occupation prévue par les concepteurs'), COUNT),
    ),
    edition,
  },
  unit: '',
  example: { args: ['office', 46], value: 4 },
  compute: ({ room, area, planned = 0, edition }, step) => occupancy(room, area, planned, edition, step),
});

export const V_DESIGN = declare({
  id: 'V_DESIGN',
  help: t('Least design ventilation flow of a room', 'Débit de conception minimal d’un espace'),
  clause: vhn('7.2'),
  args: {
    room: choice(ROOM, {
      ...OCCUPIED_ROOMS,
      toilets: { fr: 'toilettes', nl: 'toiletten' },
      'shower room': { fr: 'douches', nl: 'doucheruimte', also: ['bathroom', 'salle de bains'] },
      unoccupied: { fr: 'non occupé', nl: 'niet bezet' },
      'dwelling room': { fr: 'pièce de logement', nl: 'woonruimte' },
    }),
    area,
    rate: optional(
      number(
        t(
          'From the standard: for each person in an occupied room, for each m² in an unoccupied one or a dwelling',
          'Tiré de la norme : par personne dans un espace occupé, par m² dans un espace non occupé ou un logement',
        ),
        { unit: 'm³/h', above: 0, max: 500 },
      ),
    ),
    count: optional(
      number(
        t(
          'Persons planned or, in toilets, WCs and urinals',
          'Personnes prévues ou, aux toilettes, WC et urinoirs',
        ),
        COUNT,
      ),
    ),
    edition,
  },
  unit: 'm³/h',
  example: { args: ['office', 46, 22], value: 88 },
  compute: (space, step) => designFlow(space, step),
});

export const V_NEW_WINDOWS = declare({
  id: 'V_NEW_WINDOWS',
  help: t(
    'Supply flow that suffices in a converted non-residential room with new windows',
    'Débit d’amenée suffisant dans un espace non résidentiel transformé à fenêtres neuves',
  ),
  clause: vhn('7.2'),
  args: {
    length: number(
      t('Running length of window replaced or added', 'Mètres courants de fenêtre remplacée ou ajoutée'),
      LENGTH,
    ),
    design_flow: number(t('Least design flow of the room', 'Débit de conception minimal de l’espace'), {
      unit: AIR_FLOW.unit,
      above: 0,
      max: AIR_FLOW.max,
    }),
  },
  unit: 'm³/h',
  example: { args: [2, 132], value: 90 },
  compute: ({ length, design_flow }, step) =>
    step('q_v,min', 'm³/h', vhn('7.2'), Math.min(design_flow, 45 * length)),
});

export const PRESSURE_CONDITION = declare({
  id: 'PRESSURE_CONDITION',
  help: t(
    'Pressure that unbalanced flows cause in a ventilation zone; it must lie from −5 to 10 Pa',
    'Pression due au déséquilibre des débits d’une zone de ventilation ; elle doit rester de −5 à 10 Pa',
  ),
  clause: vhn('6.3.1', 'Eq. 1'),
  args: {
    supply: number(t('Supply flow', 'Débit fourni'), AIR_FLOW),
    extract: number(t('Extract flow', 'Débit repris'), AIR_FLOW),
    volume: number(
      t(
        'Exterior volume, which stands for the leakage at 50 Pa (§7.5)',
        'Volume extérieur, qui tient lieu de débit de fuite à 50 Pa (§7.5)',
      ),
      VOLUME,
    ),
  },
  unit: 'Pa',
  example: { args: [1500, 500, 1000], value: 50 },
  compute: ({ supply, extract, volume }, step) => pressureCondition(supply, extract, volume, step),
});

export const DP_OPENING = declare({
  id: 'DP_OPENING',
  help: t(
    'Highest pressure difference at which a natural opening may be sized',
    'Différence de pression maximale pour dimensionner une bouche naturelle',
  ),
  clause: vhn('7.7'),
  args: {
    opening: choice(t('What the opening does', 'Rôle de l’ouverture'), {
      supply: { fr: 'alimentation', nl: 'toevoer' },
      exhaust: { fr: 'évacuation', nl: 'afvoer' },
      transfer: { fr: 'transfert', nl: 'doorstroom' },
    }),
    mechanical: flag(
      t(
        'A fan drives the air through it, in its room or one of its two rooms',
        'Un ventilateur y entraîne l’air, dans son espace ou l’un de ses deux espaces',
      ),
    ),
    open_appliance: optional(
      flag(
        t(
          'The room has a flued open-combustion appliance',
          'L’espace a un appareil à combustion ouverte raccordé',
        ),
      ),
      false,
    ),
  },
  unit: 'Pa',
  example: { args: ['supply', 'yes'], value: 10 },
  compute: ({ opening, mechanical, open_appliance }, step) =>
    step('Δp', 'Pa', vhn('7.7'), mechanical && !(opening === 'supply' && open_appliance) ? 10 : 2),
});

export const V_DOOR_GAP = declare({
  id: 'V_DOOR_GAP',
  help: t(
    'Transfer flow through the gap under a door, or an open fire door',
    'Débit de transfert d’une fente sous une porte, ou d’une porte coupe-feu ouverte',
  ),
  clause: vhn('7.10'),
  args: {
    width: millimetres(t('Width of the gap', 'Largeur de la fente'), 20, 100_000),
    height: millimetres(
      t('Its height above the finished floor', 'Sa hauteur au-dessus du sol fini'),
      1,
      10_000,
    ),
    pressure: optional(
      choice(t('Design pressure, in Pa', 'Pression de dimensionnement, en Pa'), {
        '2': { fr: '2', nl: '2' },
        '10': { fr: '10', nl: '10' },
      }),
      '2',
    ),
  },
  unit: 'm³/h',
  example: { args: [700, 10], value: 25.2 },
  compute: ({ width, height, pressure }, step) => gapFlow(width, height, pressure, step),
});

export const V_DUCT = declare({
  id: 'V_DUCT',
  help: t(
    'Capacity of a natural exhaust duct, at 1 m/s',
    'Capacité d’un conduit d’évacuation naturelle, à 1 m/s',
  ),
  clause: vhn('7.9'),
  args: {
    section: number(t('Its section', 'Sa section'), {
      unit: 'm²',
      above: 0,
      max: 5,
      slip: 'Give m², not cm².',
    }),
  },
  unit: 'm³/h',
  example: { args: [0.014], value: 50.4 },
  compute: ({ section }, step) => step('q_v', 'm³/h', vhn('7.9'), SECONDS_PER_HOUR * section),
});
