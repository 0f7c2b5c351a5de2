import { withClause } from '../../core/citation';
import { t, type Text } from '../../core/text';
import { U_WINDOW_SIMPLE } from '../../functions/be-transmission/windows';
import { AREA, LENGTH, TRANSMITTANCE } from '../../functions/measures';
import type { Frame } from '../../methods/be-transmission/frames';
import { drt } from '../../methods/be-transmission/source';
import { type Book, call, cases, f, type Form, type Formula, iff, is, type SheetBuilder } from '../kit';
import { countNamed, sumNamed } from '../kit/by-name';
import { asking, components, type OUTER_LEAVES, outerLeaf, type PANES, rooflight } from './window-components';
import { type WindowPartData, windowParts } from './window-parts';
import type { Windows } from './windows';

const METHODS = {
  simplified: { fr: 'simplifiée', nl: 'vereenvoudigd' },
  detailed: { fr: 'détaillée', nl: 'gedetailleerd' },
  'door or façade': { fr: 'porte ou façade', nl: 'deur of gevel' },
  rooflight: { fr: 'lanterneau', nl: 'lichtkoepel' },
};

export type Figure =
  | 'size'
  | 'uG'
  | 'uF'
  | 'psi'
  | 'glassArea'
  | 'frameArea'
  | 'edge'
  | 'outerU'
  | 'gap'
  | 'declaredU'
  | 'developedArea'
  | 'projectedArea';

export interface WindowTypeData extends Partial<Record<Figure, number>> {
  name: Text;
  method: keyof typeof METHODS;
  frame?: Frame;
  panes?: keyof typeof PANES;
  coated?: boolean;
  spacer?: 'normal' | 'improved';
  inRoof?: boolean;
  outerLeaf?: keyof typeof OUTER_LEAVES;
}

export const WINDOW_DETAILS_SHEET = {
  name: t('Window details', 'Détails des fenêtres'),
  intro: t(
    'Shutters and special kinds of window, then window types whose U is worked out from their parts. The simplified method needs no sizes, but must serve for all the windows or for none. A curtain wall is one module, with its mullions as the frame.',
    'Volets et fenêtres particulières, puis types de fenêtre dont U est calculé d’après leurs composants. La méthode simplifiée se passe de dimensions, mais vaut pour toutes les fenêtres ou aucune. Une façade légère se décrit par un module, ses meneaux formant l’encadrement.',
  ),
};

const UNIT = TRANSMITTANCE.unit;

export function windowTypes(
  book: Book,
  sheet: SheetBuilder,
  glazed: Pick<Windows, 'type' | 'area'>,
  figures: Form,
  data?: { windowTypes?: WindowTypeData[]; windowParts?: WindowPartData[] },
) {
  const list = book.list({ id: 'window_types', items: data?.windowTypes, rows: 2 });
  const table = sheet.table(list, {
    title: t('Window types', 'Types de fenêtre'),
    name: { label: t('Window type', 'Type de fenêtre'), value: (item) => item.name },
  });
  const method = table.input({
    label: t('Method', 'Méthode'),
    accepts: { choices: METHODS },
    value: (item) => item.method,
  });
  table.refuse(
    f`AND(${is(method, 'detailed')},${countNamed(method, f`${t('simplified', METHODS.simplified.fr)}`)}>0)`,
    withClause(
      t('another type is simplified, so all must be', 'un autre type est simplifié : tous doivent l’être'),
      drt('8.5', 'note 1'),
    ),
  );
  const framed = f`NOT(${is(method, 'rooflight')})`;
  const values = sheet.table(list, {
    title: t(
      'Glazing, frame and glass edge of each type',
      'Vitrage, encadrement et bord du vitrage de chaque type',
    ),
  });
  const { inRoof, glass, u_f, psi_g } = components(table, values, framed);

  const sizes = sheet.table(list, {
    title: t('Sizes, outer leaves and rooflights', 'Dimensions, éléments extérieurs et lanterneaux'),
  });
  const ask = asking(sizes, is(method, 'detailed', 'door or façade'));
  const glassArea = ask('glassArea', t('Area of glass', 'Surface du vitrage'), 'A_g', AREA);
  const frameArea = ask('frameArea', t('Area of frame', 'Surface de l’encadrement'), 'A_f', AREA);
  const edge = ask('edge', t('Length of glass edge', 'Périmètre du vitrage'), 'l_g', LENGTH);
  const withOuter = outerLeaf(sizes, figures, inRoof);
  const ofRooflight = rooflight(sizes, is(method, 'rooflight'));
  const parts = windowParts(book, sheet, table.names, data?.windowParts)(table.name);

  const results = sheet.table(list, { title: t('U of each type', 'U de chaque type') });
  const shown = (label: Text, symbol: string, unit: string, formula: Formula, when = framed) =>
    results.calc({ label, symbol, unit, formula, when });
  const u_g = results.calc({
    label: t('Glazing', 'Vitrage'),
    symbol: 'U_g',
    unit: UNIT,
    clause: drt('8.4.2', 'Eq. 21'),
    when: framed,
    formula: withOuter('coupled sash', glass),
  });
  const window_area = shown(
    t('Area of all its windows', 'Surface de toutes ses fenêtres'),
    'ΣA_wd',
    'm²',
    sumNamed(table.name, glazed.type, glazed.area),
  );
  const areas = shown(
    t('Area of grilles and panels', 'Surface des grilles et panneaux'),
    'ΣA',
    'm²',
    parts.area,
  );
  const u_values = shown(
    t('Mean U of grilles and panels', 'U moyen des grilles et panneaux'),
    'U',
    UNIT,
    iff(f`${areas}>0`, f`${parts.plain}/${areas}`, f`0`),
  );
  const plain = { u_g, u_f, psi_g };
  const detailed = f`(${glassArea}*${u_g}+${frameArea}*${u_f}+${edge}*${psi_g}+${parts.plain}+${parts.linear})/(${glassArea}+${frameArea}+${areas})`;
  const single = results.calc({
    label: t('U without a second window', 'U sans seconde fenêtre'),
    symbol: 'U_w',
    clause: drt('8.3, 8.5, 10.4.2, 11.2'),
    formula: cases(method, {
      rooflight: ofRooflight,
      simplified: iff(
        f`${window_area}*${areas}>0`,
        call(U_WINDOW_SIMPLE, { ...plain, window_area, areas, u_values }),
        call(U_WINDOW_SIMPLE, plain),
      ),
      detailed,
      'door or façade': detailed,
    }),
  });
  const u = results.calc({
    label: t('U used', 'U retenu'),
    symbol: 'U_w',
    unit: UNIT,
    clause: drt('8.4.1', 'Eq. 20'),
    formula: withOuter('double window', single),
    result: true,
  });
  return { names: table.names, u, glass: u_g };
}

export type WindowTypes = ReturnType<typeof windowTypes>;
