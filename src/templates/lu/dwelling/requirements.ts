import { t, type Text } from '../../../core/text';
import { LU_N50_MAX, LU_U_REF } from '../../../functions/lu/dwelling/requirements';
import { SMALL_EXTENSION } from '../../../methods/lu/dwelling/building';
import { PIPE_TABLE } from '../../../methods/lu/insulation';
import { hab } from '../../../methods/lu/source';
import { type Book, call, dash, f, type Form, join, type Term } from '../../kit';
import type { Caption } from '../../kit/quantity';
import type { Results } from '../../kit/summary/results';
import { hotPipes, type PipeData } from '../pipes';
import { noneFail } from '../rows';
import { envelopeVerdicts, extensionLimits, extensionSurcharge, U_LIMITS_SHEET, uLimits } from '../u-limits';
import type { ElementData, Losses } from './elements';
import type { Dwelling } from './project';
import type { Ventilation } from './ventilation';
import type { WindowData } from './windows';

export const REQUIREMENTS_SHEET = {
  name: t('Requirements', 'Exigences'),
  title: t('Minimum requirements', 'Exigences minimales'),
  intro: t(
    'Pipes that only cross a heated room to feed its radiators need not be listed, nor hot water branches of up to 22 mm. The double thickness holds outdoors, and outside the envelope of a passive house.',
    'Inutile de lister les conduites qui traversent un local chauffé pour en alimenter les radiateurs, ni les antennes d’eau chaude jusqu’à 22 mm. L’épaisseur double vaut à l’extérieur, et hors de l’enveloppe d’une maison passive.',
  ),
};

interface Building {
  opaque: Losses<ElementData>;
  glazed: Losses<WindowData>;
  hT: Term;
  air: Ventilation;
}

function envelope(
  book: Book,
  form: Form,
  results: Results,
  dwelling: Dwelling,
  { opaque, glazed, hT }: Building,
): void {
  const sheet = book.sheet(U_LIMITS_SHEET);
  const surcharge = extensionSurcharge(form, dwelling);
  const check = <Item>(title: Text, losses: Losses<Item>) => {
    const { element, faces, isCalculated } = losses;
    const table = sheet.table(losses.list, { title });
    const { rounded, fails } = uLimits(table, dwelling, losses);
    // With a calculated temperature factor, the limit is that of an element facing outside (§1.1).
    const limit = call(LU_U_REF, {
      element,
      faces: f`IF(${isCalculated},"outside",${faces})`,
      permit: dwelling.permit,
    });
    const weightedArea = f`IF(${isCalculated},${losses.area},${losses.weightedArea})`;
    return {
      fails,
      area: losses.area.total,
      ...extensionLimits(table, dwelling, surcharge, { rounded, limit, weightedArea }),
    };
  };
  const parts = [
    check(t('Opaque elements', 'Éléments opaques'), opaque),
    check(t('Windows', 'Fenêtres'), glazed),
  ];
  const total = (key: keyof (typeof parts)[number]) =>
    join(
      parts.map((part) => part[key]),
      '+',
    );
  envelopeVerdicts(form, results, dwelling, {
    fails: total('fails'),
    over: total('over'),
    allowed: total('allowed'),
    area: total('area'),
    transfer: hT,
  });
}

export function minimumRequirements(
  book: Book,
  results: Results,
  dwelling: Dwelling,
  building: Building,
  pipes?: PipeData[],
): void {
  const { standard, n50, units } = building.air;
  const sheet = book.sheet(REQUIREMENTS_SHEET);
  const form = sheet.form();
  envelope(book, form, results, dwelling, building);
  const size = {
    label: t('Area of a small extension', 'Surface d’une petite extension'),
    unit: 'm²',
    clause: hab('1.1'),
  };
  const largest = form.constant({
    ...size,
    label: t('Largest small extension', 'Surface maximale d’une petite extension'),
    value: SMALL_EXTENSION,
  });
  results.requirement({
    ...size,
    value: f`IF(${dwelling.isExtension},${dwelling.area},${dash})`,
    limit: largest,
  });

  const leakage = {
    label: t('Air leakage', 'Étanchéité à l’air'),
    symbol: 'n_50',
    unit: '1/h',
    clause: LU_N50_MAX.clause,
  };
  const value = form.calc({ ...leakage, when: dwelling.isNew, formula: f`ROUND(${n50},1)` });
  const limit = form.calc({
    label: t('Highest air leakage allowed', 'Valeur limite d’étanchéité à l’air'),
    symbol: 'n_50,max',
    when: dwelling.isNew,
    formula: call(LU_N50_MAX, { standard }),
  });
  results.requirement({ ...leakage, value, limit, unrounded: n50 });

  const count = (caption: Caption, name: string, formula: Term) =>
    noneFail(
      results,
      caption,
      form.calc({ ...caption, name, decimals: 0, when: dwelling.hasWorks, formula }),
    );
  count(
    {
      label: t('Ventilation units that fall short', 'Centrales de ventilation non conformes'),
      clause: hab('1.5'),
    },
    'Ventilation_failures',
    units.fails,
  );
  count(
    {
      label: t('Listed pipes too thinly insulated', 'Conduites listées trop peu isolées'),
      clause: PIPE_TABLE.dwellings,
    },
    'Pipe_failures',
    hotPipes(book, sheet, 'dwellings', pipes),
  );
}
