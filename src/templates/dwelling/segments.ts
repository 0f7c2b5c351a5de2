import { t, type Text } from '../../core/text';
import { ETA_CIRC, R_DUCT, R_PIPE } from '../../functions/be-per/pipes';
import type { Continuity, Location } from '../../methods/be-per/pipes';
import { per } from '../../methods/be-per/source';
import { call, f, type Form, iff, is, type List, maybe, type SheetBuilder, type Term } from '../kit';
import { firstTable, type Named } from '../kit/by-number';
import { asker } from '../kit/columns';

export interface SegmentData extends Named {
  length: number;
  location: Location;
  diameter?: number;
  thickness?: number;
  conductivity?: number;
  depth?: number;
  height?: number;
  width?: number;
}

export interface NetworkData {
  segments?: SegmentData[];
  insulation?: Continuity;
}

/** The segments of a heating network or of a loop, as the ranges that the functions take. */
export function segments(sheet: SheetBuilder, list: List<SegmentData>, title: Text, { ducts = false } = {}) {
  const table = firstTable(sheet, list, t('Segment', 'Segment'), title);
  const [ask, { args }] = [asker(table), R_PIPE];
  const length = ask('length', {
    label: t('Length', 'Longueur'),
    symbol: 'l',
    accepts: ETA_CIRC.args.lengths,
  });
  const location = ask('location', { label: t('Location', 'Emplacement'), accepts: args.location });
  const height = ducts
    ? ask('height', {
        label: t('Outer height, if rectangular', 'Hauteur extérieure, si rectangulaire'),
        symbol: 'H',
        accepts: R_DUCT.args.height,
        optional: true,
      })
    : undefined;
  const rectangular = height && f`${height}<>""`;
  const width =
    rectangular &&
    ask('width', {
      label: t('Outer width', 'Largeur extérieure'),
      symbol: 'B',
      accepts: R_DUCT.args.width,
      when: rectangular,
    });
  const diameter = ask('diameter', {
    label: t('Outer diameter, without insulation', 'Diamètre extérieur, sans isolant'),
    symbol: 'D_i',
    accepts: args.diameter,
    when: height && f`${height}=""`,
  });
  const thickness = ask('thickness', {
    label: t('Thickness of insulation', 'Épaisseur d’isolant'),
    symbol: 'd',
    accepts: args.thickness,
    optional: true,
  });
  const conductivity = ask('conductivity', {
    label: t('Conductivity of insulation', 'Conductivité de l’isolant'),
    symbol: 'λ',
    accepts: args.conductivity,
    when: f`${thickness}<>""`,
  });
  const depth = ask('depth', {
    label: t('Depth, if buried', 'Profondeur, si enterré'),
    symbol: 'H_E',
    accepts: args.depth,
    optional: true,
    when: is(location, 'outside'),
  });
  const lagged = { location, thickness, conductivity };
  const pipe = call(R_PIPE, { diameter, ...lagged, depth: maybe(depth) });
  const formula = rectangular ? iff(rectangular, call(R_DUCT, { height, width, ...lagged }), pipe) : pipe;
  const resistance = table.calc({
    label: t('Linear resistance', 'Résistance linéaire'),
    symbol: 'R_l',
    clause: R_PIPE.clause,
    formula,
    decimals: 2,
  });
  return {
    ranges: { lengths: length.all, resistances: resistance.all, locations: location.all },
    diameters: diameter.all,
    present: f`${table.count}>0`,
  };
}

export const continuity = (form: Form, name: string, of: Text, when: Term, value?: Continuity): Term =>
  form.input({
    label: t(
      `Insulation of ${of.en} over bends, brackets and fittings`,
      `Isolation ${of.fr} aux coudes, fixations et robinets`,
    ),
    clause: per('9.3.2.2'),
    name,
    accepts: ETA_CIRC.args.insulation,
    default: 'interrupted',
    when,
    value,
  });
