import { t } from '../../core/text';
import { PSI_E_LIM } from '../../functions/be-junctions/defaults';
import { PSI_E } from '../../functions/be-junctions/numerical';
import { PSI_E_GROUND } from '../../functions/conduction/ground';
import { CHI_E, CHI_E_ON_LINE, U_NUMERICAL } from '../../functions/conduction/procedures';
import { LINEAR_TRANSMITTANCE } from '../../functions/measures';
import { numerical } from '../../methods/be-junctions/source';
import { call, f, type Form, iff, maybe, type Term } from '../kit';
import type { OfModel } from './columns';
import type { Particulars, Purpose } from './purpose';
import type { Flows } from './simulation';

type Given = Purpose & Particulars & Flows & { ofModel: OfModel };

const reported = (form: Form, value: Term, symbol: string, unit: string, when: Term) =>
  form.calc({
    label: t('To two decimals, as reported', 'À deux décimales, pour le rapport'),
    symbol,
    unit,
    decimals: 2,
    clause: numerical('8.2'),
    formula: f`ROUND(${value},2)`,
    when,
  });

function flankTotals(form: Form, { ofModel, element }: Given) {
  form.section(t('Flanking elements', 'Parois adjacentes'));
  const when = f`NOT(${element})`;
  const area = form.calc({
    label: t('Area, on exterior dimensions', 'Surface, en dimensions extérieures'),
    symbol: 'ΣA',
    unit: 'm²',
    decimals: 3,
    formula: ofModel(({ areas }) => f`SUM(${areas})`),
    when,
  });
  const u = form.calc({
    label: t('Mean U', 'U moyen'),
    symbol: 'ΣU·A/ΣA',
    unit: 'W/(m²·K)',
    formula: ofModel(({ uValues, areas }) => f`SUMPRODUCT(${uValues},${areas})/${area}`),
    when,
  });
  return { area, u };
}

function linearJunction(form: Form, given: Given, wall: { area: Term; u: Term }) {
  const { ofModel, flow, runA, runB, deltaTheta, linear, onGround, edgeApart } = given;
  form.section(t('Linear junction', 'Nœud linéaire'));
  form.calc({
    label: t('Edge insulation, left to the floor’s U', 'Isolation périphérique, laissée au U du plancher'),
    symbol: 'Ψ_e,edge',
    unit: 'W/(m·K)',
    clause: numerical('7.3', 'Eq. 12'),
    name: 'Psi_e_edge',
    formula: f`(${runB}-${runA})/${deltaTheta}`,
    when: edgeApart,
  });
  const common = { phi_2d: flow, delta_theta: deltaTheta };
  const psi = form.calc({
    label: t('Linear thermal transmittance', 'Coefficient de transmission thermique linéique'),
    symbol: 'Ψ_e',
    clause: numerical('7', 'Eq. 5, 11'),
    name: 'Psi_e',
    result: true,
    formula: iff(
      onGround,
      call(PSI_E_GROUND, {
        ...common,
        phi_2d_a: runA,
        u_wall: wall.u,
        wall_area: wall.area,
        phi_2d_b: maybe(runB),
      }),
      ofModel(({ uValues, areas }) => call(PSI_E, { ...common, u_values: uValues, areas })),
    ),
    when: linear,
  });
  const psiReported = reported(form, psi, 'Ψ_e', 'W/(m·K)', linear);
  return { psi, psiReported };
}

export function transmittances(form: Form, given: Given) {
  const { ofModel, flow, deltaTheta, point, element, onLine, linePsi, perMetre } = given;
  const linear = linearJunction(form, given, flankTotals(form, given));

  form.section(t('Point junction', 'Nœud ponctuel'));
  const chi = form.calc({
    label: t('Point thermal transmittance', 'Coefficient de transmission thermique ponctuel'),
    symbol: 'χ_e',
    clause: numerical('7.1', 'Eq. 7'),
    decimals: 3,
    name: 'Chi_e',
    result: true,
    formula: ofModel(({ uValues, areas, lines }) => {
      const common = { phi_3d: flow, delta_theta: deltaTheta, u_values: uValues, areas };
      return iff(
        onLine,
        call(CHI_E_ON_LINE, { ...common, psi_e: linePsi, per_metre: perMetre }),
        call(CHI_E, { ...common, ...lines }),
      );
    }),
    when: point,
  });
  const chiReported = reported(form, chi, 'χ_e', 'W/K', point);

  form.section(t('Element alone', 'Paroi seule'));
  const u = form.calc({
    label: t('Thermal transmittance', 'Coefficient de transmission thermique'),
    symbol: 'U',
    name: 'U_numerical',
    result: true,
    formula: call(U_NUMERICAL, { phi: flow, delta_theta: deltaTheta, area: given.area }),
    when: element,
  });
  return { ...linear, chiReported, u };
}

export function psiLimit(form: Form, { free, type, linear }: Purpose, readyMadeType: Term): Term {
  return form.calc({
    label: t(
      'Limit of an EPB-compliant junction; for several types together, enter the sum',
      'Limite d’un nœud PEB-conforme ; pour plusieurs types réunis, saisissez la somme',
    ),
    symbol: 'Ψ_e,lim',
    name: 'Psi_e_lim',
    formula: iff(free, call(PSI_E_LIM, { type }), call(PSI_E_LIM, { type: readyMadeType })),
    enteredInstead: { accepts: LINEAR_TRANSMITTANCE },
    when: linear,
  });
}
