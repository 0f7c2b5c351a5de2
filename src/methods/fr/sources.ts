import { citing, type Source } from '../../core/citation';
import { t } from '../../core/text';

// Four texts of different regimes. No result of one is an input of another.

export const TH_U: Source = {
  short: 'Th-U 3',
  title: 'Règles Th-U, fascicule 3 : parois vitrées',
  status: t(
    'Undated edition of the RT 2012 period. Superseded by the Th-Bât rules of RE 2020 for the new buildings that RE 2020 covers.',
    'Édition non datée de l’époque de la RT 2012. Remplacée par les règles Th-Bât de la RE 2020 pour les bâtiments neufs soumis à celle-ci.',
  ),
};

export const TH_E: Source = {
  short: 'Th-E 2000',
  title:
    'Méthode de calcul Th-E, annexe 2 à l’arrêté portant approbation des méthodes de calcul Th-C et Th-E',
  status: t(
    'Method of RT 2000. Superseded by RT 2005, then RT 2012 and RE 2020; its T_ic is not theirs.',
    'Méthode de la RT 2000. Remplacée par la RT 2005, puis la RT 2012 et la RE 2020 ; sa T_ic n’est pas la leur.',
  ),
};

export const RT_2005: Source = {
  short: 'RT 2005',
  title:
    'Arrêté du 24 mai 2006 relatif aux caractéristiques thermiques des bâtiments nouveaux et des parties nouvelles de bâtiments',
  status: t(
    'Superseded by RT 2012, then RE 2020. Articles 8 to 30 only.',
    'Remplacé par la RT 2012, puis la RE 2020. Articles 8 à 30 seulement.',
  ),
};

export const LAHE_ROOF: Source = {
  short: 'Lahe-Roof 2014',
  title:
    'Arrêté du 13 octobre 2014 relatif à l’agrément de la demande de titre V relative à la prise en compte du système Lahe-Roof dans la réglementation thermique 2012',
  status: t(
    'Approval under RT 2012, which is superseded by RE 2020 for new houses since 2022.',
    'Agrément au titre de la RT 2012, remplacée par la RE 2020 pour les maisons neuves depuis 2022.',
  ),
};

export const thU = citing(TH_U);
export const thE = citing(TH_E);
export const rt2005 = citing(RT_2005);
export const lahe = citing(LAHE_ROOF);
