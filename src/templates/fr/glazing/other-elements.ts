import { t } from '../../../core/text';
import { FR_LIGHT_PIPE, FR_UW_BLOCKS } from '../../../functions/fr/glazing/assemblies';
import {
  FR_LAMBDA_CAVITY,
  FR_PSI_MODEL,
  FR_UF_METAL,
  FR_UF_MODEL,
} from '../../../functions/fr/glazing/frames';
import { FR_UC } from '../../../functions/fr/glazing/boxes';
import { AREA, TRANSMITTANCE } from '../../../functions/measures';
import { thU } from '../../../methods/fr/sources';
import { type Book, f, type SheetBuilder, type Term } from '../../kit';
import { calculatorsOf, caption, type Example, listTable } from '../entries';
import { U_COLUMN } from './windows';

export const PIPES_SHEET = {
  name: t('Light pipes, glass blocks', 'Puits, briques de verre'),
  title: t('Light pipes and glass blocks', 'Puits de lumière et briques de verre'),
  intro: t(
    'For a light pipe through an unheated space, give b; through a heated one, give the tube and the dome.',
    'Pour un puits de lumière qui traverse un local non chauffé, saisissez b ; dans un local chauffé, le convoyeur et le dôme.',
  ),
};

export const PROFILES_SHEET = {
  name: t('Profiles', 'Profilés'),
  title: t('Frame profiles, cavities and shutter boxes', 'Profilés, cavités et coffres'),
  intro: t(
    'Side calculations, whose results you can link into the Windows and Shutters sheets. Heat flows come from a 2D model of the section.',
    'Calculs annexes, dont les résultats peuvent être liés aux feuilles Fenêtres et Fermetures. Les flux viennent d’un modèle 2D de la section.',
  ),
};

const PROFILE = t('Profile', 'Profilé');
const delta_theta = caption('Temperature difference', 'Écart de température', 'ΔT');
const MODEL = { phi: caption('Heat flow', 'Flux thermique', 'Φ'), delta_theta };
const b_f = caption('Width of the frame', 'Largeur de la menuiserie', 'b_f');

/** Each returns the numbers of rows in use. */
export function pipesAndBlocks(book: Book, sheet: SheetBuilder, example: Example | undefined): Term[] {
  const calculator = calculatorsOf(book, sheet, example);
  return [
    calculator({
      id: 'light_pipes',
      title: t('Light pipes', 'Puits de lumière'),
      item: t('Light pipe', 'Puits'),
      declaration: FR_LIGHT_PIPE,
      columns: {
        delta_theta,
        u_diffuser: caption('U of the diffuser', 'U du diffuseur', 'U'),
        a_diffuser: caption('Diffuser’s area', 'Aire du diffuseur', 'A'),
        b: caption('Reduction factor', 'Coefficient de réduction', 'b'),
        u_tube: caption('U of the tube', 'U du convoyeur', 'U'),
        a_tube: caption('Tube’s area', 'Aire du convoyeur', 'A'),
        u_dome: caption('U of the dome', 'U du dôme', 'U'),
        a_dome: caption('Dome’s area', 'Aire du dôme', 'A'),
      },
      result: caption('Heat loss', 'Déperditions', 'D'),
    }),
    calculator({
      id: 'glass_blocks',
      title: t('Walls of glass blocks', 'Parois en briques de verre'),
      item: t('Wall', 'Paroi'),
      declaration: FR_UW_BLOCKS,
      columns: {
        block: caption('Blocks', 'Briques'),
        area: caption('Area of the opening', 'Aire de l’ouverture', 'A_w'),
        joint_length: caption('Length of joints', 'Longueur des joints', 'L_1'),
        joint_width: caption('Width of joints', 'Épaisseur des joints'),
        border_length: caption('Inner edge of the border', 'Bord intérieur du cadre', 'L_2'),
        border_width: caption('Width of the border', 'Largeur du cadre'),
        position: caption('Position', 'Position'),
      },
      result: { ...caption('U of the wall', 'U de la paroi', 'U_w'), decimals: 1 },
    }),
  ].map(({ table }) => table.count);
}

function meanFrame(book: Book, sheet: SheetBuilder, example: Example | undefined): Term {
  const { table, column } = listTable(book, sheet, example, {
    id: 'frame',
    title: t('Mean of a frame’s profiles', 'Moyenne des profilés d’une menuiserie'),
    item: PROFILE,
  });
  const u = column('u', { ...caption('U-value', 'Coefficient U', 'U_f,i'), accepts: TRANSMITTANCE });
  const area = column('area', {
    ...caption('Projected area', 'Aire projetée', 'A_f,i'),
    accepts: AREA,
    total: true,
  });
  sheet.form().calc({
    ...caption('Mean U of the frame', 'U moyen de la menuiserie', 'U_f'),
    ...U_COLUMN,
    name: 'U_f',
    clause: thU('2.2.1.1', 'Eq. 2'),
    result: true,
    when: f`${table.count}>0`,
    formula: f`SUMPRODUCT(${u.all},${area.all})/${area.total}`,
  });
  return table.count;
}

