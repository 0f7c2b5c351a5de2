import { t, type Text } from '../../../core/text';
import type { Argument } from '../../../functions/arguments';
import { BRU_N_CHANNELS, BRU_S_PLATE } from '../../../functions/be-brussels/exchanger-series';
import type { Exchanger } from '../../../methods/be-brussels/exchanger-series';
import { recovery } from '../../../methods/be-brussels/source';
import { call, f, type Form, iff, is, maybe, type Term } from '../../kit';
import type { Test } from './report';
import { scalingRow, UNITS } from './siblings';

export type PlateData = Record<'a' | 'b' | 'c' | 'f11' | 'f22' | 'g', number> & { d?: number; e?: number };

export const PLATES_SHEET = {
  name: t('Plate exchanger', 'Échangeur à plaques'),
  intro: t(
    'Only for a plate exchanger scaled from its series. The figures of §5.10 are not at hand: check the meaning of A to G against them.',
    'Seulement pour un échangeur à plaques déduit de sa série. Les figures du §5.10 ne sont pas disponibles : vérifiez-y le sens de A à G.',
  ),
};

function dimensions(
  form: Form,
  unit: keyof typeof UNITS,
  exchanger: Term<Exchanger>,
  when: Term,
  data?: PlateData,
) {
  form.section(UNITS[unit]);
  const counterflow = f`AND(${when},${is(exchanger, 'counterflow')})`;
  const ask = (
    key: keyof PlateData,
    accepts: Argument<unknown, never>,
    applies = when,
    label: Text = accepts.help,
  ) =>
    form.input({
      label,
      symbol: `${key.toUpperCase()}_${unit}`,
      clause: recovery('5.10'),
      decimals: ['f11', 'f22', 'g'].includes(key) ? 5 : 3,
      accepts,
      when: applies,
      value: data?.[key],
    });
  const [plate, stack] = [BRU_S_PLATE.args, BRU_N_CHANNELS.args];
  const a = ask('a', plate.length_a);
  const b = ask('b', plate.width_b);
  const c = ask('c', stack.height_c);
  const d = ask('d', plate.width_b, counterflow, t('Width of the inlet', 'Largeur de l’entrée'));
  const e = ask('e', plate.length_e, counterflow);
  const f11 = ask('f11', stack.pitch_f11);
  const f22 = ask('f22', stack.pitch_f22);
  const g = ask('g', stack.thickness_g);
  const area = form.calc({
    label: t('Characteristic exchange area', 'Surface caractéristique d’échange'),
    symbol: `S_${unit}`,
    decimals: 4,
    when,
    formula: call(BRU_S_PLATE, { exchanger, length_a: a, width_b: b, length_e: maybe(e) }),
  });
  const channels = form.calc({
    label: t('Number of channels', 'Nombre de canaux'),
    symbol: `n_${unit}`,
    decimals: 0,
    when,
    formula: call(BRU_N_CHANNELS, { height_c: c, pitch_f11: f11, pitch_f22: f22, thickness_g: g }),
  });
  return { a, b, d, f11, f22, g, area, channels };
}

export function plates(
  form: Form,
  { exchanger, when, test }: { exchanger: Term<Exchanger>; when: Term; test: Test },
  data?: Record<'ref' | 'ser', PlateData>,
) {
  const ref = dimensions(form, 'ref', exchanger, when, data?.ref);
  const ser = dimensions(form, 'ser', exchanger, when, data?.ser);
  const row = scalingRow(form, when);
  const scaledFlow = (label: Text, side: '11' | '22', tested: Term, inlet: 'a' | 'b') => {
    const passage = (unit: typeof ref) => f`((${unit[`f${side}`]}-${unit.g})*${unit.channels})`;
    const scaled = (width: Term) => f`${tested}*${width}*${passage(ser)}/${passage(ref)}`;
    const formula = iff(
      is(exchanger, 'counterflow'),
      scaled(f`MAX(${ser.b}/${ref.b},${ser.d}/${ref.d})`),
      scaled(f`${ser[inlet]}/${ref[inlet]}`),
    );
    return row(label, `q_v${side},ser`, recovery('5.7', 'Eq. 42-47'), formula, 'm³/h');
  };
  const extract = scaledFlow(
    t('Scaled extract flow', 'Débit d’air extrait transposé'),
    '11',
    test.extract,
    'a',
  );
  const supply = scaledFlow(t('Scaled supply flow', 'Débit d’air fourni transposé'), '22', test.supply, 'b');
  const flow = row(
    t('Larger of the two flows', 'Plus grand des deux débits'),
    'q_v,ser',
    recovery('5.7', 'Eq. 41'),
    f`MAX(${extract},${supply})`,
    'm³/h',
  );
  // The walls between channels number 2n − 2, and the 2 cancels.
  const walls = (unit: typeof ref) => f`${unit.area}*(${unit.channels}-1)`;
  const ratio = row(
    t('Ratio of the transfer units', 'Rapport des unités de transfert'),
    'NTU_ser/ref',
    recovery('5.4', 'Eq. 14, 17'),
    f`${walls(ser)}*${test.smaller}/(${walls(ref)}*${flow})`,
  );
  return { flow, ratio };
}
