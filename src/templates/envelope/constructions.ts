import { t, type Text } from '../../core/text';
import { U_VALUE } from '../../functions/be-transmission/opaque';
import { drt } from '../../methods/be-transmission/source';
import type { Boundary, HeatFlow } from '../../methods/be-transmission/surface-resistance';
import { type Book, call, f, given, iff, is, maybe, type SheetBuilder } from '../kit';

export interface LayerData {
  name: Text;
  thickness?: number;
  conductivity?: number;
  resistance?: number;
}

export interface ConstructionData {
  name: Text;
  heatFlow: HeatFlow;
  boundary: Boundary;
  correction?: number;
  layers: LayerData[];
}

export const CONSTRUCTIONS_SHEET = {
  name: t('Constructions', 'Compositions'),
  title: t('Constructions: from layers to U', 'Compositions : des couches à la valeur U'),
  intro: t(
    'Name each build-up and list its layers from inside to outside. Give a thickness in metres and a conductivity, or a resistance.',
    'Nommez chaque composition et énumérez ses couches de l’intérieur vers l’extérieur. Donnez une épaisseur en mètres et une conductivité, ou une résistance.',
  ),
};

export function constructions(book: Book, sheet: SheetBuilder, items?: ConstructionData[]) {
  const { args } = U_VALUE;
  const list = book.list({ id: 'constructions', items, rows: 5 });
  const { head, lines } = sheet.cards(list, {
    name: { label: t('Construction', 'Composition'), value: (item) => item.name },
    size: 8,
    lines: (item) => item.layers,
  });

  lines.input({ label: t('Layer', 'Couche'), accepts: 'text', optional: true, value: (layer) => layer.name });
  const resistance = lines.input({
    label: t('Known resistance', 'Résistance connue'),
    symbol: 'R',
    accepts: args.resistances,
    optional: true,
    value: (layer) => layer.resistance,
  });
  const fromMaterial = f`NOT(${given(resistance)})`;
  const thickness = lines.input({
    label: t('Thickness', 'Épaisseur'),
    symbol: 'd',
    accepts: args.thicknesses,
    when: fromMaterial,
    value: (layer) => layer.thickness,
  });
  const conductivity = lines.input({
    label: t('Conductivity', 'Conductivité'),
    symbol: 'λ',
    accepts: args.conductivities,
    when: fromMaterial,
    value: (layer) => layer.conductivity,
  });
  lines.calc({
    label: t('Resistance', 'Résistance'),
    symbol: 'R',
    unit: 'm²·K/W',
    clause: drt('5.2', 'Eq. 1'),
    formula: iff(fromMaterial, f`${thickness}/${conductivity}`, resistance),
    total: true,
  });

  const heatFlow = head.input({
    label: t('Heat flow', 'Flux de chaleur'),
    accepts: args.heat_flow,
    value: (item) => item.heatFlow,
  });
  const boundary = head.input({
    label: t('Cold side', 'Côté froid'),
    accepts: args.boundary,
    value: (item) => item.boundary,
  });
  const correction = head.input({
    label: t('Correction', 'Correction'),
    symbol: 'ΔU',
    accepts: args.delta_u,
    optional: true,
    value: (item) => item.correction,
  });
  const u = head.calc({
    label: t('Transmittance', 'Coefficient U'),
    symbol: 'U',
    formula: call(U_VALUE, {
      thicknesses: thickness.all,
      conductivities: conductivity.all,
      resistances: resistance.all,
      heat_flow: heatFlow,
      boundary,
      delta_u: maybe(correction),
    }),
    result: true,
  });

  const overview = sheet.table(list, { title: t('Overview', 'Récapitulatif') });
  return {
    names: overview.names,
    u: overview.calc({
      label: t('Transmittance', 'Coefficient U'),
      symbol: 'U',
      unit: U_VALUE.unit,
      formula: u,
    }),
    onGround: overview.calc({
      label: t('On the ground', 'Sur sol'),
      formula: f`IF(AND(${is(boundary, 'ground')},${is(heatFlow, 'down')}),1,0)`,
      decimals: 0,
    }),
  };
}
