import { needed } from '../../../core/needed';
import { at } from '../../../core/tables';
import { t } from '../../../core/text';
import {
  defaultGlazing,
  defaultSinglePane,
  defaultWindow,
  readerOf,
} from '../../../methods/fr/glazing/default-values';
import {
  DOORS,
  PANEL_SPACERS,
  PANELS,
  SHOP_WINDOWS,
  SPACERS,
} from '../../../methods/fr/glazing/tables/components';
import { thU } from '../../../methods/fr/sources';
import { choice, flag, number, optional } from '../../arguments';
import { declare } from '../../declare';
import { CONDUCTIVITY, LINEAR_TRANSMITTANCE, POSITIVE_FRACTION } from '../../measures';
import { emissivity, frameU, glazingU, millimetres, position, U } from './shared-arguments';

const PSI = LINEAR_TRANSMITTANCE.unit;

export const FR_UG_TABLE = declare({
  id: 'FR_UG_TABLE',
  help: t(
    'Default U_g of a common glazing, for early design',
    'U_g par défaut d’un vitrage courant, en avant-projet',
  ),
  clause: thU('3.1', 'Tables XV-XXXV'),
  args: {
    glazing: choice(t('Number of panes', 'Nombre de verres'), {
      single: { fr: 'simple', nl: 'enkel', also: ['1'] },
      double: { fr: 'double', nl: 'dubbel', also: ['2'] },
      triple: { fr: 'triple', nl: 'driedubbel', also: ['3'] },
    }),
    emissivity,
    gap: optional(number(t('Width of each gap', 'Épaisseur de chaque lame'), millimetres(1, 100))),
    fill: optional(
      choice(t('Gas and its certified share in per cent', 'Gaz et son taux certifié en pour cent'), {
        air: { fr: 'air', nl: 'lucht' },
        'argon 85': { fr: 'argon 85', nl: 'argon 85' },
        'argon 90': { fr: 'argon 90', nl: 'argon 90' },
        'krypton 85': { fr: 'krypton 85', nl: 'krypton 85' },
        'krypton 90': { fr: 'krypton 90', nl: 'krypton 90' },
      }),
      'air',
    ),
    position,
  },
  unit: U,
  example: { args: ['double', 0.05, 16, 'argon 85'], value: 1.2 },
  compute: ({ glazing, gap, ...glass }, step) =>
    glazing === 'single'
      ? defaultSinglePane(glass.emissivity, glass.position, step)
      : defaultGlazing(
          { ...glass, triple: glazing === 'triple', gap: needed(gap, 'gap', `for ${glazing} glazing`) },
          step,
        ),
});

export const FR_PSI_G = declare({
  id: 'FR_PSI_G',
  help: t(
    'Default Ψ_g of double or triple glazing in a window; not for curtain walls',
    'Ψ_g par défaut d’un double ou triple vitrage de fenêtre ; pas pour les façades rideaux',
  ),
  clause: thU('3.2', 'Tables XXXVI, XXXVII'),
  args: {
    frame: choice(
      t(
        'Material of the frame, and whether it has a thermal break',
        'Matériau de la menuiserie, avec ou sans coupure thermique',
      ),
      {
        'wood or plastic': {
          fr: 'bois ou plastique',
          nl: 'hout of kunststof',
          also: ['wood', 'pvc', 'bois', 'hout'],
        },
        'metal with break': { fr: 'métal à coupure', nl: 'metaal met onderbreking' },
        'metal without break': { fr: 'métal sans coupure', nl: 'metaal zonder onderbreking' },
      },
    ),
    coated: flag(t('The glazing has a low-emissivity coating', 'Le vitrage est à faible émissivité')),
    spacer: optional(
      choice(t('Spacer', 'Espaceur'), {
        aluminium: { fr: 'aluminium', nl: 'aluminium' },
        'warm edge': { fr: 'amélioré', nl: 'verbeterd', also: ['improved'] },
      }),
      'aluminium',
    ),
  },
  unit: PSI,
  example: { args: ['wood or plastic', 'yes'], value: 0.08 },
  compute: ({ frame, coated, spacer }, step) => {
    const clause = spacer === 'aluminium' ? thU('3.2.1', 'Table XXXVI') : thU('3.2.2', 'Table XXXVII');
    return step.table('Ψ_g', PSI, clause, at(SPACERS[spacer][frame], Number(coated)), frame);
  },
});

export const FR_PSI_P = declare({
  id: 'FR_PSI_P',
  help: t('Default Ψ_p of an opaque panel with a spacer', 'Ψ_p par défaut d’un panneau opaque avec espaceur'),
  clause: thU('3.2.3', 'Table XXXVIII'),
  args: {
    panel: choice(t('Its two facings', 'Ses deux parements'), {
      aluminium: { fr: 'aluminium', nl: 'aluminium' },
      'aluminium and glass': { fr: 'aluminium et verre', nl: 'aluminium en glas' },
      'steel and glass': { fr: 'acier et verre', nl: 'staal en glas' },
    }),
    conductivity: number(t('λ of the spacer, 0.2 to 0.4', 'λ de l’espaceur, de 0,2 à 0,4'), CONDUCTIVITY),
  },
  unit: PSI,
  example: { args: ['steel and glass', 0.4], value: 0.17 },
  compute: ({ panel, conductivity }, step) => {
    const clause = thU('3.2.3', 'Table XXXVIII');
    return step.table(
      'Ψ_p',
      PSI,
      clause,
      readerOf(clause, step)('conductivity', conductivity, PANEL_SPACERS, PANELS[panel]),
      panel,
    );
  },
});

