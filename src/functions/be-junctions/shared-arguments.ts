import { t } from '../../core/text';
import { choice, optional } from '../arguments';

export const edition = optional(
  choice(t('Edition of the Walloon annex B2', 'Édition de l’annexe B2 wallonne'), {
    '2019': { fr: '2019', nl: '2019' },
    '2016': { fr: '2016', nl: '2016' },
  }),
  '2019',
);
