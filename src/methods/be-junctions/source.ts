import { citing, type Source } from '../../core/citation';
import { t } from '../../core/text';
import { DRT_2019 } from '../be-transmission/source';

export const NC_2019: Source = {
  short: 'NC 2019',
  title:
    'Arrêté du Gouvernement wallon du 15 mai 2014, annexe B2 (Traitement des nœuds constructifs), remplacée le 11 avril 2019',
  status: DRT_2019.status,
};

export const NC_2016: Source = {
  short: 'NC 2016',
  title:
    'Erlass der wallonischen Regierung vom 15. Mai 2014, Anlage B2 (Behandlung von Bauknoten), geändert am 15. Dezember 2016',
  status: t(
    'Wallonia, superseded on 1 July 2019. An informal consolidation.',
    'Wallonie, remplacé le 1er juillet 2019. Coordination officieuse.',
  ),
};

export const NUMERICAL_JUNCTIONS_2019: Source = {
  short: 'BRU 2019 ann. 1',
  title:
    'Arrêté ministériel bruxellois du 18 janvier 2019, annexe 1 (Spécifications du calcul exact de l’influence des nœuds constructifs linéaires et ponctuels sur le flux thermique total)',
  status: t(
    'Brussels, from 1 January 2019. Later amendments are not covered.',
    'Bruxelles, à partir du 1er janvier 2019. Les modifications ultérieures ne sont pas couvertes.',
  ),
};

export const nc2016 = citing(NC_2016);
export const nc = citing(NC_2019);
export const numerical = citing(NUMERICAL_JUNCTIONS_2019);
