import { t, type Text } from '../../core/text';
import { U_OVER_CELLAR, U_OVER_CRAWL_SPACE } from '../../functions/be-transmission/below-ground';
import { PSI_E_EDGE } from '../../functions/be-transmission/ground';
import { drt } from '../../methods/be-transmission/source';
import { call, f, is, type Table, type Term } from '../kit';
import type { GroundData, Method, Sizes, Strip } from './ground';

export function belowGround(table: Table<GroundData>, method: Method) {
  const { args } = U_OVER_CELLAR;
  const overVoid = is(method, 'over crawl space', 'over cellar');
  const ask = (
    key: Sizes,
    label: Text,
    symbol: string,
    accepts: typeof args.depth,
    when: Term,
    byDefault?: number,
  ) => table.input({ label, symbol, accepts, when, default: byDefault, value: (item) => item[key] });
  return {
    depth: ask(
      'depth',
      t('Depth below ground', 'Profondeur sous le sol'),
      'z',
      args.depth,
      f`NOT(${is(method, 'slab')})`,
    ),
    height: ask(
      'height',
      t('Height of the floor above ground', 'Hauteur du plancher au-dessus du sol'),
      'h',
      args.height,
      overVoid,
    ),
    r_wall: ask('wall', t('R of the walls below', 'R des murs en dessous'), 'R_w', args.r_wall, overVoid),
    r_ground: ask(
      'floorBelow',
      t('R of the floor below', 'R du sol en dessous'),
      'R_g',
      args.r_ground,
      overVoid,
      0,
    ),
    openings: ask(
      'openings',
      t('Vents per metre of perimeter', 'Ouvertures par mètre de périmètre'),
      'ε',
      U_OVER_CRAWL_SPACE.args.openings,
      is(method, 'over crawl space'),
    ),
    volume: ask(
      'volume',
      t('Volume of the cellar', 'Volume de la cave'),
      'V',
      args.volume,
      is(method, 'over cellar'),
    ),
    basementFloor: ask(
      'floorBelow',
      t('R of the basement’s floor', 'R du plancher de la cave'),
      'R_f',
      args.r_floor,
      is(method, 'buried wall'),
      1,
    ),
  };
}

export function edgeInsulation(
  table: Table<GroundData>,
  method: Method,
  slab: Record<'wall_thickness' | 'r_floor', Term>,
) {
  const { args } = PSI_E_EDGE;
  const isSlab = is(method, 'slab');
  const strip = (position: 'horizontal' | 'vertical', name: Text, reach: Text) => {
    const its = ({ en, fr }: Text) => t(`${name.en}: ${en}`, `${name.fr} : ${fr}`);
    const extent = table.input({
      label: its(reach),
      symbol: 'D',
      accepts: args.extent,
      optional: true,
      value: (item) => item[position]?.extent,
    });
    const when = f`AND(${isSlab},${extent}<>"")`;
    const ask = (key: keyof Strip, label: Text, symbol: string) =>
      table.input({
        label: its(label),
        symbol,
        accepts: args[key],
        when,
        value: (item) => item[position]?.[key],
      });
    const thickness = ask('thickness', t('thickness', 'épaisseur'), 'd_n');
    return {
      when,
      strip: { position, extent, thickness, conductivity: ask('conductivity', t('λ', 'λ'), 'λ_ins') },
    };
  };
  const strips = [
    strip('horizontal', t('Horizontal strip', 'Bande horizontale'), t('width', 'largeur')),
    strip('vertical', t('Vertical strip', 'Bande verticale'), t('depth', 'profondeur')),
  ] as const;
  const gap = (key: 'missing' | 'breaks', label: Text, symbol: string, accepts: typeof args.breaks) =>
    table.input({ label, symbol, clause: drt('15.3'), accepts, optional: true, value: (item) => item[key] });
  const gaps = {
    missing_share: gap(
      'missing',
      t('Share of perimeter uninsulated', 'Part du périmètre non isolée'),
      'p',
      args.missing_share,
    ),
    breaks: gap('breaks', t('Number of breaks', 'Nombre d’interruptions'), 'N', args.breaks),
  };
  const effect = (label: Text, { when, strip }: (typeof strips)[number]) =>
    table.calc({
      label,
      symbol: 'Ψ_e,edge',
      when,
      formula: call(PSI_E_EDGE, { ...strip, ...slab, ...gaps }),
      otherwise: f`0`,
    });
  const horizontal = effect(t('Effect of the horizontal strip', 'Effet de la bande horizontale'), strips[0]);
  return f`MIN(${horizontal},${effect(t('Effect of the vertical strip', 'Effet de la bande verticale'), strips[1])})`;
}
