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
import { type Book, f, is, join, type Term } from '../../kit';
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
  const form = warnings.sheet.form();
  const bound = ({ clause }: Reading, label: Text, unit: string, value: number) =>
    form.constant({ label, unit, clause, value });

  warnings.add(
    SOLAR_SHARE,
    f`OR(${water.hasCollectors},AND(${dwelling.isNew},${is(dwelling.permit, 'from 2017')}))`,
    t(
      'The reference building has solar collectors from 2017, so its limit uses them too.',
      'Le bâtiment de référence a des capteurs solaires à partir de 2017 ; sa limite les utilise donc aussi.',
    ),
  );

  form.section(t('When these warnings apply', 'Seuils de ces avertissements'));
  const likelyA = bound(
    FLATS_CLASS_A,
    t('Class A of flats: likely limit', 'Classe A des immeubles : limite probable'),
    SPECIFIC,
    DOUBTFUL_CLASS_A.above,
  );
  const printedA = bound(
    FLATS_CLASS_A,
    t('Class A of flats: printed limit', 'Classe A des immeubles : limite imprimée'),
    SPECIFIC,
    DOUBTFUL_CLASS_A.upTo,
  );
  warnings.add(FLATS_CLASS_A, f`AND(${isFlats},${primary}>${likelyA},${primary}<=${printedA})`);

  const factor = bound(
    GROUND_WALL,
    t('Buried wall: printed factor', 'Mur enterré : facteur imprimé'),
    '',
    DOUBTFUL_GROUND_WALL.factor,
  );
  const u = bound(
    GROUND_WALL,
    t('Buried wall: for a U-value above', 'Mur enterré : pour une valeur U supérieure à'),
    TRANSMITTANCE.unit,
    DOUBTFUL_GROUND_WALL.above,
  );
  warnings.add(GROUND_WALL, f`SUMPRODUCT((${opaque.factor.all}=${factor})*(${opaque.u.all}>${u}))>0`);

  warnings.add(LOG_BOILER_AUXILIARY, any(heating.generators.map(({ generator }) => is(generator, 'logs'))));
  warnings.add(ICE_STORE, usesIceStore(heating, water));

  const least = bound(
    DISTRICT_FLATS,
    t('District heat: for a heating need above', 'Chauffage urbain : pour un besoin supérieur à'),
    SPECIFIC,
    DOUBTFUL_NEEDS.above,
  );
  const most = bound(
    DISTRICT_FLATS,
    t('District heat: for a heating need under', 'Chauffage urbain : pour un besoin inférieur à'),
    SPECIFIC,
    DOUBTFUL_NEEDS.under,
  );
  const isDistrict = any(heating.generators.map(({ old }) => is(old, 'district heat or CHP')));
  warnings.add(
    DISTRICT_FLATS,
    f`AND(${isFlats},${isDistrict},${is(dwelling.pipeInsulation, 'good')},${need}>${least},${need}<${most})`,
  );
  warnings.summarise(results);
}
