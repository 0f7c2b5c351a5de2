import type { OldGenerator, OldWaterHeater } from '../../../methods/lu/dwelling/existing-plant';
import type { Buffer, Circuit, Combination, Role } from '../../../methods/lu/dwelling/heating-plant';
import type { Tank, WaterPipes } from '../../../methods/lu/dwelling/hot-water';
import type { HeatGenerator, WaterHeater } from '../../../methods/lu/dwelling/tables/generators';
import type { Choices } from '../../arguments';

export const LOCATIONS = {
  inside: { fr: 'intérieur', nl: 'binnen' },
  outside: { fr: 'extérieur', nl: 'buiten' },
} satisfies Choices;

export const ROLES = {
  base: { fr: 'base', nl: 'basis' },
  peak: { fr: 'pointe', nl: 'piek' },
  solar: { fr: 'solaire', nl: 'zon' },
} satisfies Choices<Role>;

export const COMBINATIONS = {
  'single generator': { fr: 'un seul producteur', nl: 'één opwekker' },
  'heat pump and boiler': { fr: 'PAC et chaudière', nl: 'warmtepomp en ketel' },
  'heat pump and electric': { fr: 'PAC et électrique', nl: 'warmtepomp en elektrisch' },
  'CHP and boiler': { fr: 'PCCE et chaudière', nl: 'WKK en ketel' },
  'fuel cell and boiler': { fr: 'pile et chaudière', nl: 'brandstofcel en ketel' },
} satisfies Choices<Combination>;

export const CIRCUITS = {
  '35/28 °C': { fr: '35/28 °C', nl: '35/28 °C', also: ['35/28'] },
  '55/45 °C': { fr: '55/45 °C', nl: '55/45 °C', also: ['55/45'] },
  '70/55 °C': { fr: '70/55 °C', nl: '70/55 °C', also: ['70/55'] },
  '90/70 °C': { fr: '90/70 °C', nl: '90/70 °C', also: ['90/70'] },
  'supply air': { fr: 'amenée d’air', nl: 'toevoerlucht' },
  'individual stoves': { fr: 'foyers individuels', nl: 'individuele kachels' },
  'no distribution': { fr: 'sans distribution', nl: 'geen verdeling' },
} satisfies Choices<Circuit>;

export const BUFFERS = {
  none: { fr: 'aucun', nl: 'geen' },
  'in parallel': { fr: 'en parallèle', nl: 'parallel' },
  'in series': { fr: 'en série', nl: 'in serie' },
} satisfies Choices<Buffer>;

const FOR_BOTH_USES = {
  'condensing boiler': { fr: 'chaudière à condensation', nl: 'condensatieketel' },
  'low-temperature boiler': { fr: 'chaudière basse température', nl: 'lagetemperatuurketel' },
  'standard boiler': {
    fr: 'chaudière standard',
    nl: 'standaardketel',
    also: ['constant-temperature boiler'],
  },
  'air heat pump': { fr: 'PAC air/eau', nl: 'warmtepomp lucht/water' },
  'ground heat pump': { fr: 'PAC sol/eau', nl: 'warmtepomp bodem/water' },
  'water heat pump': { fr: 'PAC eau/eau', nl: 'warmtepomp water/water' },
  'exhaust air heat pump': { fr: 'PAC air vicié/eau', nl: 'warmtepomp afvoerlucht/water' },
  'supply air heat pump': { fr: 'PAC amenée d’air/air vicié', nl: 'warmtepomp toevoerlucht' },
  'ice store heat pump': { fr: 'PAC glace/eau', nl: 'warmtepomp ijs/water' },
  'direct expansion heat pump': { fr: 'PAC à détente directe', nl: 'warmtepomp directe verdamping' },
  'CO2 probe heat pump': { fr: 'PAC à sonde CO2', nl: 'warmtepomp CO2-sonde' },
  'gas air heat pump': { fr: 'PAC gaz air/eau', nl: 'gaswarmtepomp lucht/water' },
  'gas ground heat pump': { fr: 'PAC gaz sol/eau', nl: 'gaswarmtepomp bodem/water' },
  'gas water heat pump': { fr: 'PAC gaz eau/eau', nl: 'gaswarmtepomp water/water' },
  'gas ice store heat pump': { fr: 'PAC gaz glace/eau', nl: 'gaswarmtepomp ijs/water' },
  'gas direct expansion heat pump': {
    fr: 'PAC gaz à détente directe',
    nl: 'gaswarmtepomp directe verdamping',
  },
  'gas CO2 probe heat pump': { fr: 'PAC gaz à sonde CO2', nl: 'gaswarmtepomp CO2-sonde' },
  logs: { fr: 'bûches', nl: 'stukhout' },
  'pellets direct and indirect': { fr: 'pellets direct et indirect', nl: 'pellets direct en indirect' },
  'pellets indirect': { fr: 'pellets indirect', nl: 'pellets indirect' },
  'district heat': { fr: 'chauffage urbain', nl: 'stadsverwarming' },
  CHP: { fr: 'PCCE', nl: 'WKK', also: ['cogénération'] },
  'fuel cell': { fr: 'pile à combustible', nl: 'brandstofcel' },
  electric: { fr: 'électrique', nl: 'elektrisch' },
} satisfies Choices;

export const HEAT_GENERATORS = {
  ...FOR_BOTH_USES,
  'individual stoves': { fr: 'foyers individuels', nl: 'individuele kachels' },
} satisfies Choices<HeatGenerator>;

