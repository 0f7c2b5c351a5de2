import { at } from '../../../core/tables';
import { t } from '../../../core/text';
import { FR_SKY_FLUX } from '../../../functions/fr/summer/climate';
import { thE } from '../../../methods/fr/sources';
import { OUTER_SURFACE } from '../../../methods/fr/summer/walls';
import { call, f, join, type SheetBuilder, type Term } from '../../kit';
import type { Caption } from '../../kit/quantity';
import { span } from '../../kit/span';
import { caption } from '../entries';
import type { Mass, Zone } from './building';
import type { Planes } from './exposures';
import type { Opaque } from './walls';
import { type Glazed, SOLAR_PARTS } from './windows';

export const NETWORK_SHEET = {
  name: t('Network', 'Réseau'),
  title: t('The zone as a thermal network', 'La zone comme réseau thermique'),
  intro: t(
    'The walls and windows, added up for each exposure.',
    'Les parois et les baies, cumulées par exposition.',
  ),
};

interface Envelope {
  zone: Zone;
  mass: Mass;
  planes: Planes;
  opaque: Opaque;
  glazed: Glazed;
}

export function network(sheet: SheetBuilder, { zone, mass, planes, opaque, glazed }: Envelope) {
  const form = sheet.form();
  const clause = thE('2.1.3');
  const conductances = sheet.table(planes.list, { title: t('Losses', 'Déperditions') });
  const apertures = sheet.table(planes.list, {
    title: t('Solar apertures', 'Surfaces solaires équivalentes'),
  });
  const { name } = conductances;
  const ofWindows = (cells: Term) => f`SUMPRODUCT(--(${glazed.exposure}=${name}),${cells})`;
  const ofOpaque = (quantity: 'loss' | 'aperture', heavy: boolean) =>
    join(
      opaque.map(
        (part) =>
          f`SUMPRODUCT(--(${part.exposure}=${name}),--(${part.heavy}=${heavy ? f`1` : f`0`}),${part[quantity]})`,
      ),
      '+',
    );

  const loss = (words: Caption, formula: Term) => ({
    words,
    cells: conductances.calc({ ...words, unit: 'W/K', clause, formula, total: true }),
  });
  const light = loss(
    caption('Light walls and bridges', 'Parois et ponts légers', 'H_Tl'),
    ofOpaque('loss', false),
  );
  const windows = loss(caption('Windows', 'Baies', 'H_Tw'), ofWindows(glazed.loss.all));
  const heavy = loss(
    caption('Heavy walls and bridges', 'Parois et ponts lourds', 'H_Th'),
    ofOpaque('loss', true),
  );

  const repeat = (words: Caption, unit: string, formula: Term) =>
    form.calc({ ...words, unit, clause, formula, decimals: 1 });
  const cells = span(
    repeat(
      caption('All surfaces that face the zone', 'Surface totale des parois intérieures', 'A_t'),
      'm²',
      mass.totalArea,
    ),
    repeat(
      caption('Equivalent area of the mass', 'Surface d’échange équivalente', 'A_m'),
      'm²',
      mass.massArea,
    ),
    repeat(caption('Daily heat capacity', 'Capacité thermique journalière', 'C_m'), 'kJ/K', mass.daily),
    repeat(caption('Area of the windows', 'Surface des baies', 'A_w'), 'm²', glazed.area),
    ...[light, windows, heavy].map((each) =>
      repeat(
        {
          ...each.words,
          label: t(`${each.words.label.en}: heat loss`, `${each.words.label.fr} : déperditions`),
        },
        'W/K',
        each.cells.total,
      ),
    ),
  );
  const outer = form.constant({
    ...caption('Outer surface coefficient', 'Coefficient d’échange extérieur', 'h_e'),
    unit: 'W/(m²·K)',
    clause: thE('2.1.1'),
    value: OUTER_SURFACE,
  });

  const sky = conductances.calc({
    ...caption('Flux to the sky', 'Rayonnement froid', 'q_er'),
    formula: call(FR_SKY_FLUX, { slope: planes.plane.slope }),
  });
  const toSky = (words: Caption, through: Term) =>
    conductances.calc({ ...words, unit: 'W', clause, formula: f`${sky}*${through}/${outer}`, total: true })
      .total;
  const aperture = (words: Caption, formula: Term) =>
    apertures.calc({ ...words, unit: 'm²', clause, decimals: 3, formula }).all;
  return {
    cells,
    transmission: join(
      [light, windows, heavy].map((each) => each.cells.total),
      '+',
    ),
    lightSky: toSky(
      caption('To the sky, light parts and windows', 'Vers le ciel, composants légers et baies'),
      f`(${light.cells}+${windows.cells})`,
    ),
    heavySky: toSky(caption('To the sky, heavy parts', 'Vers le ciel, composants lourds'), heavy.cells),
    light: aperture(
      caption('Light parts and windows', 'Composants légers et baies'),
      f`${ofOpaque('aperture', false)}+${ofWindows(at(glazed.apertures, 1))}`,
    ),
    heavy: aperture(caption('Heavy parts', 'Composants lourds'), ofOpaque('aperture', true)),
    direct: aperture(caption('Direct sun', 'Soleil direct'), ofWindows(at(glazed.apertures, 0))),
    airLayer: aperture(
      caption('Inner air layers', 'Lames d’air intérieures'),
      ofWindows(at(glazed.apertures, 2)),
    ),
    rises: SOLAR_PARTS.map(
      ({ en, fr }, index) =>
        apertures.calc({
          ...caption(`Added when open, ${en}`, `En plus à l’ouverture, ${fr}`),
          unit: 'm²',
          clause: thE('6.2'),
          decimals: 3,
          when: zone.isOther,
          formula: ofWindows(at(glazed.rises, index)),
        }).all,
    ),
  };
}

export type Room = ReturnType<typeof network>;
