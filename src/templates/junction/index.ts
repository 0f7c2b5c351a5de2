import { t } from '../../core/text';
import { numerical } from '../../methods/be-junctions/source';
import { f, iff, later, template } from '../kit';
import type { Template } from '../kit/template';
import type { OfModel } from './columns';
import { EXAMPLES, type JunctionData } from './examples';
import { flanks, FLANKS_SHEET } from './flanks';
import { BLOCKS_SHEET, freeBlocks } from './free-blocks';
import { layout } from './layout';
import { DETAIL_SHEET, particulars, purpose } from './purpose';
import { MODEL_SHEET, readyMade } from './ready-made';
import { flows, grid, SIMULATION_SHEET, surface } from './simulation';
import { sizes } from './sizes';
import { soilShortfall } from './soil';
import { summarise } from './summary';
import { psiLimit, transmittances } from './transmittances';

export const junction = template<JunctionData>({
  id: 'junction',
  title: t('Junction by simulation', 'Nœud constructif par simulation'),
  description: t(
    'Ψ_e or χ_e of a detail from its sizes and materials, by annex 1 of the Brussels specifications.',
    'Ψ_e ou χ_e d’un détail à partir de ses dimensions et matériaux, selon l’annexe 1 des spécifications bruxelloises.',
  ),
  country: 'be',
  job: 'envelope',
  examples: EXAMPLES,

  build(book, summary, data) {
    const detailForm = book.sheet(DETAIL_SHEET).form();
    const aim = purpose(detailForm, data);
    const limit = psiLimit(
      detailForm,
      aim,
      later(() => drawn.type),
    );
    const entered = sizes(detailForm, aim, data?.sizes);
    const asked = particulars(detailForm, aim, data);

    const modelSheet = book.sheet(MODEL_SHEET);
    const modelForm = modelSheet.form();
    const drawn: ReturnType<typeof readyMade> = readyMade(modelSheet, modelForm, aim, {
      ...layout(modelForm, aim, entered),
      soil: asked.soil,
    });
    const blocks = freeBlocks(book, book.sheet(BLOCKS_SHEET), aim, data?.blocks);
    const { shortfall, ...listed } = flanks(book, book.sheet(FLANKS_SHEET), aim, data);
    const ofModel: OfModel = (formula) => iff(aim.free, formula({ ...blocks, ...listed }), formula(drawn));

    const form = book.sheet(SIMULATION_SHEET).form();
    const simulated = { ...aim, ...asked, ...flows(form, ofModel, aim, asked) };
    const results = {
      limit,
      ...transmittances(form, { ...simulated, ofModel }),
      ...surface(form, ofModel),
      ...grid(form, ofModel, simulated, aim.linear),
    };
    form.section(t('Cut-off planes', 'Plans de coupe'));
    const cutOff = form.calc({
      label: t(
        'Length lacking to d_min (none in a ready-made detail)',
        'Longueur manquante jusqu’à d_min (nulle pour un détail type)',
      ),
      unit: 'm',
      clause: numerical('6.1.1.1', 'Eq. 1'),
      formula: iff(aim.free, shortfall, f`0`),
      when: f`NOT(${aim.element})`,
    });
    const soil = soilShortfall(form, asked.soil, ofModel, aim.withSoil);
    summarise(summary, { ...simulated, ...results, shortfalls: { cutOff, soil } });
  },
});

export const JUNCTION_TEMPLATES: readonly Template[] = [junction];
