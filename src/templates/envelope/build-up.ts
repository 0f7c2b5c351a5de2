import { t } from '../../core/text';
import { R_TOTAL } from '../../functions/be-transmission/layers';
import { U_VALUE } from '../../functions/be-transmission/opaque';
import { OPENINGS } from '../../methods/be-transmission/air-layers';
import { drt } from '../../methods/be-transmission/source';
import type { Boundary, HeatFlow } from '../../methods/be-transmission/surface-resistance';
import type { LayerData } from './layers';

// What a card of the envelope and the sheet of a single U-value both ask and show.

export interface BuildUpData {
  heatFlow: HeatFlow;
  boundary: Boundary;
  openings?: number;
  bound?: 'mean' | 'lower';
  correction?: number;
  layers: LayerData[];
}

export const BUILD_UP = {
  heatFlow: {
    label: t('Heat flow (horizontal for a wall)', 'Flux de chaleur (horizontal pour un mur)'),
    accepts: R_TOTAL.args.heat_flow,
  },
  boundary: { label: t('Cold side', 'Côté froid'), accepts: R_TOTAL.args.boundary },
  openings: {
    label: t('Vents per m or m²', 'Aération par m ou m²'),
    symbol: 'A_v',
    decimals: 0,
    accepts: { unit: 'mm²', above: OPENINGS.unventilated, max: OPENINGS.slightly },
  },
  bound: {
    label: t('Bound of R_T if mixed', 'Limite de R_T si mixte'),
    accepts: R_TOTAL.args.bound,
    default: 'mean' as const,
  },
  correction: {
    label: t('Other correction', 'Autre correction'),
    symbol: 'ΔU',
    accepts: U_VALUE.args.delta_u,
    optional: true,
  },
};

export const TOTAL_RESISTANCE = {
  label: t('Total resistance', 'Résistance totale'),
  symbol: 'R_T',
  unit: 'm²·K/W',
};
export const PLAIN_RESISTANCE = {
  label: t('Total resistance without timber or joints', 'Résistance totale sans bois ni joints'),
  symbol: 'R_T,h',
};
export const CORRECTED_U = {
  label: t('U-value', 'Valeur U'),
  symbol: 'U_c',
  unit: 'W/(m²·K)',
  clause: drt('7.2.1', 'Eq. 9'),
};
