import { t, type Text } from '../../core/text';
import {
  U_BASEMENT_FLOOR,
  U_BASEMENT_WALL,
  U_OVER_CELLAR,
  U_OVER_CRAWL_SPACE,
} from '../../functions/be-transmission/below-ground';
import { U_SLAB } from '../../functions/be-transmission/ground';
import { drt } from '../../methods/be-transmission/source';
import { type Book, call, cases, f, iff, is, type SheetBuilder, type Term } from '../kit';
import { after, countNamed, found, sumNamed } from '../kit/by-name';
import type { Constructions } from './constructions';
import type { Elements } from './elements';
import { belowGround, edgeInsulation } from './ground-details';
import { CELLAR_SIDES, CRAWL_SPACE_SIDES } from './sides';

const METHODS = {
  slab: { fr: 'terre-plein', nl: 'vloer op volle grond' },
  'over crawl space': { fr: 'sur vide sanitaire', nl: 'boven kruipruimte' },
  'over cellar': { fr: 'sur cave', nl: 'boven kelder' },
  'basement floor': { fr: 'plancher enterré', nl: 'keldervloer' },
  'buried wall': { fr: 'mur enterré', nl: 'keldermuur' },
};

export type Method = Term<keyof typeof METHODS>;
export type Strip = Record<'extent' | 'thickness' | 'conductivity', number>;
export type Sizes =
  | 'area'
  | 'perimeter'
  | 'resistance'
  | 'depth'
  | 'height'
  | 'wall'
  | 'floorBelow'
  | 'openings'
  | 'volume'
  | 'missing'
  | 'breaks';

export interface GroundData extends Partial<
  Record<Sizes, number> & Record<'horizontal' | 'vertical', Strip>
> {
  name: Text;
  element: Text;
  method: keyof typeof METHODS;
  wallThickness: number;
}

export const GROUND_SHEET = {
  name: t('Ground', 'Sol'),
  title: t('Ground, crawl spaces and basements in detail', 'Sol, vides sanitaires et caves en détail'),
  intro: t(
    'A row here replaces the simplified method for one element; a buried wall always needs one. Resistances are from surface to surface. Edge insulation must join that of the wall, and must not count again in the foundation’s Ψ_e.',
    'Une ligne remplace ici la méthode simplifiée pour une paroi ; un mur enterré en exige toujours une. Les résistances vont de surface à surface. L’isolation périphérique doit rejoindre celle du mur, sans compter une seconde fois dans le Ψ_e de la fondation.',
  ),
};

function suits(method: Method, element: Term, { kind, side }: Elements): Term {
  const faces = side.typedFor(element);
  const below = f`IF(${is(method, 'over cellar')},${is(faces, ...CELLAR_SIDES)},IF(${is(method, 'over crawl space')},${is(faces, ...CRAWL_SPACE_SIDES)},${is(faces, 'ground')}))`;
  return f`AND(${below},(${is(kind.typedFor(element), 'floor')})<>(${is(method, 'buried wall')}))`;
}

export function ground(
  book: Book,
  sheet: SheetBuilder,
  opaque: Elements,
  buildUps: Constructions,
  items?: GroundData[],
) {
  const { args } = U_SLAB;
  const list = book.list({ id: 'ground', items, rows: 2 });
  const table = sheet.table(list, { name: { label: t('Name', 'Nom'), value: (item) => item.name } });
  const element = table.input({
    label: t('Element', 'Paroi'),
    accepts: { among: opaque.table.names },
    width: 20,
    value: (item) => item.element,
  });
  const method = table.input({
    label: t('Case', 'Cas'),
    accepts: { choices: METHODS },
    value: (item) => item.method,
  });
  const isFloor = f`NOT(${is(method, 'buried wall')})`;
  const wall_thickness = table.input({
    label: t('Thickness of the outer wall', 'Épaisseur du mur extérieur'),
    symbol: 'w',
    accepts: args.wall_thickness,
    value: (item) => item.wallThickness,
  });
  const perimeter = table.input({
    label: t('Exposed perimeter', 'Périmètre exposé'),
    symbol: 'P',
    accepts: args.perimeter,
    when: isFloor,
    value: (item) => item.perimeter,
  });
  const whole = table.input({
    label: t('Area, if the floor is larger', 'Surface, si le plancher est plus grand'),
    symbol: 'A',
    accepts: args.area,
    optional: true,
    value: (item) => item.area,
  });
  const hasKnownU = f`ISNUMBER(${opaque.knownU.typedFor(element)})`;
  const knownR = table.input({
    label: t('R of the element, if its U is entered', 'R de la paroi, si son U est saisi'),
    symbol: 'R',
    accepts: args.r_floor,
    when: hasKnownU,
    value: (item) => item.resistance,
  });
  table.refuse(
    f`${countNamed(element, element)}>1`,
    t('the element has two rows here', 'la paroi a deux lignes ici'),
  );
  table.refuse(
    f`NOT(${suits(method, element, opaque)})`,
    t(
      'the case does not suit the element’s type and other side',
      'le cas ne convient pas au type et à l’autre côté de la paroi',
    ),
  );

  const area = table.calc({
    label: t('Area used', 'Surface retenue'),
    symbol: 'A',
    unit: 'm²',
    formula: after(opaque.table.count, f`IF(${whole}="",${opaque.area.typedFor(element)},${whole})`),
  });
  const r_floor = table.calc({
    label: t('R used', 'R retenue'),
    symbol: 'R',
    unit: 'm²·K/W',
    formula: iff(hasKnownU, knownR, found(buildUps.resistance, opaque.construction.typedFor(element))),
  });
  const below = belowGround(
    sheet.table(list, { title: t('Crawl spaces and basements', 'Vides sanitaires et caves') }),
    method,
  );
  const edges = sheet.table(list, {
    title: t('Edge insulation of a slab', 'Isolation périphérique d’un terre-plein'),
  });
  const psi_edge = edgeInsulation(edges, method, { wall_thickness, r_floor });

  const floor = { area, perimeter, wall_thickness, r_floor };
  const { depth, height, r_wall, r_ground } = below;
  const space = { ...floor, depth, height, r_wall, r_ground };
  const u = table.calc({
    label: t('U with the ground', 'U avec le sol'),
    symbol: 'U',
    clause: drt('F.2'),
    formula: cases(method, {
      slab: call(U_SLAB, { ...floor, psi_edge }),
      'over crawl space': call(U_OVER_CRAWL_SPACE, { ...space, openings: below.openings }),
      'over cellar': call(U_OVER_CELLAR, { ...space, volume: below.volume }),
      'basement floor': call(U_BASEMENT_FLOOR, { ...floor, depth }),
      'buried wall': call(U_BASEMENT_WALL, {
        depth,
        r_wall: r_floor,
        wall_thickness,
        r_floor: below.basementFloor,
      }),
    }),
    result: true,
  });
  return {
    details: (name: Term) => f`${countNamed(element, name)}>0`,
    transmittance: (name: Term) => sumNamed(name, element, u),
  };
}

export type Ground = ReturnType<typeof ground>;
