import { t, type Text } from '../../../core/text';
import { BRU_H_HX, BRU_Q_LOSS_COMBI, BRU_Q_LOSS_TANK } from '../../../functions/be-brussels/combilus-losses';
import { LINEAR_RESISTANCE } from '../../../functions/be-brussels/shared-arguments';
import { R_PIPE } from '../../../functions/be-per/pipes';
import { LENGTH } from '../../../functions/measures';
import type { Place } from '../../../methods/be-brussels/combilus-losses';
import { combilus } from '../../../methods/be-brussels/source';
import { type Book, call, f, iff, is, MONTH, type Table, type Term } from '../../kit';
import { asked, COUNT, lagging, type LaggingData } from '../shared';
import type { Heating } from './heating';
import type { Loop } from './loop';
import type { Others } from './needs';

const SERVED = {
  'all units': { fr: 'toutes les unités', nl: 'alle eenheden' },
  'this unit': { fr: 'cette unité', nl: 'deze eenheid' },
  'other units': { fr: 'autres unités', nl: 'andere eenheden' },
};

const DEVICES = {
  substation: { fr: 'dispositif de distribution', nl: 'afleverset' },
  tank: { fr: 'ballon', nl: 'vat' },
};

interface PartData extends LaggingData {
  name: Text;
  place: Place;
  serves?: keyof typeof SERVED;
}

export interface PartsData {
  pipes: (PartData & { length: number; diameter: number })[];
  devices?: (PartData & {
    kind: keyof typeof DEVICES;
    count?: number;
    area?: number;
    standingLoss?: number;
  })[];
}

const PARTS_SHEET = {
  name: t('Loop pipes', 'Conduites de la boucle'),
  intro: t(
    'The whole loop, supply and return, with the pipe from the generator. A common area is inside the protected volume but in no unit.',
    'Toute la boucle, départ et retour, avec la conduite venant du générateur. Une partie commune est dans le volume protégé, hors de toute unité.',
  ),
};
const DEVICES_SHEET = {
  name: t('Loop devices', 'Appareils de la boucle'),
  intro: t(
    'The units’ heat exchangers, and tanks that are part of the loop. The units’ own tanks and a tank before the loop are entered elsewhere.',
    'Les échangeurs des unités, et les ballons qui font partie de la boucle. Les ballons des unités et un ballon en amont de la boucle se saisissent ailleurs.',
  ),
};
const LOSSES_SHEET = {
  name: t('Loop losses', 'Pertes de la boucle'),
  intro: t(
    'The water is at the temperature for heating, and at least 60 °C. From 2019, a part inside a unit loses nothing while it serves the heating.',
    'L’eau est à la température du chauffage, et au moins à 60 °C. Depuis 2019, un élément situé dans une unité ne perd rien tant qu’il sert au chauffage.',
  ),
};

function placed<Item extends PartData>(table: Table<Item>, own: Term, others: Term) {
  const place = table.input({
    label: t('Where it lies', 'Emplacement'),
    accepts: BRU_Q_LOSS_COMBI.args.place,
    value: (item) => item.place,
  });
  const serves = table.input({
    label: t('Units that it heats', 'Unités chauffées'),
    clause: combilus('1.3.1.2', 'Eq. 52'),
    accepts: { choices: SERVED },
    default: 'all units',
    when: is(place, 'in a unit', 'in a PEN unit'),
    value: (item) => item.serves,
  });
  return {
    place,
    t_heat: f`IF(${is(serves, 'this unit')},${own},IF(${is(serves, 'other units')},${others},MAX(${own},${others})))`,
  };
}

export function parts(
  book: Book,
  { loop, heating, others }: { loop: Loop; heating: Heating; others: Others },
  data?: PartsData,
) {
  const pipeList = book.list({ id: 'pipes', items: data?.pipes, rows: 8, required: true });
  const pipes = book
    .sheet(PARTS_SHEET)
    .table(pipeList, { name: { label: t('Segment', 'Segment'), value: (item) => item.name } });
  const pipePlace = placed(pipes, heating.time, others.time);
  const length = pipes.input({
    label: t('Length', 'Longueur'),
    symbol: 'l',
    accepts: LENGTH,
    decimals: 1,
    total: true,
    value: (item) => item.length,
  });
  const diameter = pipes.input({
    ...asked(R_PIPE.args.diameter),
    symbol: 'D_i',
    value: (item) => item.diameter,
  });
  const pipe = { diameter, ...lagging(pipes) };
  const resistance = pipes.calc({
    label: t('Linear resistance', 'Résistance linéique'),
    symbol: 'R_l',
    decimals: 2,
    formula: iff(
      is(pipePlace.place, 'unheated space', 'outside'),
      call(R_PIPE, { ...pipe, location: pipePlace.place }),
      call(R_PIPE, { ...pipe, location: 'inside' }),
    ),
    enteredInstead: { accepts: LINEAR_RESISTANCE },
  });

  const deviceList = book.list({ id: 'devices', items: data?.devices, rows: 4 });
  const devices = book
    .sheet(DEVICES_SHEET)
    .table(deviceList, { name: { label: t('Device', 'Appareil'), value: (item) => item.name } });
  const isTank = is(
    devices.input({ label: t('Kind', 'Type'), accepts: { choices: DEVICES }, value: (item) => item.kind }),
    'tank',
  );
  const count = devices.input({
    label: t('Number', 'Nombre'),
    accepts: COUNT,
    default: 1,
    value: (item) => item.count,
  });
  const devicePlace = placed(devices, heating.time, others.time);
  const standing = devices.input({
    label: t('Standing loss of a tank', 'Pertes statiques d’un ballon'),
    symbol: 'S',
    accepts: BRU_Q_LOSS_TANK.args.standing_loss,
    when: isTank,
    value: (item) => item.standingLoss,
  });
  const when = f`NOT(${isTank})`;
  const area = devices.input({
    label: t('Enclosing area', 'Surface enveloppante'),
    symbol: 'A_hx',
    accepts: BRU_H_HX.args.area,
    when,
    value: (item) => item.area,
  });
  const transfer = devices.calc({
    label: t('Heat transfer', 'Transfert thermique'),
    symbol: 'H_hx',
    when,
    formula: call(BRU_H_HX, { area, ...lagging(devices) }),
  });

  const sheet = book.sheet(LOSSES_SHEET);
  const month = { month: MONTH, edition: loop.edition };
  const heated = { ...month, theta_combi: heating.water, theta_i: heating.indoor };
  const summed = { symbol: 'Q_loss,combi', year: true, total: true };
  const ofPipes = sheet.table(pipeList).monthly({
    ...summed,
    label: t('Pipes, before f_insul', 'Conduites, avant f_insul'),
    formula: call(BRU_Q_LOSS_COMBI, { ...heated, ...pipePlace, h: f`${length}/${resistance}` }),
  });
  const ofDevices = sheet.table(deviceList).monthly({
    ...summed,
    label: t('Substations and tanks', 'Dispositifs de distribution et ballons'),
    clause: combilus('1.3.1', 'Eq. 54-58'),
    formula: iff(
      isTank,
      call(BRU_Q_LOSS_TANK, { ...month, ...devicePlace, standing_loss: f`${count}*${standing}` }),
      call(BRU_Q_LOSS_COMBI, { ...heated, ...devicePlace, h: f`${count}*${transfer}` }),
    ),
  });
  return {
    losses: f`${loop.fInsul}*${ofPipes.total}+${ofDevices.total}`,
    length,
    diameter,
    place: pipePlace.place,
  };
}

export type Parts = ReturnType<typeof parts>;
