import { t, type Text } from '../../core/text';
import { K_LEVEL } from '../../functions/be-requirements/k-level';
import { drt, type Edition } from '../../methods/be-transmission/source';
import { template } from '../kit';
import { projectName } from '../specifications/shared';
import { HOUSE_ENVELOPE, HOUSE_PROJECT } from './house';
import { type LimitsData, limitsSheet } from './limits';
import { editionOf2008 } from './materials';
import { envelopeRequirements } from './requirements';
import { type EnvelopeData, envelopeSheets } from './sheets';
import { SHARES } from './sums';
import { type Shares, TOTALS } from './totals';
import { TOWN_HOUSE } from './town-house';

interface Data {
  project: LimitsData & { name?: Text; volume: number; edition?: Edition };
  envelope: EnvelopeData;
}

const PROJECT_SHEET = {
  name: t('Project', 'Projet'),
  title: t('Project data', 'Données du projet'),
  intro: t(
    'Volumes and areas are on exterior dimensions. Then fill in the constructions, elements, windows and junctions; the sheets after those are for special cases.',
    'Volumes et surfaces sont en dimensions extérieures. Remplissez ensuite les compositions, parois, fenêtres et nœuds ; les feuilles suivantes servent aux cas particuliers.',
  ),
};

const ofWhich = ({ en, fr }: Text) => t(`of which ${en.toLowerCase()}`, `dont ${fr.toLowerCase()}`);

export const envelope = template<Data>({
  id: 'envelope',
  title: t('Envelope of a building', 'Enveloppe d’un bâtiment'),
  description: t(
    'U-values, junctions, H_T and the K level, against the Belgian limits.',
    'Valeurs U, nœuds constructifs, H_T et niveau K, face aux limites belges.',
  ),
  country: 'be',
  job: 'envelope',
  examples: {
    house: { title: HOUSE_PROJECT.name, data: { project: HOUSE_PROJECT, envelope: HOUSE_ENVELOPE } },
    'town-house': { title: TOWN_HOUSE.project.name, data: TOWN_HOUSE },
  },

  build(book, summary, data) {
    const { results } = summary;
    const form = book.sheet(PROJECT_SHEET).form();
    form.section(t('Building', 'Bâtiment'));
    projectName(form, summary, data?.project.name);
    const volume = form.input({
      label: t('Protected volume', 'Volume protégé'),
      symbol: 'V',
      clause: drt('12.2.3'),
      name: 'Volume',
      accepts: K_LEVEL.args.volume,
      value: data?.project.volume,
    });
    const is2008 = editionOf2008(form, data?.project.edition);
    const sheets = envelopeSheets(book, form, { volume, is2008 }, data?.envelope);
    const limits = limitsSheet(book, form, 'envelope', data?.project);

    envelopeRequirements(book, results, { envelope: sheets, limits });
    results.verdict();
    results.section(t('Transmission', 'Transmission'));
    results.result({ ...TOTALS.lossArea, value: sheets.lossArea });
    results.result({ ...TOTALS.hT, value: sheets.hT });
    for (const [key, value] of Object.entries(sheets.shares ?? {})) {
      const share = SHARES[key as keyof Shares];
      results.result({ ...share, label: ofWhich(share.label), value });
    }
    sheets.placeDetailsLast();
  },
});
