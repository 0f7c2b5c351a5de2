import { t, type Text } from '../../core/text';
import {
  DEVIATION_ENERGY,
  DEVIATION_K,
  DEVIATION_OVERHEATING,
  DEVIATION_R,
  DEVIATION_U,
} from '../../functions/be-requirements/deviations';
import { TRANSMITTANCE } from '../../functions/measures';
import { type Book, call, cases, type Form, given, type SheetBuilder, type Term } from '../kit';
import type { Acceptable } from '../kit/accepts';

export const FINES_SHEET = {
  name: t('Other deviations', 'Autres écarts'),
  title: t('Other deviations on which fines are based', 'Autres écarts sur lesquels se fondent les amendes'),
  intro: t(
    'Fill in only what was found to miss its limit. The definitions are those of the order of 2008; the rates in euros, thresholds and caps are not among our texts.',
    'Ne remplissez que ce qui a été constaté hors limite. Les définitions sont celles de l’arrêté de 2008 ; les montants en euros, seuils et plafonds ne figurent pas parmi nos textes.',
  ),
};

const [FOUND, LIMIT, DEVIATION] = [t('Found', 'Constaté'), t('Required', 'Exigé'), t('Deviation', 'Écart')];
const AREA = t('Area', 'Surface');

function elements(book: Book, sheet: SheetBuilder): void {
  const table = sheet.table(book.list({ id: 'failing_elements', rows: 3 }), {
    title: t('Elements', 'Parois'),
    name: { label: t('Element', 'Paroi') },
  });
  const kind = table.input({
    label: t('Limit on', 'Limite sur'),
    accepts: { choices: { U: { fr: 'U', nl: 'U' }, R: { fr: 'R', nl: 'R' } } },
  });
  const accepts = { ...TRANSMITTANCE, unit: '' };
  const figures = {
    found: table.input({ label: t('U or R found', 'U ou R constaté'), accepts }),
    limit: table.input({ label: t('U or R required', 'U ou R exigé'), accepts }),
    area: table.input({ label: AREA, accepts: DEVIATION_U.args.area }),
  };
  table.calc({
    label: DEVIATION,
    formula: cases(kind, { U: call(DEVIATION_U, figures), R: call(DEVIATION_R, figures) }),
    total: true,
  });
}

/** A section that asks for the value found and, once there is one, for the rest. */
function section(form: Form, title: Text, args: Record<'found' | 'limit', Acceptable<never>>) {
  form.section(title);
  const found = form.input({ label: FOUND, accepts: args.found, optional: true, decimals: 0 });
  const when = given(found);
  const ask = (label: Text, accepts: Acceptable<never>) => form.input({ label, accepts, when, decimals: 0 });
  return {
    pair: { found, limit: ask(LIMIT, args.limit) },
    ask,
    give: (name: string, formula: Term) => form.calc({ label: DEVIATION, name, when, formula, result: true }),
  };
}

export function fines(book: Book, sheet: SheetBuilder): void {
  elements(book, sheet);
  const form = sheet.form();
  const k = section(form, t('K level', 'Niveau K'), DEVIATION_K.args);
  k.give(
    'Deviation_K',
    call(DEVIATION_K, {
      ...k.pair,
      area: k.ask(t('Loss area', 'Surface de déperdition'), DEVIATION_K.args.area),
    }),
  );
  const energy = section(
    form,
    t('Yearly primary energy', 'Énergie primaire annuelle'),
    DEVIATION_ENERGY.args,
  );
  energy.give('Deviation_energy', call(DEVIATION_ENERGY, energy.pair));
  const heat = section(
    form,
    t('Overheating indicator', 'Indicateur de surchauffe'),
    DEVIATION_OVERHEATING.args,
  );
  const volume = heat.ask(t('Volume', 'Volume'), DEVIATION_OVERHEATING.args.volume);
  heat.give('Deviation_overheating', call(DEVIATION_OVERHEATING, { ...heat.pair, volume }));
}
