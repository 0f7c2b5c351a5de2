import { t, type Text } from '../../../core/text';
import {
  BRU_ETA_DEVICE,
  BRU_Q_LOSS_DIST,
  BRU_R_BURIED,
} from '../../../functions/be-brussels/district-network';
import { LINEAR_RESISTANCE } from '../../../functions/be-brussels/shared-arguments';
import { R_PIPE } from '../../../functions/be-per/pipes';
import type { Device, Laying, Segment } from '../../../methods/be-brussels/district-network';
import { district } from '../../../methods/be-brussels/source';
import { per } from '../../../methods/be-per/source';
import { YES_NO } from '../../../functions/arguments';
import {
  type Book,
  call,
  type ColumnTerm,
  f,
  type Form,
  iff,
  is,
  type List,
  type SheetBuilder,
  type Term,
} from '../../kit';
import { asked, lagging, type LaggingData, NETWORK_MJ } from '../shared';
import type { ConsumerData } from './consumers';
import { YEARLY_ENERGY } from './generators';

interface PipeData extends LaggingData {
  name: Text;
  length: number;
  diameter: number;
  location: Segment['location'];
  depth?: number;
  laying?: Laying;
  behind?: Text;
}

interface DeviceData extends LaggingData {
  name: Text;
  device: Device;
  inside: boolean;
  central: boolean;
}

export interface LossData {
  temperature: number;
  pipes: PipeData[];
  devices: DeviceData[];
}

const PIPES_SHEET = {
  name: t('Network pipes', 'Conduites du réseau'),
  intro: t(
    'For detailed losses: every pipe from the generators to the consumers’ meters. Supply and return each count in the length.',
    'Pour les pertes détaillées : chaque conduite entre les générateurs et les compteurs des demandeurs. Le départ et le retour comptent chacun dans la longueur.',
  ),
};
const SEASON_SHEET = {
  name: t('Network season', 'Saison du réseau'),
  intro: t(
    'Leave empty for a network that runs all year.',
    'À laisser vide pour un réseau en service toute l’année.',
  ),
};
const DEVICES_SHEET = {
  name: t('Exchangers and tanks', 'Échangeurs et tampons'),
  intro: t(
    'The exchangers and buffer tanks within the network. Unless one serves the whole network, name it below beside each consumer and pipe that it feeds. Where they stand in series, enter the heat of the upper one.',
    'Les échangeurs et réservoirs tampons situés dans le réseau. Si un appareil ne dessert pas tout le réseau, nommez-le plus bas face à chaque demandeur et conduite qu’il alimente. Pour des appareils en série, saisissez la chaleur de celui d’amont.',
  ),
};

function pipes(book: Book, list: List<PipeData>, network: Record<'theta' | 'insulation', Term>): ColumnTerm {
  const sheet = book.sheet(PIPES_SHEET);
  const table = sheet.table(list, { name: { label: t('Segment', 'Segment'), value: (item) => item.name } });
  const { args } = BRU_Q_LOSS_DIST;
  const location = table.input({ ...asked(args.location), value: (item) => item.location });
  const length = table.input({ ...asked(args.length), symbol: 'l', value: (item) => item.length });
  const diameter = table.input({
    ...asked(R_PIPE.args.diameter),
    symbol: 'D_i',
    value: (item) => item.diameter,
  });
  const pipe = { diameter, ...lagging(table) };
  const buried = is(location, 'buried');
  const depth = table.input({
    ...asked(BRU_R_BURIED.args.depth),
    symbol: 'H_E',
    when: buried,
    value: (item) => item.depth,
  });
  const laying = table.input({
    ...asked(BRU_R_BURIED.args.laying),
    clause: district('5.3.4', 'Table 3'),
    default: 'other',
    when: buried,
    value: (item) => item.laying,
  });
  const results = sheet.table(list, { title: t('Losses of the pipes', 'Déperditions des conduites') });
  const resistance = results.calc({
    label: t('Linear resistance', 'Résistance linéique'),
    symbol: 'R_l',
    decimals: 2,
    formula: iff(buried, call(BRU_R_BURIED, { ...pipe, depth, laying }), call(R_PIPE, { ...pipe, location })),
    enteredInstead: { accepts: LINEAR_RESISTANCE },
  });
  const segment = { length, resistance, location, ...network };
  const running = book
    .sheet(SEASON_SHEET)
    .months()
    .input({
      label: t(
        'Share of the month in use, if not all of it',
        'Part du mois en service, si ce n’est pas tout le mois',
      ),
      clause: district('5.3.4'),
      name: 'Network_running',
      accepts: args.running,
      optional: true,
    });
  return results.calc({
    ...NETWORK_MJ,
    label: t('Yearly loss', 'Perte annuelle'),
    symbol: 'Q_lossdist',
    total: true,
    formula: call(BRU_Q_LOSS_DIST, { ...segment, running: running.months }),
  });
}

