import { type Language, t } from '../../core/text';
import type { Listed } from './catalogue';

const COUNTRIES = {
  be: t('Belgium', 'Belgique'),
  lu: t('Luxembourg', 'Luxembourg'),
  fr: t('France', 'France'),
};

/** A template's job is the first whose pattern its id matches. */
const JOBS = [
  { title: t('whole building', 'bâtiment entier'), ids: /heating$|dwelling|non-residential/ },
  { title: t('envelope', 'enveloppe'), ids: /envelope|u-value|junction|glazing/ },
  { title: t('summer comfort', 'confort d’été'), ids: /summer/ },
  { title: t('systems and products', 'systèmes et produits'), ids: /./ },
];

export function grouped(
  templates: readonly Listed[],
  language: Language,
): { title: string; templates: Listed[] }[] {
  const jobOf = ({ id }: Listed) => JOBS.find(({ ids }) => ids.test(id));
  const groups = Object.entries(COUNTRIES).flatMap(([code, country]) =>
    JOBS.map((job) => ({
      title: `${country[language]}${language === 'fr' ? ' :' : ':'} ${job.title[language]}`,
      templates: templates.filter((template) => template.country === code && jobOf(template) === job),
    })),
  );
  return groups.filter((group) => group.templates.length > 0);
}
