import { t, type Text } from '../../core/text';
import type { Edition } from '../../methods/be-brussels/source';
import { choice, number, optional } from '../arguments';
import { AIR_FLOW, POSITIVE_FRACTION } from '../measures';

export const edition = optional(
  choice<Edition>(t('Edition of the specifications', 'Édition des spécifications'), {
    2019: { fr: '2019', nl: '2019' },
    2017: { fr: '2017', nl: '2017' },
  }),
  '2019',
);

export const airFlow = (help: Text) => number(help, { unit: AIR_FLOW.unit, above: 0, max: AIR_FLOW.max });

/** Up to what a heat pump reaches. */
export const GENERATION = { ...POSITIVE_FRACTION, max: 10 };
