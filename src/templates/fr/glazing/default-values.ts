import { t } from '../../../core/text';
import {
  FR_PSI_P,
  FR_U_DOOR,
  FR_UG_TABLE,
  FR_UW_SHOP,
  FR_UW_TABLE,
} from '../../../functions/fr/glazing/default-values';
import { FR_PSI_UPSTAND, FR_UW_ROOFLIGHT_TABLE } from '../../../functions/fr/glazing/rooflights';
import type { Book, SheetBuilder, Term } from '../../kit';
import { calculatorsOf, caption, type Example } from '../entries';

export const DEFAULTS_SHEET = {
  name: t('Default values', 'Valeurs par défaut'),
  intro: t(
    'The tables of chapter 3, on the safe side. They may be used in early design only, for want of a calculation.',
    'Les valeurs tabulées du chapitre 3, qui vont dans le sens de la sécurité. Elles ne s’emploient qu’en avant-projet, faute de calcul.',
  ),
};

const item = t('Name', 'Nom');
const common = { item, rows: 2 };
const U_W = { ...caption('Default U', 'U par défaut', 'U_w'), decimals: 1 };
const PSI = { ...caption('Default Ψ', 'Ψ par défaut'), decimals: 2 };

/** Returns the numbers of rows in use. */
export function defaultValues(book: Book, sheet: SheetBuilder, example: Example | undefined): Term[] {
  const calculator = calculatorsOf(book, sheet, example);
  return [
    calculator({
      ...common,
      id: 'default_glazings',
      title: t('Glazing', 'Vitrages'),
      declaration: FR_UG_TABLE,
      columns: {
        glazing: caption('Panes', 'Verres'),
        emissivity: caption(
          'Useful emissivity (uncoated: 0.89)',
          'Émissivité utile (non traité : 0,89)',
          'ε_n',
        ),
        gap: caption('Width of each gap', 'Épaisseur de chaque lame', 's'),
        fill: caption('Gas and its share', 'Gaz et son taux'),
        position: caption('Position', 'Position'),
      },
      result: { ...U_W, symbol: 'U_g' },
    }),
    calculator({
      ...common,
      id: 'default_windows',
      title: t('Windows and French windows', 'Fenêtres et portes-fenêtres'),
      declaration: FR_UW_TABLE,
      columns: {
        material: caption('Frame', 'Menuiserie'),
        kind: caption('Kind', 'Type'),
        u_g: caption('U of the glazing', 'U du vitrage', 'U_g'),
        u_f: caption('U of the frame', 'U de la menuiserie', 'U_f'),
      },
      result: U_W,
    }),
    calculator({
      ...common,
      id: 'default_doors',
      title: t('Doors', 'Portes'),
      declaration: FR_U_DOOR,
      columns: { door: caption('Kind', 'Type') },
      result: U_W,
    }),
    calculator({
      ...common,
      id: 'default_shop_windows',
      title: t('Single-glazed shop windows', 'Vitrines à simple vitrage'),
      declaration: FR_UW_SHOP,
      columns: { glazed_share: caption('Glazed share', 'Clair de jour') },
      result: U_W,
    }),
    calculator({
      ...common,
      id: 'default_panels',
      title: t('Edges of opaque panels', 'Jonctions de panneaux opaques'),
      declaration: FR_PSI_P,
      columns: {
        panel: caption('Facings', 'Parements'),
        conductivity: caption('Conductivity of the spacer', 'Conductivité de l’espaceur', 'λ'),
      },
      result: { ...PSI, symbol: 'Ψ_p' },
    }),
    calculator({
      ...common,
      id: 'default_upstands',
      title: t('Upstands of rooflights', 'Costières de lanterneaux'),
      declaration: FR_PSI_UPSTAND,
      columns: {
        upstand: caption('Material and insulation', 'Matériau et isolant'),
        height: caption('Height', 'Hauteur', 'H'),
        frame: caption('Frame (low: under 50 mm)', 'Cadre (bas : sous 50 mm)'),
      },
      result: { ...PSI, symbol: 'Ψ_1' },
    }),
    calculator({
      ...common,
      id: 'default_rooflights',
      title: t('Individual rooflights', 'Lanterneaux ponctuels'),
      declaration: FR_UW_ROOFLIGHT_TABLE,
      columns: {
        size: caption('Leaves and size in m', 'Vantaux et taille en m'),
        psi_1: caption('Ψ of the upstand', 'Ψ de la costière', 'Ψ_1'),
        u_t: caption('U of the sheet', 'U de la plaque', 'U_t'),
        ratio: caption('Area of sheet over opening', 'Aire de plaque sur aire de trémie', 'A_t/A_p'),
      },
      result: U_W,
    }),
  ].map(({ table }) => table.count);
}
