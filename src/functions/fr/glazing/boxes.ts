import { t } from '../../../core/text';
import { meanTransmittance } from '../../../methods/fr/glazing/assemblies';
import { BOX_BEHIND_LINTEL } from '../../../methods/fr/glazing/readings';
import { shutterBox } from '../../../methods/fr/glazing/shutters';
import { thU } from '../../../methods/fr/sources';
import { choice, number, optional } from '../../arguments';
import { declare } from '../../declare';
import { AREA, TRANSMITTANCE } from '../../measures';
import { difference, metres, modelFlow, U } from './shared-arguments';

export const FR_UC = declare({
  id: 'FR_UC',
  help: t(
    'Thermal transmittance of a roller shutter box, or of the wall that holds it, to two significant figures',
    'Coefficient de transmission thermique d’un coffre de volet roulant, ou de la paroi qui l’intègre, à deux chiffres significatifs',
  ),
  clause: thU('2.3.5', 'Eq. 35-37'),
  args: {
    phi: modelFlow,
    delta_theta: difference,
    height: number(t('Projected height of the box', 'Hauteur projetée du coffre'), metres(2)),
    length: number(t('Projected length of the box', 'Longueur projetée du coffre'), metres(20)),
    end_area: number(
      t('Area of one end that faces the room', 'Aire d’un embout en contact avec l’intérieur'),
      { unit: 'm²', min: 0, max: 2 },
    ),
    r_end: number(t('Σd/λ of the layers of an end', 'Σd/λ des couches d’un embout'), {
      unit: 'm²·K/W',
      min: 0,
      max: 10,
    }),
  },
  unit: U,
  example: { args: [6, 20, 0.2, 1.5, 0.04, 0.24], value: 2 },
  compute: ({ phi, delta_theta, end_area, r_end, ...box }, step) =>
    shutterBox({ ...box, flow: phi, difference: delta_theta, endArea: end_area, endResistance: r_end }, step),
});

export const FR_UBB = declare({
  id: 'FR_UBB',
  help: t(
    'Thermal transmittance of a window with its roller shutter box',
    'Coefficient de transmission thermique d’un bloc-baie',
  ),
  clause: thU('2.2.5'),
  args: {
    u_window: number(t('U_w, U_ws or U_jn of the window', 'U_w, U_ws ou U_jn de la fenêtre'), TRANSMITTANCE),
    a_w: number(t('Area of the window', 'Aire de la fenêtre'), AREA),
    u_c: number(t('U_c of the box', 'U_c du coffre'), TRANSMITTANCE),
    a_c: number(t('Projected area of the box', 'Aire projetée du coffre'), AREA),
    box: optional(
      choice(
        t(
          'Behind the lintel, the box counts as an opaque wall instead',
          'Derrière le linteau, le coffre compte comme une paroi opaque',
        ),
        {
          'in the opening': { fr: 'dans le tableau', nl: 'in de dagopening' },
          'behind the lintel': { fr: 'derrière le linteau', nl: 'achter de latei' },
        },
      ),
      'in the opening',
    ),
  },
  unit: U,
  example: { args: [1.4, 1.8, 2, 0.2], value: 1.46 },
  compute: ({ u_window, a_w, u_c, a_c, box }, step) => {
    if (box === 'in the opening') {
      return meanTransmittance(
        {
          surfaces: [
            [u_window, a_w],
            [u_c, a_c],
          ],
          edges: [],
        },
        'U_bb',
        thU('2.2.5'),
        step,
      );
    }
    step.reading(BOX_BEHIND_LINTEL);
    return step('U_bb', U, thU('2.2.5.1.2'), u_window, box);
  },
});
