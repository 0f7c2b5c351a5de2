import { t } from '../../../core/text';
import { FR_UBB } from '../../../functions/fr/glazing/boxes';
import {
  FR_DELTA_R_BLIND,
  FR_DELTA_R_SHUTTER,
  FR_DELTA_R_TABLE,
  FR_RS_PVC,
  FR_SHUTTER_CLASS,
  FR_UJN,
  FR_UWS,
} from '../../../functions/fr/glazing/shutters';
import { thU } from '../../../methods/fr/sources';
import { call, cases, f, given, iff, is, type SheetBuilder, type Term } from '../../kit';
import type { Caption } from '../../kit/quantity';
import { caption, columnsOf } from '../entries';
import { U_COLUMN, type Windows } from './windows';

export const SHUTTERS_SHEET = {
  name: t('Shutters', 'Fermetures'),
  title: t('Shutters, blinds and shutter boxes', 'Fermetures, stores et coffres'),
  intro: t(
    'Choose each window’s protection; the cells that it does not need turn grey. A blind counts in U_ws but not in U_jn.',
    'Choisissez la protection de chaque fenêtre ; les cellules inutiles sont grisées. Un store compte dans U_ws, pas dans U_jn.',
  ),
};

const PROTECTIONS = {
  none: { fr: 'aucune', nl: 'geen' },
  shutter: { fr: 'fermeture', nl: 'luik' },
  'shutter by gaps': { fr: 'fermeture par jeux', nl: 'luik volgens kieren' },
  blind: { fr: 'store', nl: 'zonwering' },
};

/** Adds the choice of protection and returns its ΔR, with the tests on that choice. */
function protections(sheet: SheetBuilder, { list }: Windows) {
  const column = columnsOf(sheet.table(list, { title: t('Protection', 'Protection') }));
  const protection = column('protection', {
    ...caption('Protection', 'Protection'),
    accepts: { choices: PROTECTIONS },
    default: 'none',
  });
  const shutter = column('shutter', {
    ...caption('Kind of shutter', 'Type de fermeture'),
    accepts: FR_DELTA_R_TABLE.args.shutter,
    when: is(protection, 'shutter'),
  });
  const isBlind = is(protection, 'blind');
  const { args } = FR_DELTA_R_BLIND;
  const blind = {
    blind: column('blind', { ...caption('Blind', 'Store'), accepts: args.blind, when: isBlind }),
    e_tot: column('e_tot', {
      ...caption('Gaps round the blind', 'Interstices du store', 'e_tot'),
      accepts: args.e_tot,
      when: isBlind,
    }),
    openness: column('openness', {
      ...caption('Openness; 4 if venetian', 'Taux de vides, 4 si vénitien', 'p'),
      accepts: args.openness,
      when: isBlind,
      width: 13,
    }),
  };

  const table = sheet.table(list, {
    title: t('Shutter described by its gaps', 'Fermeture décrite par ses jeux'),
  });
  const detail = columnsOf(table);
  const when = is(protection, 'shutter by gaps');
  const gap = { accepts: FR_SHUTTER_CLASS.args.e_1, when };
  const gaps = {
    e_1: detail('e_1', { ...caption('Gap at the top', 'Jeu haut', 'e_1'), ...gap }),
    e_2: detail('e_2', { ...caption('Gap at the bottom', 'Jeu bas', 'e_2'), ...gap }),
    e_3: detail('e_3', { ...caption('Gap at the side', 'Jeu latéral', 'e_3'), ...gap }),
    openings: detail('openings', {
      ...caption('Openings in the curtain', 'Ajours du tablier'),
      accepts: FR_SHUTTER_CLASS.args.openings,
      default: 'no',
      when,
    }),
  };
  const known = detail('r_s', {
    ...caption('Curtain’s resistance', 'Résistance du tablier', 'R_s'),
    accepts: FR_DELTA_R_SHUTTER.args.r_s,
    optional: true,
    when,
  });
  const slat = detail('slat', {
    ...caption('Or thickness of a hollow PVC slat', 'Ou épaisseur d’une lame PVC creuse', 'd'),
    accepts: FR_RS_PVC.args.thicknesses,
    when: f`AND(${when},NOT(${given(known)}))`,
  });
  const byGaps = {
    shutter_class: table.calc({
      ...caption('Permeability class', 'Classe de perméabilité'),
      decimals: 0,
      when,
      formula: call(FR_SHUTTER_CLASS, gaps),
    }),
    r_s: table.calc({
      ...caption('Resistance used', 'Résistance retenue', 'R_s'),
      when,
      formula: iff(given(known), known, call(FR_RS_PVC, { thicknesses: slat })),
    }),
  };
  const added = cases(protection, {
    none: f`0`,
    shutter: call(FR_DELTA_R_TABLE, { shutter }),
    'shutter by gaps': call(FR_DELTA_R_SHUTTER, byGaps),
    blind: call(FR_DELTA_R_BLIND, blind),
  });
  return { added, isBlind };
}

/** A native mean rather than FR_UBB, which would be a sixth call in the chain. */
function boxes(sheet: SheetBuilder, { list, area }: Windows, values: [Caption, Term][]): void {
  const table = sheet.table(list, {
    title: t(
      'Roller shutter box within the opening (behind the lintel, it counts as a wall)',
      'Coffre de volet roulant dans le tableau (derrière le linteau, il compte comme une paroi)',
    ),
  });
  const column = columnsOf(table);
  const uC = column('u_c', {
    ...caption('U of the box', 'U du coffre', 'U_c'),
    accepts: FR_UBB.args.u_c,
    optional: true,
  });
  const when = given(uC);
  const aC = column('a_c', {
    ...caption('Projected area', 'Aire projetée', 'A_c'),
    accepts: FR_UBB.args.a_c,
    when,
  });
  for (const [words, u] of values) {
    table.calc({
      ...words,
      ...U_COLUMN,
      clause: thU('2.2.5'),
      when,
      result: true,
      formula: f`(${u}*${area}+${uC}*${aC})/(${area}+${aC})`,
    });
  }
}

export function shutters(sheet: SheetBuilder, windows: Windows) {
  const { list, uW, meanOf } = windows;
  const { added, isBlind } = protections(sheet, windows);
  const table = sheet.table(list, { title: t('Window with its protection', 'Fenêtre avec sa protection') });
  const delta_r = table.calc({
    ...caption('Added resistance', 'Résistance additionnelle', 'ΔR'),
    clause: thU('2.2.3'),
    decimals: 2,
    formula: added,
    enteredInstead: { accepts: FR_UWS.args.delta_r },
  });
  const result = { ...U_COLUMN, result: true };
  const uWs = table.calc({
    ...caption('With the protection closed', 'Protection en place', 'U_ws'),
    ...result,
    formula: call(FR_UWS, { u_w: uW, delta_r }),
  });
  const uJn = table.calc({
    ...caption('Day-night mean', 'Moyenne jour-nuit', 'U_jn'),
    ...result,
    formula: iff(isBlind, uW, call(FR_UJN, { u_w: uW, delta_r })),
  });
  boxes(sheet, windows, [
    [caption('With box, bare', 'Bloc-baie nu', 'U_bb,w'), uW],
    [caption('With box, closed', 'Bloc-baie fermé', 'U_bb,ws'), uWs],
    [caption('With box, day-night', 'Bloc-baie jour-nuit', 'U_bb,jn'), uJn],
  ]);
  const form = sheet.form();
  return { uWs: form.calc(meanOf('U_ws', uWs)), uJn: form.calc(meanOf('U_jn', uJn)) };
}