export const WATER_HEATERS = {
  ...FOR_BOTH_USES,
  'instantaneous heater': { fr: 'chauffe-eau instantané', nl: 'doorstromer' },
  'gas water heater': { fr: 'chauffe-eau à gaz', nl: 'gasboiler' },
  'condensing combi': { fr: 'mixte à condensation', nl: 'condenserende combi' },
  'condensing combi with tank': { fr: 'mixte à condensation à réservoir', nl: 'condenserende combi met vat' },
  'low-temperature combi': { fr: 'mixte basse température', nl: 'lagetemperatuurcombi' },
  'low-temperature combi with tank': {
    fr: 'mixte basse température à réservoir',
    nl: 'lagetemperatuurcombi met vat',
  },
  'tank heat pump on exhaust air': { fr: 'PAC ECS sur air vicié', nl: 'warmtepompboiler op afvoerlucht' },
  'tank heat pump after 60 % recovery': {
    fr: 'PAC ECS après échangeur 60 %',
    nl: 'warmtepompboiler na 60 % terugwinning',
  },
  'tank heat pump after 80 % recovery': {
    fr: 'PAC ECS après échangeur 80 %',
    nl: 'warmtepompboiler na 80 % terugwinning',
  },
  'tank heat pump on cellar air': { fr: 'PAC ECS sur air de cave', nl: 'warmtepompboiler op kelderlucht' },
} satisfies Choices<WaterHeater>;

export const WATER_PIPES = {
  'without circulation': { fr: 'sans circulation', nl: 'zonder circulatie' },
  'with circulation': { fr: 'avec circulation', nl: 'met circulatie' },
  'trace heating': { fr: 'ruban chauffant', nl: 'verwarmingslint' },
  'one tap': { fr: 'une prise d’eau', nl: 'één tappunt' },
  'one room': { fr: 'un local', nl: 'één ruimte' },
  'two adjoining rooms': { fr: 'deux locaux contigus', nl: 'twee aangrenzende ruimten' },
  'each flat': { fr: 'par logement', nl: 'per woning' },
} satisfies Choices<WaterPipes>;

export const TANKS = {
  indirect: { fr: 'indirect', nl: 'indirect' },
  'indirect with built-in pump': { fr: 'indirect à pompe intégrée', nl: 'indirect met ingebouwde pomp' },
  'electric night': { fr: 'électrique de nuit', nl: 'elektrisch nacht' },
  'electric day': { fr: 'électrique de jour', nl: 'elektrisch dag' },
  'small electric': { fr: 'petit électrique', nl: 'klein elektrisch' },
  solar: { fr: 'solaire mixte', nl: 'zonneboiler' },
  'gas-fired': { fr: 'chauffé au gaz', nl: 'gasgestookt' },
  none: { fr: 'aucun', nl: 'geen' },
} satisfies Choices<Tank>;

export const PIPE_INSULATIONS = {
  moderate: { fr: 'modérée', nl: 'matig' },
  good: { fr: 'bonne', nl: 'goed' },
} satisfies Choices;

export const OLD_GENERATORS = {
  'standard boiler to 1986': { fr: 'chaudière standard jusqu’en 1986', nl: 'standaardketel tot 1986' },
  'standard boiler from 1986': { fr: 'chaudière standard dès 1986', nl: 'standaardketel vanaf 1986' },
  'standard boiler from 1995': { fr: 'chaudière standard dès 1995', nl: 'standaardketel vanaf 1995' },
  'low-temperature boiler to 1986': {
    fr: 'basse température jusqu’en 1986',
    nl: 'lagetemperatuurketel tot 1986',
  },
  'low-temperature boiler from 1986': {
    fr: 'basse température dès 1986',
    nl: 'lagetemperatuurketel vanaf 1986',
  },
  'low-temperature boiler from 1995': {
    fr: 'basse température dès 1995',
    nl: 'lagetemperatuurketel vanaf 1995',
  },
  'condensing boiler to 1995': { fr: 'condensation jusqu’en 1995', nl: 'condensatieketel tot 1995' },
  'condensing boiler from 1995': { fr: 'condensation dès 1995', nl: 'condensatieketel vanaf 1995' },
  'wood boiler': { fr: 'chaudière à bois', nl: 'houtketel' },
  'air heat pump': { fr: 'PAC air/eau', nl: 'warmtepomp lucht/water' },
  'ground heat pump': { fr: 'PAC sol/eau', nl: 'warmtepomp bodem/water' },
  'district heat or CHP': { fr: 'chauffage urbain ou PCCE', nl: 'stadsverwarming of WKK' },
  'night storage heater': { fr: 'accumulation de nuit', nl: 'nachtaccumulatie' },
  'gas room heater': { fr: 'réchauffeur au gaz', nl: 'gaskachel' },
  'oil stove': { fr: 'poêle à fioul', nl: 'oliekachel' },
  'coal stove': { fr: 'poêle à charbon', nl: 'kolenkachel' },
  'wood stove': { fr: 'poêle à bois', nl: 'houtkachel' },
} satisfies Choices<OldGenerator>;

export const OLD_WATER_HEATERS = {
  'standard or wood boiler': { fr: 'chaudière standard ou à bois', nl: 'standaard- of houtketel' },
  'low-temperature or condensing boiler': {
    fr: 'basse température ou condensation',
    nl: 'lagetemperatuur- of condensatieketel',
  },
  'heat pump': { fr: 'pompe à chaleur', nl: 'warmtepomp' },
  'district heat': { fr: 'chauffage urbain', nl: 'stadsverwarming' },
  'central electric tank': { fr: 'réservoir électrique central', nl: 'centrale elektrische boiler' },
  'small electric tank': { fr: 'petit réservoir électrique', nl: 'kleine elektrische boiler' },
  'instantaneous electric': { fr: 'instantané électrique', nl: 'elektrische doorstromer' },
  'instantaneous gas': { fr: 'instantané au gaz', nl: 'gasdoorstromer' },
} satisfies Choices<OldWaterHeater>;
