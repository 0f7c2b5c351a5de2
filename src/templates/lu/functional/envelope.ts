import { t, type Text } from '../../../core/text';
import { LU_DELTA_U_WB } from '../../../functions/lu/dwelling/losses';
import { LU_U_MAX } from '../../../functions/lu/dwelling/requirements';
import { LU_U_EXTENSION } from '../../../functions/lu/functional/requirements';
import { BRIDGE_PROOFS, FACES } from '../../../functions/lu/words/shared';
import { AREA, FRACTION, TRANSMITTANCE } from '../../../functions/measures';
import { BRIDGE_CLAUSE, type Element, type Faces, U_MAX_TABLE } from '../../../methods/lu/insulation';
import { fon } from '../../../methods/lu/source';
import { type Book, call, f, is } from '../../kit';
import type { Results } from '../../kit/summary/results';
import { YES_OR_NO } from '../rows';
import { envelopeVerdicts, extensionLimits, extensionSurcharge, U_LIMITS_SHEET, uLimits } from '../u-limits';
import { furtherLimits } from './further-limits';
import type { Functional } from './project';

export interface EnvelopeData {
  name: Text;
  kind: Element;
  faces?: Faces;
  area: number;
  u: number;
}

const SHEET = {
  name: t('Elements', 'Éléments'),
  title: t('Thermal envelope', 'Enveloppe thermique'),
  intro: t(
    'Type each U-value, or link it to a construction sheet. The columns after it serve a small extension only; F_x comes from DIN V 18599-2.',
    'Saisissez chaque valeur U, ou liez-la à une feuille de compositions. Les colonnes suivantes ne servent qu’à une petite extension ; F_x vient de la DIN V 18599-2.',
  ),
};

const SIDES = {
  outside: FACES.outside,
  ground: FACES.ground,
  'unheated room': FACES['unheated room'],
  'slightly heated room': FACES['slightly heated room'],
};

export function envelope(book: Book, results: Results, building: Functional, items?: EnvelopeData[]): void {
  const { form, isExtension: when } = building;
  form.section(t('Envelope', 'Enveloppe'));
  const highGains = form.input({
    label: LU_U_MAX.args.high_gains.help,
    clause: U_MAX_TABLE.functional,
    name: 'High_gains',
    accepts: YES_OR_NO,
    default: 'no',
    when: building.hasWorks,
  });
  const proof = form.input({
    label: t('Thermal bridges', 'Ponts thermiques'),
    clause: BRIDGE_CLAUSE.functional,
    name: 'Bridge_proof',
    accepts: {
      choices: {
        'no proof': BRIDGE_PROOFS['no proof'],
        'DIN 4108 details': BRIDGE_PROOFS['DIN 4108 details'],
      },
    },
    default: 'no proof',
  });
  const bridges = form.calc({
    label: t('Surcharge for thermal bridges', 'Facteur de correction des ponts thermiques'),
    symbol: 'ΔU_WB',
    clause: BRIDGE_CLAUSE.functional,
    name: 'Bridge_surcharge',
    formula: call(LU_DELTA_U_WB, { proof, edition: 'functional' }),
    enteredInstead: { accepts: { unit: TRANSMITTANCE.unit, min: -0.1, max: 0.5 } },
  });

  const list = book.list({ id: 'elements', items, rows: 12 });
  list.requireWhen(building.hasWorks);
  const table = book
    .sheet(SHEET)
    .table(list, { name: { label: t('Element', 'Élément'), value: (item) => item.name } });
  const element = table.input({
    label: t('Kind', 'Type'),
    accepts: LU_U_MAX.args.element,
    value: (item) => item.kind,
  });
  const faces = table.input({
    label: t('Faces', 'En contact avec'),
    accepts: { choices: SIDES },
    default: 'outside',
    value: (item) => item.faces,
  });
  const area = table.input({
    label: t('Area', 'Surface'),
    symbol: 'A',
    accepts: AREA,
    total: true,
    value: (item) => item.area,
  });
  const u = table.input({
    label: t('U-value', 'Valeur U'),
    symbol: 'U',
    accepts: TRANSMITTANCE,
    value: (item) => item.u,
  });
  const isOutside = is(faces, 'outside');
  const factor = table.input({
    label: t('Temperature factor', 'Facteur de température'),
    symbol: 'F_x',
    accepts: FRACTION,
    width: 12,
    when: f`AND(${when},NOT(${isOutside}))`,
  });
  const coolRoom = table.input({
    label: t('Room at 12 to 18 °C', 'Local de 12 à 18 °C'),
    accepts: YES_OR_NO,
    default: 'no',
    when,
  });
  const weightedArea = table.calc({
    label: t('Weighted area', 'Surface pondérée'),
    symbol: 'A·F_x',
    unit: 'm²',
    when,
    formula: f`${area}*IF(${isOutside},1,${factor})`,
  });
  const transfer = table.calc({
    label: t('Heat loss of an extension', 'Déperdition d’une extension'),
    unit: 'W/K',
    clause: fon('1.1'),
    total: true,
    width: 12,
    when,
    formula: f`${weightedArea}*(${u}+${bridges})`,
  });

  const limits = book.sheet(U_LIMITS_SHEET).table(list);
  const { rounded, fails, ...marked } = uLimits(limits, building, {
    element,
    faces,
    u,
    glazed: true,
    highGains,
  });
  const limit = call(LU_U_EXTENSION, { element, faces, cool_room: coolRoom });
  const extension = extensionLimits(limits, building, extensionSurcharge(form, building), {
    rounded,
    limit,
    weightedArea,
  });
  envelopeVerdicts(form, results, building, {
    ...extension,
    fails,
    transfer: transfer.total,
    area: area.total,
  });
  furtherLimits(book, results, building, list, { element, faces, u, ...marked });
}