export const FR_UW_TABLE = declare({
  id: 'FR_UW_TABLE',
  help: t(
    'Default U_w of a common window or French window, for early design',
    'U_w par défaut d’une fenêtre ou porte-fenêtre courante, en avant-projet',
  ),
  clause: thU('3.3', 'Tables XL-XLVI'),
  args: {
    material: choice(
      t(
        'Material of the frame; metal has a thermal break',
        'Matériau de la menuiserie ; le métal est à rupture de pont thermique',
      ),
      {
        metal: { fr: 'métal', nl: 'metaal' },
        pvc: { fr: 'PVC', nl: 'pvc' },
        wood: { fr: 'bois', nl: 'hout' },
      },
    ),
    kind: choice(
      t(
        'A door is a French window; a panelled one is hinged and has an opaque base',
        'Une porte à soubassement est une porte-fenêtre battante',
      ),
      {
        'hinged window': { fr: 'fenêtre battante', nl: 'draairaam' },
        'hinged door': { fr: 'porte-fenêtre battante', nl: 'draaideur' },
        'panelled door': { fr: 'porte à soubassement', nl: 'deur met paneel' },
        'sliding window': { fr: 'fenêtre coulissante', nl: 'schuifraam' },
        'sliding door': { fr: 'porte-fenêtre coulissante', nl: 'schuifdeur' },
      },
    ),
    u_g: glazingU,
    u_f: frameU,
  },
  unit: U,
  example: { args: ['metal', 'hinged window', 1.1, 3], value: 2.1 },
  compute: ({ material, kind, u_g, u_f }, step) => defaultWindow(material, kind, u_g, u_f, step),
});

export const FR_U_DOOR = declare({
  id: 'FR_U_DOOR',
  help: t('Default U of a common door', 'U par défaut d’une porte courante'),
  clause: thU('3.6', 'Table XLIX'),
  args: {
    door: choice(t('Material, glazing and glazed share', 'Matériau, vitrage et proportion de vitrage'), {
      'solid wood': { fr: 'bois pleine', nl: 'vol hout' },
      'solid wood with 45 mm stiles': {
        fr: 'bois pleine à montants de 45 mm',
        nl: 'vol hout met stijlen van 45 mm',
      },
      'wood single glazed under 30%': {
        fr: 'bois simple vitrage sous 30 %',
        nl: 'hout enkel glas onder 30%',
      },
      'wood single glazed 30 to 60%': {
        fr: 'bois simple vitrage 30 à 60 %',
        nl: 'hout enkel glas 30 tot 60%',
      },
      'wood double glazed': { fr: 'bois double vitrage', nl: 'hout dubbel glas' },
      'solid metal': { fr: 'métal opaque', nl: 'vol metaal' },
      'metal single glazed': { fr: 'métal simple vitrage', nl: 'metaal enkel glas' },
      'metal double glazed under 30%': {
        fr: 'métal double vitrage sous 30 %',
        nl: 'metaal dubbel glas onder 30%',
      },
      'metal double glazed 30 to 60%': {
        fr: 'métal double vitrage 30 à 60 %',
        nl: 'metaal dubbel glas 30 tot 60%',
      },
      'frameless glass': { fr: 'verre sans menuiserie', nl: 'glas zonder kader' },
      flexible: { fr: 'souple', nl: 'soepel' },
    }),
  },
  unit: U,
  example: { args: ['solid wood'], value: 3.5 },
  compute: ({ door }, step) => step.table('U', U, thU('3.6', 'Table XLIX'), DOORS[door], door),
});

export const FR_UW_SHOP = declare({
  id: 'FR_UW_SHOP',
  help: t(
    'Default U_w of a single-glazed shop window in metal without a thermal break',
    'U_w par défaut d’une vitrine à simple vitrage en métal sans rupture de pont thermique',
  ),
  clause: thU('3.7', 'Table L'),
  args: {
    glazed_share: number(
      t(
        'Glazed share of the overall area, from 0.4',
        'Clair de jour rapporté à la surface hors tout, dès 0,4',
      ),
      POSITIVE_FRACTION,
    ),
  },
  unit: U,
  example: { args: [0.7], value: 6.2 },
  compute: ({ glazed_share }, step) => {
    const clause = thU('3.7', 'Table L');
    return step.table(
      'U_w',
      U,
      clause,
      readerOf(clause, step)('glazed_share', glazed_share, SHOP_WINDOWS.shares, SHOP_WINDOWS.values),
    );
  },
});
