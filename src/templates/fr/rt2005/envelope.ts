import { t } from '../../../core/text';
import {
  FR_REF_COEFFICIENT,
  FR_REF_ROOFLIGHT_AREA,
  FR_REF_WINDOW_AREA,
  FR_UBAT_REF,
} from '../../../functions/fr/rt2005/envelope';
import { AREA } from '../../../functions/measures';
import { SPECIAL_WINDOWS } from '../../../methods/fr/rt2005/tables';
import { rt2005 } from '../../../methods/fr/sources';
import { call, f, type Form, type Formula, iff, type Term } from '../../kit';
import { raw } from '../../kit/formula';
import type { Caption } from '../../kit/quantity';
import { span } from '../../kit/span';
import { caption, type Example, inputsOf } from '../entries';
import type { Project } from './building';

export const ENVELOPE_SHEET = {
  name: t('Envelope', 'Enveloppe'),
  intro: t(
    'Inner dimensions, of what separates heated rooms from the outside, an unheated space or the ground. Special windows are shop windows, public doors, rooflights, smoke vents and fire access panels.',
    'Dimensions intérieures de ce qui sépare les locaux chauffés de l’extérieur, d’un local non chauffé ou du sol. Baies particulières : vitrines, portes d’accès du public, lanterneaux, exutoires et ouvrants-pompier.',
  ),
};

const PARTS = {
  walls: caption('Opaque walls', 'Parois verticales opaques', 'A_1'),
  roofs: caption('Roofs and attic floors, other than A_3', 'Planchers hauts et toitures, hors A_3', 'A_2'),
  decks: caption(
    'Concrete or masonry roofs; outside dwellings, steel decks too',
    'Planchers hauts en béton ou maçonnerie ; hors résidentiel, aussi en bac acier',
    'A_3',
  ),
  floors: caption('Lowest floors', 'Planchers bas', 'A_4'),
  doors: caption('Doors, unless fully glazed', 'Portes non entièrement vitrées', 'A_5'),
  otherWindows: caption('Windows, outside dwellings', 'Baies, hors résidentiel', 'A_6'),
  dwellingWindows: caption('Windows of dwellings', 'Baies du résidentiel', 'A_7'),
  floorEdges: caption('Edges of the lowest floors', 'Liaisons des planchers bas', 'L_8'),
  middleEdges: caption('Edges of intermediate floors', 'Liaisons des planchers intermédiaires', 'L_9'),
  roofEdges: caption(
    'Edges of concrete, masonry or steel deck roofs',
    'Liaisons des toitures en béton, maçonnerie ou bac acier',
    'L_10',
  ),
};

function projectAreas(form: Form, { isDwelling, isOther }: Project, example: Example | undefined) {
  const input = inputsOf(form, example);
  const { args } = FR_UBAT_REF;
  const area = { clause: rt2005('art. 16'), accepts: args.areas };
  const length = { ...area, accepts: args.lengths, decimals: 1 };
  const special = { ...area, default: 0, when: isOther };
  form.section(t('The project', 'Le projet'));
  const areas = {
    living: input('Living_area', {
      ...caption('Living area', 'Surface habitable'),
      clause: rt2005('art. 12'),
      accepts: AREA,
      when: isDwelling,
    }),
    walls: input('Wall_area', { ...PARTS.walls, ...area }),
    roofs: input('Roof_area', { ...PARTS.roofs, ...area }),
    decks: input('Deck_area', { ...PARTS.decks, ...area, default: 0 }),
    floors: input('Floor_area', { ...PARTS.floors, ...area }),
    doors: input('Door_area', { ...PARTS.doors, ...area, default: 0 }),
    vertical: input('Window_area', { ...caption('Vertical windows', 'Baies verticales'), ...area }),
    verticalSpecial: input('Special_window_area', {
      ...caption('Of which special vertical windows', 'Dont baies verticales particulières'),
      ...special,
    }),
    horizontal: input('Rooflight_area', {
      ...caption('Horizontal windows', 'Baies horizontales'),
      ...area,
      default: 0,
    }),
    horizontalSpecial: input('Special_rooflight_area', {
      ...caption('Of which special horizontal windows', 'Dont baies horizontales particulières'),
      ...special,
    }),
    floorEdges: input('Floor_edge_length', { ...PARTS.floorEdges, ...length }),
    middleEdges: input('Middle_edge_length', { ...PARTS.middleEdges, ...length, default: 0 }),
    roofEdges: input('Roof_edge_length', { ...PARTS.roofEdges, ...length, default: 0 }),
  };
  const facade = input('Facade_area', {
    ...caption(
      'Façades with their windows, without buried walls',
      'Façade, baies comprises, hors murs enterrés',
    ),
    clause: rt2005('art. 12'),
    accepts: AREA,
    default: f`${areas.walls}+${areas.doors}+${areas.vertical}`,
    when: isOther,
  });
  return { ...areas, facade };
}

