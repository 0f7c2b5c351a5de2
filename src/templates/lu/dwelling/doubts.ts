import type { Reading } from '../../../core/citation';
import { t, type Text } from '../../../core/text';
import { TRANSMITTANCE } from '../../../functions/measures';
import { DOUBTFUL_CLASS_A, SPECIFIC } from '../../../methods/lu/dwelling/building';
import { DOUBTFUL_NEEDS } from '../../../methods/lu/dwelling/existing-plant';
import {
  DISTRICT_FLATS,
  FLATS_CLASS_A,
  GROUND_WALL,
  ICE_STORE,
  LOG_BOILER_AUXILIARY,
  SOLAR_SHARE,
} from '../../../methods/lu/dwelling/readings';
import { DOUBTFUL_GROUND_WALL } from '../../../methods/lu/dwelling/transmission';
import { type Book, f, is, join, later, type Term } from '../../kit';
import type { Results } from '../../kit/summary/results';
import { Warnings } from '../warnings';
import type { ElementData, Losses } from './elements';
import type { HeatingPlant } from './heating';
import type { HotWater } from './hot-water';
import type { Dwelling } from './project';

interface Building {
  opaque: Losses<ElementData>;
  heating: HeatingPlant;
  water: HotWater;
  need: Term;
  primary: Term;
}

const any = (tests: Term[]) => f`OR(${join(tests, ',')})`;

export const usesIceStore = (heating: HeatingPlant, water: HotWater): Term =>
  any([
    ...heating.generators.map(({ generator }) =>
      is(generator, 'ice store heat pump', 'gas ice store heat pump'),
    ),
    is(water.generator, 'ice store heat pump', 'gas ice store heat pump'),
  ]);

export function dwellingDoubts(
  book: Book,
  results: Results,
  dwelling: Dwelling,
  { opaque, heating, water, need, primary }: Building,
): void {
  const warnings = new Warnings(book);
  const isFlats = is(dwelling.category, 'flats');
  const bound = (label: Text, unit: string, value: number) => warnings.form.constant({ label, unit, value });
  const [above, upTo] = [t('It matters above', 'Cela compte au-dessus de'), t('And up to', 'Et jusqu’à')];
  // The bounds are laid out under the warning that reads them.
  const add = (reading: Reading, test: () => Term) => {
    warnings.add(
      reading,
      later(() => condition),
    );
    const condition: Term = test();
  };

  add(
    SOLAR_SHARE,
    () => f`OR(${water.hasCollectors},AND(${dwelling.isNew},${is(dwelling.permit, 'from 2017')}))`,
  );
  warnings.form.note(
    t(
      'The reference building has solar collectors from 2017, so its limit uses them too.',
      'Le bâtiment de référence a des capteurs solaires à partir de 2017 ; sa limite les utilise donc aussi.',
    ),
  );
  add(
    FLATS_CLASS_A,
    () =>
      f`AND(${isFlats},${primary}>${bound(above, SPECIFIC, DOUBTFUL_CLASS_A.above)},${primary}<=${bound(upTo, SPECIFIC, DOUBTFUL_CLASS_A.upTo)})`,
  );
  add(GROUND_WALL, () => {
    const factor = bound(t('The printed factor', 'Le facteur imprimé'), '', DOUBTFUL_GROUND_WALL.factor);
    return f`SUMPRODUCT((${opaque.factor.all}=${factor})*(${opaque.u.all}>${bound(above, TRANSMITTANCE.unit, DOUBTFUL_GROUND_WALL.above)}))>0`;
  });
  add(LOG_BOILER_AUXILIARY, () => any(heating.generators.map(({ generator }) => is(generator, 'logs'))));
  add(ICE_STORE, () => usesIceStore(heating, water));
  add(DISTRICT_FLATS, () => {
    const isDistrict = any(heating.generators.map(({ old }) => is(old, 'district heat or CHP')));
    const between = f`${need}>${bound(above, SPECIFIC, DOUBTFUL_NEEDS.above)},${need}<${bound(upTo, SPECIFIC, DOUBTFUL_NEEDS.under)}`;
    return f`AND(${isFlats},${isDistrict},${is(dwelling.pipeInsulation, 'good')},${between})`;
  });
  warnings.summarise(results);
}
