import { t } from '../../../core/text';
import { FR_WINDOW_FLOW } from '../../../functions/fr/summer/use';
import { AREA, FRACTION, TRANSMITTANCE } from '../../../functions/measures';
import { thE } from '../../../methods/fr/sources';
import { type Book, f, given, iff, type SheetBuilder } from '../../kit';
import { caption, columnsOf, type Example, listTable } from '../entries';
import type { Zone } from './building';
import type { Planes } from './exposures';
import { summerU } from './walls';

export const WINDOWS_SHEET = {
  name: t('Windows', 'Baies'),
  intro: t(
    'The three parts of the solar factor come from the Th-S rules, with the solar protection in place. Without factors for the blind alone, an open window keeps those of the closed one.',
    'Les trois composantes du facteur solaire viennent des règles Th-S, protection solaire en place. Sans facteurs du store seul, une baie ouverte garde ceux de la baie fermée.',
  ),
};

/** The three parts of a solar factor, in the order of S_b1 to S_b3. */
export const SOLAR_PARTS = [
  t('direct sun', 'soleil direct'),
  t('heat given off', 'chaleur réémise'),
  t('inner air layer', 'lame d’air intérieure'),
];

export function windows(
  book: Book,
  sheet: SheetBuilder,
  zone: Zone,
  planes: Planes,
  example: Example | undefined,
) {
  const { args } = FR_WINDOW_FLOW;
  const { list, table, column } = listTable(book, sheet, example, {
    id: 'windows',
    title: t('Closed windows', 'Baies fermées'),
    item: t('Window', 'Baie'),
    rows: 6,
  });
  const opening = columnsOf(sheet.table(list, { title: t('Opening', 'Ouverture') }));
  const results = sheet.table(list, { title: t('In summer', 'En été') });
  const open = sheet.table(list, {
    title: t('Fully open, in other uses than dwellings', 'À pleine ouverture, hors habitation'),
  });
  // Repeated here, since only a condition on the same sheet can grey out the inputs that do not apply.
  const dwelling = sheet.form().calc({
    ...caption('Dwelling (1) or other use (0)', 'Logement (1) ou autre usage (0)'),
    decimals: 0,
    formula: f`IF(${zone.isDwelling},1,0)`,
  });
  const [isDwelling, isOther] = [f`${dwelling}=1`, f`${dwelling}=0`];

  const exposure = column('exposure', planes.choice);
  const area = column('area', { ...caption('Area', 'Surface', 'A'), accepts: AREA, total: true });
  const u = column('u', { ...caption('U-value', 'Coefficient U', 'U'), accepts: TRANSMITTANCE });
  const parts = SOLAR_PARTS.map(({ en, fr }, index) => {
    const symbol = `S_b${index + 1}`;
    const words = caption(`Solar factor, ${en}`, `Facteur solaire, ${fr}`, symbol);
    return {
      en,
      fr,
      symbol,
      closed: column(symbol, {
        ...words,
        accepts: FRACTION,
        width: 15,
        default: index === 2 ? 0 : undefined,
      }),
    };
  });

  const ratio = opening('open_ratio', {
    ...caption('Share that opens', 'Ratio d’ouverture libre', 'ROL'),
    clause: thE('5.1'),
    accepts: FRACTION,
  });
  const noise = opening('noise', {
    ...caption('Noise class', 'Classe de bruit'),
    clause: thE('7.2.2'),
    accepts: args.noise_classes,
    when: isDwelling,
  });
  const bedroom = opening('bedroom', {
    ...caption('In a bedroom', 'Local de sommeil'),
    clause: thE('5.1.1.2'),
    accepts: args.bedrooms,
    when: isDwelling,
  });
  const blind = opening('blind_ratio', {
    ...caption('Open share of the blind, 1 for slats', 'Ouverture du store, 1 si à lames', 'Rolst'),
    clause: thE('5.1.2.2'),
    accepts: FRACTION,
    default: 0.2,
    when: isOther,
  });

  const clause = thE('2.1.3');
  const orientation = results.calc({
    ...caption('Orientation', 'Orientation', 'α'),
    unit: '°',
    formula: planes.orientationOf(exposure),
  });
  const slope = results.calc({
    ...caption('Slope', 'Inclinaison', 'β'),
    unit: '°',
    formula: planes.slopeOf(exposure),
  });
  const summer = summerU(results, zone, u, slope);
  const loss = results.calc({
    ...caption('Heat loss', 'Déperditions', 'H'),
    unit: 'W/K',
    clause,
    formula: f`${area}*${summer}`,
    total: true,
  });
  const apertures = parts.map(
    ({ en, fr, symbol, closed }) =>
      results.calc({
        ...caption(`Aperture, ${en}`, `Surface solaire, ${fr}`, `A·${symbol}`),
        unit: 'm²',
        clause,
        formula: f`${area}*${closed}`,
      }).all,
  );

  const freeArea = open.calc({
    ...caption('Free opening area', 'Surface d’ouverture libre', 'A·Rolbeff'),
    unit: 'm²',
    clause: thE('5.1.2.2'),
    formula: f`${area}*${ratio}*${blind}`,
    when: isOther,
    total: true,
  });
  const rises = parts.map(({ en, fr, symbol, closed }) => {
    const common = { clause: thE('6.2'), when: isOther };
    const alone = opening(`${symbol}_blind`, {
      ...caption(`Blind alone, ${en}`, `Store seul, ${fr}`, symbol),
      ...common,
      accepts: FRACTION,
      optional: true,
    });
    const formula = iff(given(alone), f`${area}*${ratio}*(${alone}-${closed})`, f`0`);
    return open.calc({
      ...caption(`Added aperture, ${en}`, `Surface solaire en plus, ${fr}`),
      ...common,
      unit: 'm²',
      formula,
    }).all;
  });

  const lists = {
    areas: area.all,
    open_ratios: ratio.all,
    orientations: orientation.all,
    noise_classes: noise.all,
    bedrooms: bedroom.all,
  };
  return {
    count: table.count,
    exposure: exposure.all,
    area: area.total,
    loss,
    apertures,
    freeArea: freeArea.total,
    rises,
    lists,
  };
}

export type Glazed = ReturnType<typeof windows>;