/** Returns the arguments of FR_UBAT_REF that article 12 gives. */
function referenceAreas(
  form: Form,
  { site, isDwelling, isOther }: Project,
  real: ReturnType<typeof projectAreas>,
) {
  const clause = rt2005('art. 12');
  const area = (words: Caption, formula: Formula, name?: string) =>
    form.calc({ ...words, unit: 'm²', clause, formula, name });
  const windows = (base_area: Term) =>
    call(FR_REF_WINDOW_AREA, { use: site.use, windows: real.vertical, base_area });
  form.section(t('Reference windows', 'Baies de référence'));
  const vertical = area(
    caption('Vertical windows of the reference', 'Baies verticales de référence'),
    iff(isDwelling, windows(real.living), windows(real.facade)),
    'Window_area_ref',
  );
  const allRoofs = form.calc({
    ...caption('Roofs with their windows', 'Planchers hauts, baies comprises'),
    unit: 'm²',
    clause,
    when: isOther,
    formula: f`${real.roofs}+${real.decks}+${real.horizontal}`,
  });
  const horizontal = area(
    caption('Horizontal windows of the reference', 'Baies horizontales de référence'),
    iff(isDwelling, f`0`, call(FR_REF_ROOFLIGHT_AREA, { windows: real.horizontal, roof_area: allRoofs })),
  );
  const kept = (special: Term, reference: Term, project: Term) =>
    f`IF(${project}>${reference},${reference}/${project},1)*${special}`;
  const special = area(
    caption('Special windows, cut in the same proportion', 'Baies particulières, réduites au même taux'),
    iff(
      isDwelling,
      f`0`,
      f`${kept(real.verticalSpecial, vertical, real.vertical)}+${kept(real.horizontalSpecial, horizontal, real.horizontal)}`,
    ),
  );
  const toWalls = area(
    caption('Window area that becomes wall', 'Surface de baies devenue mur'),
    f`${real.vertical}-${vertical}+IF(${isDwelling},${real.horizontal},0)`,
  );
  const toRoofs = area(
    caption('Window area that becomes roof', 'Surface de baies devenue toiture'),
    f`IF(${isDwelling},0,${real.horizontal}-${horizontal})`,
  );
  const toDecks = area(
    caption('Of which in A_3, by area', 'Dont en A_3, au prorata'),
    f`IF(${real.decks}>0,${toRoofs}*${real.decks}/(${real.roofs}+${real.decks}),0)`,
  );

  form.section(t('Reference envelope', 'Enveloppe de référence'));
  const areas = span(
    area(PARTS.walls, f`${real.walls}+${toWalls}`),
    area(PARTS.roofs, f`${real.roofs}+${toRoofs}-${toDecks}`),
    area(PARTS.decks, f`${real.decks}+${toDecks}`),
    area(PARTS.floors, real.floors),
    area(PARTS.doors, real.doors),
    area(PARTS.otherWindows, f`IF(${isDwelling},0,${vertical}+${horizontal})`),
    area(PARTS.dwellingWindows, f`IF(${isDwelling},${vertical},0)`),
  );
  const edges = ['floorEdges', 'middleEdges', 'roofEdges'] as const;
  const lengths = span(
    ...edges.map((edge) =>
      form.calc({ ...PARTS[edge], unit: 'm', decimals: 1, clause: rt2005('art. 16'), formula: real[edge] }),
    ),
  );
  return { areas, lengths, special_area: special };
}

/** Returns U_bât-réf. */
export function envelope(form: Form, project: Project, example: Example | undefined): Term {
  const reference = referenceAreas(form, project, projectAreas(form, project, example));
  form.section(t('Reference coefficients', 'Coefficients de référence'));
  Object.values(PARTS).forEach(({ label }, position) => {
    const formula = call(FR_REF_COEFFICIENT, { index: raw(String(position + 1)), ...project.site });
    form.calc({
      label,
      symbol: `a_${position + 1}`,
      unit: position < 7 ? 'W/(m²·K)' : 'W/(m·K)',
      decimals: 2,
      formula,
    });
  });
  form.constant({
    ...caption('Special windows', 'Baies particulières', 'a_6'),
    unit: 'W/(m²·K)',
    clause: rt2005('art. 16'),
    value: SPECIAL_WINDOWS,
  });
  return form.calc({
    ...caption(
      'Reference transmittance of the envelope',
      'Coefficient moyen de référence de déperdition',
      'U_bât-réf',
    ),
    name: 'U_bat_ref',
    result: true,
    formula: call(FR_UBAT_REF, { ...reference, ...project.site }),
  });
}
