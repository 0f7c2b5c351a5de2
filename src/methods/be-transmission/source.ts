import { citing, type Source } from '../../core/citation';
import { t } from '../../core/text';

export const DRT_2019: Source = {
  short: 'DRT 2019',
  title:
    'Arrêté du Gouvernement wallon du 15 mai 2014, annexe B1 (Document de référence pour les pertes par transmission), remplacée le 11 avril 2019',
  status: t(
    'Wallonia, permits from 1 July 2019. Later amendments are not covered.',
    'Wallonie, permis à partir du 1er juillet 2019. Les modifications ultérieures ne sont pas couvertes.',
  ),
};

export const drt = citing(DRT_2019);

/** Brussels 2019 gives the same results as Wallonia 2019. */
export type Edition = '2019' | '2008';