export function profiles(book: Book, sheet: SheetBuilder, example: Example | undefined): Term[] {
  const frame = meanFrame(book, sheet, example);
  const calculator = calculatorsOf(book, sheet, example);
  const tables = [
    calculator({
      id: 'metal_profiles',
      title: t(
        'Metal profiles of hinged windows, simplified',
        'Profilés métalliques de fenêtres à frappe, méthode simplifiée',
      ),
      item: PROFILE,
      declaration: FR_UF_METAL,
      columns: {
        b_fi: caption('Projected width, inside', 'Largeur projetée intérieure', 'b_f,i'),
        b_di: caption('Developed width, inside', 'Largeur développée intérieure', 'b_d,i'),
        b_fe: caption('Projected width, outside', 'Largeur projetée extérieure', 'b_f,e'),
        b_de: caption('Developed width, outside', 'Largeur développée extérieure', 'b_d,e'),
        u_f0: caption('With a thermal break: figure 26', 'Avec coupure thermique : figure 26', 'U_f0'),
      },
      result: { ...caption('U of the profile', 'U du profilé', 'U_f'), decimals: 1 },
    }),
    calculator({
      id: 'modelled_profiles',
      title: t('Profiles modelled with an insulating panel', 'Profilés modélisés avec un panneau isolant'),
      item: PROFILE,
      declaration: FR_UF_MODEL,
      columns: {
        ...MODEL,
        b_f,
        b_p: caption('Length of a panel', 'Longueur d’un panneau', 'b_p'),
        e_p1: caption('Thickness of the panel', 'Épaisseur du panneau', 'e_p1'),
        e_p2: caption('Thickness of a second panel', 'Épaisseur d’un second panneau', 'e_p2'),
      },
      result: { ...caption('U of the profile', 'U du profilé', 'U_f'), decimals: 1 },
    }),
    calculator({
      id: 'modelled_edges',
      title: t(
        'Edges modelled with the real glazing or panel',
        'Jonctions modélisées avec le remplissage réel',
      ),
      item: t('Edge', 'Jonction'),
      declaration: FR_PSI_MODEL,
      columns: {
        ...MODEL,
        u_f: caption('U of the frame', 'U de la menuiserie', 'U_f'),
        b_f,
        u_infill: caption('U of the infill', 'U du remplissage', 'U_g'),
        b_infill: caption('Visible length of the infill', 'Longueur visible du remplissage', 'b_g'),
      },
      result: caption('Ψ of the edge', 'Ψ de la jonction', 'Ψ'),
    }),
    calculator({
      id: 'cavities',
      title: t('Air cavities', 'Cavités d’air'),
      item: t('Cavity', 'Cavité'),
      declaration: FR_LAMBDA_CAVITY,
      columns: {
        d: caption('Size along the flow', 'Dimension parallèle au flux', 'd'),
        b: caption('Size across the flow', 'Dimension en travers du flux', 'b'),
        ventilated: caption('Partly ventilated', 'En partie ventilée'),
        epsilon_1: caption('Emissivity', 'Émissivité', 'ε_1'),
        epsilon_2: caption('Facing emissivity', 'Émissivité en face', 'ε_2'),
        delta_theta,
        theta_m: caption('Mean temperature', 'Température moyenne', 'T_m'),
      },
      result: caption('Equivalent conductivity', 'Conductivité équivalente', 'λ_eq'),
    }),
    calculator({
      id: 'boxes',
      title: t('Roller shutter boxes', 'Coffres de volet roulant'),
      item: t('Box', 'Coffre'),
      declaration: FR_UC,
      columns: {
        ...MODEL,
        height: caption('Height', 'Hauteur', 'H_c'),
        length: caption('Length', 'Longueur', 'L_c'),
        end_area: caption('Area of an end', 'Aire d’un embout', 'A_e'),
        r_end: caption('Resistance of an end', 'Résistance d’un embout', 'Σd/λ'),
      },
      result: { ...caption('U of the box', 'U du coffre', 'U_c'), decimals: 2 },
    }),
  ];
  return [frame, ...tables.map(({ table }) => table.count)];
}
