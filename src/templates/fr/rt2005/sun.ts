import { t } from '../../../core/text';
import { FR_REF_SOLAR_FACTOR, FR_REF_WINDOW_SHARE } from '../../../functions/fr/rt2005/envelope';
import { rt2005 } from '../../../methods/fr/sources';
import { type Book, call, type SheetBuilder } from '../../kit';
import { calculatorsOf, caption, type Example } from '../entries';
import type { Project } from './building';

export const SUN_SHEET = {
  name: t('Sun', 'Soleil'),
  title: t('Reference solar factors', 'Facteurs solaires de référence'),
  intro: t(
    'For the reference summer temperature, windows keep their real area and orientation and take these factors. Noise classes are defined in annex II of the order.',
    'Pour la température de référence, les baies gardent leur surface et leur orientation réelles et prennent ces facteurs. Les classes de bruit sont définies à l’annexe II de l’arrêté.',
  ),
};

const FACINGS = [
  ['south', caption('Share of the windows facing south', 'Part des baies au sud')],
  ['west', caption('Share of the windows facing west', 'Part des baies à l’ouest')],
  ['north', caption('Share of the windows facing north', 'Part des baies au nord')],
  ['east', caption('Share of the windows facing east', 'Part des baies à l’est')],
] as const;

export function sun(book: Book, sheet: SheetBuilder, { site }: Project, example: Example | undefined): void {
  const calculator = calculatorsOf(book, sheet, example);
  calculator({
    id: 'windows',
    title: t('Windows, for T_ic,réf', 'Baies, pour T_ic,réf'),
    item: t('Window', 'Baie'),
    rows: 6,
    declaration: FR_REF_SOLAR_FACTOR,
    shared: { zone: site.zone, altitude: site.altitude },
    columns: {
      facing: caption('Facing', 'Orientation'),
      noise: caption('Noise class', 'Classe de bruit'),
      passing: caption('Room only passed through', 'Occupation passagère'),
    },
    result: { ...caption('Reference solar factor', 'Facteur solaire de référence', 'S_réf'), decimals: 2 },
  });
  const form = sheet.form();
  const fixed = (en: string, fr: string, article: number, value: number, unit?: string) =>
    form.constant({ ...caption(en, fr), unit, clause: rt2005(`art. ${article}`), value });
  fixed(
    'Solar factor of opaque walls and edges, for T_ic,réf',
    'Facteur solaire des parois opaques et liaisons, pour T_ic,réf',
    19,
    0.02,
  );
  form.section(t('For the reference consumption', 'Pour la consommation de référence'));
  for (const [facing, words] of FACINGS)
    form.calc({ ...words, format: '0%', formula: call(FR_REF_WINDOW_SHARE, { use: site.use, facing }) });
  fixed('Solar factor of windows, protection open', 'Facteur solaire des baies, protection ouverte', 17, 0.4);
  fixed(
    'Solar factor of windows, protection closed',
    'Facteur solaire des baies, protection fermée',
    17,
    0.15,
  );
  fixed(
    'Solar factor of opaque walls and their edges',
    'Facteur solaire des parois opaques et liaisons',
    19,
    0.01,
  );
  fixed(
    'Height of the far masks; there are no near ones',
    'Hauteur des masques lointains ; pas de masque proche',
    14,
    20,
    '°',
  );
  form.note(
    t(
      'The reference inertia is medium over a day and very light over several days (art. 11).',
      'L’inertie de référence est moyenne sur la journée et très légère en séquentiel (art. 11).',
    ),
  );
}
