import { t, type Text } from '../../../core/text';
import { LU_DELTA_U_WB, LU_F_ZE } from '../../../functions/lu/dwelling/losses';
import { BRIDGE_PROOFS } from '../../../functions/lu/words/shared';
import { HEAT_TRANSFER, LENGTH, LINEAR_TRANSMITTANCE, TRANSMITTANCE } from '../../../functions/measures';
import type { BridgeProof } from '../../../methods/lu/insulation';
import { hab } from '../../../methods/lu/source';
import { type Book, call, dash, f, iff, is, type SheetBuilder } from '../../kit';
import type { ElementData, Losses } from './elements';
import type { WindowData } from './windows';

export interface BridgeData {
  name: Text;
  psi: number;
  length: number;
  element?: Text;
}

export interface TransmissionData {
  proof: BridgeProof | 'listed below';
  bridges?: BridgeData[];
}

const SHEET = {
  name: t('Transmission', 'Transmission'),
  title: t('Thermal bridges and transmission', 'Ponts thermiques et transmission'),
  intro: t(
    'Thermal bridges count as a flat surcharge, or one by one on outside dimensions. A passive house needs the list for its final certificate.',
    'Les ponts thermiques comptent par un forfait, ou un à un en dimensions extérieures. Une maison passive exige la liste pour son certificat final.',
  ),
};

const PROOFS = { ...BRIDGE_PROOFS, 'listed below': { fr: 'liste ci-dessous', nl: 'lijst hieronder' } };

function bridgeList(book: Book, sheet: SheetBuilder, opaque: Losses<ElementData>, items?: BridgeData[]) {
  const list = book.list({ id: 'bridges', items, rows: 6 });
  const table = sheet.table(list, {
    title: t('Linear thermal bridges', 'Ponts thermiques linéaires'),
    name: { label: t('Junction', 'Raccord'), value: (item) => item.name },
  });
  const psi = table.input({
    label: t('Linear transmittance', 'Coefficient linéique'),
    symbol: 'ψ',
    accepts: LINEAR_TRANSMITTANCE,
    width: 13,
    value: (item) => item.psi,
  });
  const length = table.input({
    label: t('Length', 'Longueur'),
    symbol: 'l',
    accepts: LENGTH,
    value: (item) => item.length,
  });
  const element = table.input({
    label: t('Its element, unless it faces outside', 'Son élément, s’il ne donne pas sur l’extérieur'),
    accepts: { among: opaque.names },
    optional: true,
    value: (item) => item.element,
  });
  const factor = table.calc({
    label: t('Temperature factor', 'Facteur de température'),
    symbol: 'F_θ',
    width: 12,
    formula: iff(
      f`${element}=""`,
      f`1`,
      iff(f`${opaque.weightedArea.total}>=0`, opaque.factor.of(element), dash),
    ),
  });
  const loss = table.calc({
    label: t('Heat loss', 'Déperdition'),
    symbol: 'F_θ·ψ·l',
    unit: 'W/K',
    total: true,
    width: 12,
    formula: f`${factor}*${psi}*${length}`,
  });
  return { list, loss: loss.total };
}

export function transmission(
  book: Book,
  opaque: Losses<ElementData>,
  glazed: Losses<WindowData>,
  data?: TransmissionData,
) {
  const sheet = book.sheet(SHEET);
  const form = sheet.form();
  const bridges = bridgeList(book, sheet, opaque, data?.bridges);
  const proof = form.input({
    label: t('Thermal bridges', 'Ponts thermiques'),
    clause: hab('5.2.1.4'),
    name: 'Bridge_proof',
    accepts: { choices: PROOFS },
    default: 'no proof',
    value: data?.proof,
  });
  const isListed = is(proof, 'listed below');
  bridges.list.requireWhen(isListed);
  const surcharge = form.calc({
    label: t(
      'Flat surcharge, or the expert’s for a poorly insulated building',
      'Forfait, ou valeur de l’expert pour un bâtiment mal isolé',
    ),
    symbol: 'ΔU_WB',
    name: 'Bridge_surcharge',
    when: f`NOT(${isListed})`,
    formula: call(LU_DELTA_U_WB, { proof }),
    enteredInstead: { accepts: { unit: TRANSMITTANCE.unit, min: 0, max: 0.5 } },
  });
  const area = form.calc({
    label: t('Envelope area, weighted by temperature', 'Surface de l’enveloppe, pondérée par la température'),
    symbol: 'A',
    unit: 'm²',
    clause: hab('5.1.5'),
    name: 'Envelope_area',
    formula: f`${opaque.weightedArea.total}+${glazed.weightedArea.total}`,
  });
  const shared = { unit: 'W/K', clause: hab('5.2.1.3') };
  const hWb = form.calc({
    ...shared,
    label: t('Loss through thermal bridges', 'Déperdition par les ponts thermiques'),
    symbol: 'H_WB',
    name: 'H_WB',
    formula: iff(isListed, bridges.loss, f`${area}*${surcharge}`),
  });
  const hT = form.calc({
    ...shared,
    label: LU_F_ZE.args.h_t.help,
    symbol: 'H_T',
    name: 'H_T',
    result: true,
    formula: f`${opaque.loss.total}+${glazed.loss.total}+${hWb}`,
    enteredInstead: { accepts: HEAT_TRANSFER },
  });
  return { area, hWb, hT };
}
