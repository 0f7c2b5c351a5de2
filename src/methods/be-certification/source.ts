import { citing, type Source } from '../../core/citation';
import { t } from '../../core/text';

export const CERTIFICATION_2019: Source = {
  short: 'CERT 2019',
  title: 'Waalse procedure voor de certificering van bestaande woningen, bijlagen A, G, U, X en Y',
  status: t(
    'Wallonia, existing dwellings; read in Dutch, without its title page. The body of the method is not covered: nothing here is a certificate.',
    'Wallonie, logements existants ; lu en néerlandais, sans sa page de titre. Le corps de la méthode n’est pas couvert : rien ici n’est un certificat.',
  ),
};

export const cert = citing(CERTIFICATION_2019);