/** The heat of the items that name a device. */
function fedBy<Item extends { behind?: Text }>(
  sheet: SheetBuilder,
  list: List<Item>,
  title: Text,
  devices: { names: Term; name: Term },
  heat: ColumnTerm,
): Term {
  const table = sheet.table(list, { title });
  const behind = table.input({
    label: t('Fed through', 'Alimenté par'),
    clause: district('5.3.5', 'Eq. 20, 21'),
    accepts: { among: devices.names },
    optional: true,
    value: (item) => item.behind,
  });
  const carried = table.calc({ ...NETWORK_MJ, label: t('Heat', 'Chaleur'), unit: 'MJ', formula: heat });
  return f`SUMPRODUCT(--(${behind.all}=${devices.name}),${carried.all})`;
}

/** The yearly losses of pipes and of devices, in MJ, which are asked for while `when` holds. */
export function losses(
  book: Book,
  form: Form,
  when: Term,
  consumers: { list: List<ConsumerData>; delivered: ColumnTerm },
  data?: LossData,
) {
  const { args } = BRU_Q_LOSS_DIST;
  const theta = form.input({
    ...asked(args.theta),
    symbol: 'θ_c,netw',
    clause: district('5.3.4'),
    name: 'Network_temperature',
    when,
    value: data?.temperature,
  });
  const insulation = form.input({
    label: t('Continuity of the pipes’ insulation', 'Continuité de l’isolation des conduites'),
    clause: per('9.3.2.2'),
    name: 'Network_insulation',
    accepts: args.insulation,
    default: 'interrupted',
    when,
  });
  const pipeList = book.list({ id: 'pipes', items: data?.pipes, rows: 8 });
  pipeList.requireWhen(when);
  const linear = pipes(book, pipeList, { theta, insulation });

  const sheet = book.sheet(DEVICES_SHEET);
  const list = book.list({ id: 'devices', items: data?.devices, rows: 4 });
  const table = sheet.table(list, { name: { label: t('Device', 'Appareil'), value: (item) => item.name } });
  const device = table.input({ ...asked(BRU_ETA_DEVICE.args.device), value: (item) => item.device });
  const central = table.input({
    label: t('Serves the whole network', 'Dessert tout le réseau'),
    accepts: { choices: YES_NO },
    value: (item) => item.central,
  });
  const inside = table.input({ ...asked(BRU_ETA_DEVICE.args.inside), value: (item) => item.inside });
  const efficiency = table.calc({
    label: t('Efficiency', 'Rendement'),
    symbol: 'η_l',
    decimals: 2,
    formula: call(BRU_ETA_DEVICE, { device, inside, ...lagging(table) }),
  });
  const results = sheet.table(list, { title: t('Local losses', 'Déperditions locales') });
  const toConsumers = fedBy(
    sheet,
    consumers.list,
    t('Consumers fed through a device', 'Demandeurs alimentés par un appareil'),
    table,
    consumers.delivered,
  );
  const toPipes = fedBy(
    sheet,
    pipeList,
    t('Pipes fed through a device', 'Conduites alimentées par un appareil'),
    table,
    linear,
  );
  const carried = results.calc({
    ...NETWORK_MJ,
    label: t('Heat passed on', 'Chaleur transmise'),
    symbol: 'Q_delloc',
    unit: 'MJ',
    clause: district('5.3.5', 'Eq. 19'),
    formula: iff(
      is(central, 'yes'),
      f`${consumers.delivered.total}+${linear.total}`,
      f`${toConsumers}+${toPipes}`,
    ),
    enteredInstead: { accepts: YEARLY_ENERGY },
  });
  const local = results.calc({
    ...NETWORK_MJ,
    label: t('Yearly loss', 'Perte annuelle'),
    symbol: 'Q_lossloc',
    unit: 'MJ',
    clause: district('5.3.5', 'Eq. 18'),
    total: true,
    formula: f`(1-${efficiency})*${carried}`,
  });
  return { linear: linear.total, local: local.total };
}
