import { type Language, t, type Text } from '../../core/text';
import type { Listed } from './catalogue';

const COUNTRIES = {
  be: t('Belgium', 'Belgique'),
  lu: t('Luxembourg', 'Luxembourg'),
  fr: t('France', 'France'),
};

const JOBS: Record<Listed['job'], Text> = {
  building: t('whole building', 'bâtiment entier'),
  envelope: t('envelope', 'enveloppe'),
  comfort: t('summer comfort', 'confort d’été'),
  systems: t('systems and products', 'systèmes et produits'),
};

export function grouped(
  templates: readonly Listed[],
  language: Language,
): { title: string; templates: Listed[] }[] {
  const groups = Object.entries(COUNTRIES).flatMap(([code, country]) =>
    Object.entries(JOBS).map(([job, title]) => ({
      title: `${country[language]}${language === 'fr' ? ' :' : ':'} ${title[language]}`,
      templates: templates.filter((template) => template.country === code && template.job === job),
    })),
  );
  return groups.filter((group) => group.templates.length > 0);
}
