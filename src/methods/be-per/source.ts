import { citing, type Source } from '../../core/citation';
import { DRT_2019 } from '../be-transmission/source';

export const PER_2019: Source = {
  short: 'PER 2019',
  title:
    'Arrêté du Gouvernement wallon du 15 mai 2014, annexe A1 (Méthode de détermination du niveau de consommation d’énergie primaire des unités résidentielles), remplacée le 11 avril 2019',
  status: DRT_2019.status,
};

export const per = citing(PER_2019);

/** The non-residential method, from which this one takes cogeneration and the load of a preferred generator. */
export const pen = citing({
  short: 'PEN 2019',
  title:
    'Arrêté du Gouvernement wallon du 15 mai 2014, annexe A3 (Méthode de détermination du niveau de consommation d’énergie primaire des unités non résidentielles), remplacée le 11 avril 2019',
  status: DRT_2019.status,
});
