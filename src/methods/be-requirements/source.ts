import { citing, type Source } from '../../core/citation';
import { t } from '../../core/text';
import { DRT_2019 } from '../be-transmission/source';

export const WALLONIA_2008: Source = {
  short: 'AGW 2008',
  title:
    'Arrêté du Gouvernement wallon du 17 avril 2008 déterminant la méthode de calcul et les exigences, les agréments et les sanctions applicables en matière de performance énergétique et de climat intérieur des bâtiments',
  status: t(
    'Wallonia, superseded. Cited for rules whose present wording is not among our texts.',
    'Wallonie, remplacé depuis. Cité pour les règles dont le libellé actuel ne figure pas parmi nos textes.',
  ),
};

export const VHN_2019: Source = {
  short: 'VHN 2019',
  title:
    'Arrêté du Gouvernement wallon du 15 mai 2014, annexe C3 (Dispositifs de ventilation des immeubles non résidentiels), remplacée le 11 avril 2019',
  status: DRT_2019.status,
};

export const agw2008 = citing(WALLONIA_2008);
export const vhn = citing(VHN_2019);
