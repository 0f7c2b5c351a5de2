import { t } from '../../../core/text';
import type { Example } from '../entries';

const [OUTER, INNER] = [t('Outer pane', 'Verre extérieur'), t('Inner pane', 'Verre intérieur')];
const PVC = { u_f: 1.5, frame: 'wood or plastic', spacer: 'warm edge' };

export const HOUSE: Example = {
  inputs: {
    Project_name: t('Windows of a house', 'Fenêtres d’une maison'),
    Emissivity_evidence: 'certified',
  },
  lists: {
    panes: [
      { name: OUTER, thickness: 4, gap: 16, gas: 'argon', fill: 0.9, emissivity_2: 0.03 },
      { name: INNER, thickness: 4 },
    ],
    windows: [
      {
        name: t('Bedroom window', 'Fenêtre de chambre'),
        a_g: 1.4,
        l_g: 7.2,
        a_f: 0.86,
        ...PVC,
        protection: 'shutter',
        shutter: 'pvc roller to 12 mm',
        u_c: 1.6,
        a_c: 0.3,
      },
      {
        name: t('French window', 'Porte-fenêtre'),
        a_g: 1.9,
        l_g: 8.6,
        a_f: 1.04,
        ...PVC,
        u_p: 0.9,
        a_p: 0.4,
        psi_p: 0.12,
        l_p: 3.6,
        protection: 'shutter by gaps',
        e_1: 4,
        e_2: 0,
        e_3: 6,
        slat: 14,
      },
      {
        name: t('Kitchen window', 'Fenêtre de cuisine'),
        a_g: 0.7,
        l_g: 3.4,
        a_f: 0.38,
        ...PVC,
        protection: 'blind',
        blind: 'inside',
        e_tot: 20,
        openness: 4,
      },
      {
        name: t('Old window, doubled', 'Ancienne fenêtre doublée'),
        a_g: 1,
        l_g: 6,
        a_f: 0.5,
        u_f: 2,
        frame: 'wood or plastic',
        coated: false,
        u_g: 5.8,
        psi_g: 0,
        u_w2: 2.8,
        gap: 100,
      },
    ],
  },
};

const [MODULE, DOME] = [
  t('Storey-high module', 'Module d’étage'),
  t('Stair rooflight', 'Lanterneau d’escalier'),
];
const MULLION = t('Mullion', 'Montant');

export const OFFICE: Example = {
  inputs: {
    Project_name: t('Curtain wall and rooflights of an office', 'Façade rideau et lanterneaux de bureaux'),
    Glazing_basis: 'CE mark',
    U_g_declared: 1.1,
    Glazing_kind: 'coated with gas',
  },
  lists: {
    modules: [{ name: MODULE, number: 40 }],
    rooflights: [{ name: DOME, a_p: 4 }],
    parts: [
      { of: MODULE, name: t('Glazing', 'Vitrage'), u: 1.2, area: 3, psi: 0.1, length: 7 },
      { of: MODULE, name: t('Spandrel panel', 'Allège'), u: 0.5, area: 1.5, psi: 0.15, length: 5 },
      { of: MODULE, name: t('Mullions and transoms', 'Montants et traverses'), u: 3, area: 0.5 },
      { of: DOME, name: t('Sheet', 'Plaque'), u: 2.5, area: 4 },
      { of: DOME, name: t('Upstand', 'Costière'), psi: 1.3, length: 8 },
    ],
    light_pipes: [
      { name: t('Corridor', 'Couloir'), delta_theta: 20, u_diffuser: 3, a_diffuser: 0.1, b: 0.9 },
    ],
    glass_blocks: [
      {
        name: t('Stair wall', 'Paroi d’escalier'),
        block: 'plain',
        area: 1.1264,
        joint_length: 7.52,
        joint_width: 10,
        border_length: 3.96,
        border_width: 45,
      },
    ],
    frame: [
      { name: MULLION, u: 2.8, area: 0.3 },
      { name: t('Transom', 'Traverse'), u: 3.3, area: 0.2 },
    ],
    modelled_profiles: [{ name: MULLION, phi: 9.5, delta_theta: 20, b_f: 0.1, b_p: 0.19, e_p1: 0.028 }],
    cavities: [{ name: MULLION, d: 0.03, b: 0.04 }],
    default_doors: [{ name: t('Service door', 'Porte de service'), door: 'solid metal' }],
    default_upstands: [{ name: DOME, upstand: 'metal with 30 mm', height: 0.45, frame: 'fixed' }],
  },
};
