import { t, type Text } from '../../../core/text';
import { CERT_R_INSUL } from '../../../functions/be-certification/opaque';
import { CERT_A_C } from '../../../functions/be-certification/sun';
import { cert } from '../../../methods/be-certification/source';
import type { Calculation } from '../../../methods/be-certification/sun';
import { f, template } from '../../kit';
import { asked, projectName, reported } from '../shared';
import { type FuelData, fuels } from './fuels';
import { HOUSE } from './house';
import { type OpaqueData, opaqueElements } from './opaque';
import { sun } from './sun';
import { type WindowData, windowSheets } from './windows';

export interface ExistingData {
  name: Text;
  calculation?: Calculation;
  elements: OpaqueData[];
  windows: WindowData[];
  fuels?: FuelData[];
}

export const existingEnvelope = template<ExistingData>({
  id: 'existing-envelope',
  title: t('Envelope of an existing dwelling', 'Enveloppe d’un logement existant'),
  description: t(
    'U-values and solar gains from what is known of the building, by the Walloon certification annexes. It is not a certificate.',
    'Valeurs U et gains solaires d’après ce que l’on sait du bâtiment, selon les annexes wallonnes de certification. Ce n’est pas un certificat.',
  ),
  country: 'be',
  job: 'envelope',
  examples: { house: { title: HOUSE.name, data: HOUSE } },

  build(book, summary, data) {
    const form = book.sheet({ name: t('Building', 'Bâtiment') }).form();
    projectName(form, summary, data?.name);
    const building = form.input({
      ...asked(CERT_R_INSUL.args.building),
      clause: cert('U.3.1.2'),
      name: 'Building_history',
      default: 'other',
    });
    const calculation = form.input({
      label: t('Solar gains are wanted for', 'Objet du calcul des gains solaires'),
      clause: cert('G.1'),
      name: 'Solar_calculation',
      accepts: CERT_A_C.args.calculation,
      default: 'heating',
      value: data?.calculation,
    });
    const opaque = opaqueElements(book, building, data?.elements);
    const list = book.list({ id: 'windows', items: data?.windows, rows: 8 });
    const windows = windowSheets(book, list);
    const { gains, hasShutter } = sun(book, form, list, windows, calculation);
    const windowTransfer = windows.inPlace(hasShutter);
    fuels(book, data?.fuels);

    form.section(t('Totals', 'Totaux'));
    const report = reported(form, summary);
    const area = report({
      label: t('Area of all elements', 'Surface de toutes les parois'),
      symbol: 'ΣA',
      unit: 'm²',
      name: 'Cert_area',
      formula: f`${opaque.area}+${windows.area.total}`,
    });
    const transfer = report({
      label: t('Sum of the products U·A', 'Somme des produits U·A'),
      symbol: 'ΣU·A',
      unit: 'W/K',
      name: 'Cert_UA',
      formula: f`${opaque.transfer}+${windowTransfer}`,
    });
    report({
      label: t('Mean U', 'U moyen'),
      symbol: 'U_m',
      unit: 'W/(m²·K)',
      name: 'Cert_U_mean',
      formula: f`${transfer}/${area}`,
    });
    report({
      label: t('Solar gains in a year', 'Gains solaires annuels'),
      symbol: 'Q_s',
      unit: 'MJ',
      clause: cert('G.3', 'Eq. 181'),
      name: 'Cert_Q_solar',
      formula: gains,
    });
    summary.results.note(
      t(
        'ΣU·A is not H_T: it has no reduction for unheated spaces and no thermal bridges, which belong to the body of the method.',
        'ΣU·A n’est pas H_T : cette somme ignore la réduction pour espaces non chauffés et les nœuds constructifs, qui relèvent du corps de la méthode.',
      ),
    );
  },
});
