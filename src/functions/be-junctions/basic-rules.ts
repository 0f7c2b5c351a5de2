import { InputError } from '../../core/errors';
import { at } from '../../core/tables';
import { t } from '../../core/text';
import { ruleOne, ruleThree, ruleTwo, verdictOn } from '../../methods/be-junctions/basic-rules';
import { nc } from '../../methods/be-junctions/source';
import { choice, flag, language, number, optional } from '../arguments';
import { declare } from '../declare';
import { CONDUCTIVITY, FRACTION, THICKNESS } from '../measures';
import { entryOf, listOf, rowsOf } from '../ranges';
import { edition } from './shared-arguments';

const CONTACT = { unit: 'm', min: 0, max: THICKNESS.max, slip: THICKNESS.slip };

export const BASIC_RULE_1 = declare({
  id: 'BASIC_RULE_1',
  help: t(
    'Whether two insulation layers touch over a sufficient thickness, with the reason',
    'Dit si deux couches isolantes se touchent sur une épaisseur suffisante, avec le motif',
  ),
  clause: nc('4.1.1', 'Eq. 9'),
  args: {
    contact: number(t('Thickness of contact', 'Épaisseur de contact'), CONTACT),
    d_1: number(t('Thickness of one insulation layer', 'Épaisseur d’une couche isolante'), THICKNESS),
    d_2: number(
      t(
        'Thickness of the other, of the fixed frame, or of the frame’s thermal break',
        'Épaisseur de l’autre, du cadre fixe, ou de la coupure thermique du châssis',
      ),
      THICKNESS,
    ),
    thermal_break: optional(
      flag(t('d_2 is a frame’s thermal break', 'd_2 est la coupure thermique d’un châssis')),
      false,
    ),
    language,
  },
  unit: '',
  example: { args: [0.04, 0.12, 0.2], value: 'not met: contact 0.04 < 0.06 m' },
  compute: ({ contact, d_1, d_2, thermal_break, language }, step) =>
    verdictOn(ruleOne(contact, [d_1, d_2], thermal_break, step), language, step),
});

export const BASIC_RULE_2 = declare({
  id: 'BASIC_RULE_2',
  help: t(
    'Whether the insulating parts between two insulation layers suffice, with the reason',
    'Dit si les éléments isolants intercalés entre deux couches isolantes suffisent, avec le motif',
  ),
  clause: nc('4.1.2'),
  args: {
    thicknesses: listOf(
      number(
        t(
          'In order: one insulation layer, each insulating part, then the other layer, the fixed frame or its thermal break',
          'Dans l’ordre : une couche isolante, chaque élément isolant, puis l’autre couche, le cadre fixe ou sa coupure thermique',
        ),
        THICKNESS,
      ),
    ),
    conductivities: listOf(
      number(t('Their λ; none for a frame', 'Leur λ ; aucun pour un châssis'), CONDUCTIVITY),
    ),
    contacts: listOf(
      number(
        t(
          'Contact of each with the next; none for the last',
          'Contact de chacun avec le suivant ; aucun pour le dernier',
        ),
        CONTACT,
      ),
    ),
    frame: optional(
      choice(t('Whether the last piece is a window or door frame', 'Si la dernière pièce est un châssis'), {
        none: { fr: 'aucun', nl: 'geen' },
        plain: { fr: 'sans coupure', nl: 'zonder onderbreking' },
        'thermal break': { fr: 'à coupure thermique', nl: 'met onderbreking' },
      }),
      'none',
    ),
    fixings: optional(
      number(t('Section of the fixings with λ over 0.2', 'Section des fixations de λ supérieur à 0,2'), {
        unit: 'cm²/m',
        min: 0,
        max: 1000,
      }),
      0,
    ),
    interruptions: optional(
      number(
        t(
          'Share by volume of other material with λ under 0.2',
          'Part en volume d’un autre matériau de λ inférieur à 0,2',
        ),
        FRACTION,
      ),
      0,
    ),
    edition,
    language,
  },
  unit: '',
  example: {
    args: [
      [0.12, 0.14, 0.1],
      [0.024, 0.12, 0.025],
      [0.12, 0.1, 0],
    ],
    value: 'not met: R 1.1667 < 2 m²·K/W',
  },
  compute: ({ thicknesses, conductivities, contacts, language, ...rest }, step) => {
    const padded = contacts.length === thicknesses.length - 1 ? [...contacts, undefined] : contacts;
    const rows = rowsOf({ thicknesses, conductivities, contacts: padded });
    if (rows.length < 3) {
      throw new InputError('thicknesses needs three entries or more: two layers and a part between them.');
    }
    const piece = (row: (typeof rows)[number]) => ({
      thickness: entryOf(row, 'thicknesses'),
      conductivity: entryOf(row, 'conductivities'),
    });
    const end = at(rows, rows.length - 1);
    const junction = {
      ...rest,
      first: piece(at(rows, 0)),
      parts: rows.slice(1, -1).map(piece),
      last: rest.frame === 'none' ? piece(end) : { thickness: entryOf(end, 'thicknesses') },
      contacts: rows.slice(0, -1).map((row) => row.contacts ?? 0),
    };
    return verdictOn(ruleTwo(junction, step), language, step);
  },
});

export const BASIC_RULE_3 = declare({
  id: 'BASIC_RULE_3',
  help: t(
    'Whether the path of least resistance is long enough, with the reason',
    'Dit si le chemin de moindre résistance est assez long, avec le motif',
  ),
  clause: nc('4.1.3', 'Eq. 15'),
  args: {
    path: number(
      t(
        'Shortest way from inside to outside that crosses no insulation',
        'Plus court trajet de l’intérieur à l’extérieur qui ne coupe aucun isolant',
      ),
      { ...THICKNESS, max: 20 },
    ),
    language,
  },
  unit: '',
  example: { args: [1.2], value: 'met: path 1.2 ≥ 1 m' },
  compute: ({ path, language }, step) => verdictOn(ruleThree(path), language, step),
});
