import { t } from '../../../core/text';
import { CERT_R_INSUL } from '../../../functions/be-certification/opaque';
import { SECOND_LAYER_WORDS } from '../../../functions/be-certification/words';
import type { Knowledge } from '../../../methods/be-certification/insulation';
import { cert } from '../../../methods/be-certification/source';
import type { Element } from '../../../methods/be-certification/tables/elements';
import type { Insulation } from '../../../methods/be-certification/tables/insulation';
import { type Book, call, f, is, type List, maybe, type Table, type Term } from '../../kit';
import { asked } from '../shared';
import type { OpaqueData } from './opaque';

export interface LayerData {
  knowledge: Knowledge;
  material?: Insulation;
  thickness?: number;
  resistance?: number;
}

const INSULATION_SHEET = {
  name: t('Insulation', 'Isolant'),
  intro: t(
    'Say what is known of each layer; only that is then asked. The less is known, the lower the resistance.',
    'Indiquez ce que l’on sait de chaque couche ; seul cela est ensuite demandé. Moins on en sait, plus la résistance est basse.',
  ),
};

/** The figures that a state of knowledge calls for. */
function known(
  table: Table<OpaqueData>,
  knowledge: Term<Knowledge>,
  layer: (item: OpaqueData) => LayerData | undefined,
) {
  const { args } = CERT_R_INSUL;
  const when = (...cases: Knowledge[]) => is(knowledge, ...cases);
  return {
    material: maybe(
      table.input({
        ...asked(args.material),
        when: when('thickness and type known', 'type known'),
        value: (item) => layer(item)?.material,
      }),
    ),
    thickness: maybe(
      table.input({
        ...asked(args.thickness),
        symbol: 'd',
        when: when('thickness and type known', 'thickness known'),
        value: (item) => layer(item)?.thickness,
      }),
    ),
    resistance: maybe(
      table.input({
        ...asked(args.resistance),
        symbol: 'R',
        when: when('resistance known'),
        value: (item) => layer(item)?.resistance,
      }),
    ),
  };
}

/** `open` holds for an element without a proven U. */
export function insulation(
  book: Book,
  list: List<OpaqueData>,
  { element, open }: { element: Term<Element>; open: Term },
  building: Term,
) {
  const { args } = CERT_R_INSUL;
  const sheet = book.sheet(INSULATION_SHEET);
  const first = sheet.table(list, { title: t('First layer', 'Première couche') });
  const second = sheet.table(list, { title: t('Second layer', 'Deuxième couche') });
  const knowledge = first.input({
    ...asked(args.knowledge),
    default: 'presence unknown',
    when: open,
    value: (item) => item.first?.knowledge,
  });
  const figures = known(first, knowledge, (item) => item.first);
  const side = first.input({
    ...asked(args.side),
    when: f`AND(${open},${is(knowledge, 'only presence known')},${is(element, 'outer wall', 'buried wall')})`,
    value: (item) => item.first?.side,
  });
  const year = first.input({
    label: t('Built or renovated in', 'Construit ou rénové en'),
    clause: cert('U.3.1.2'),
    accepts: args.year,
    optional: true,
    value: (item) => item.first?.year,
  });
  const resistance = t('Resistance used', 'Résistance retenue');
  const r1 = first.calc({
    label: resistance,
    symbol: 'R_isolant 1',
    when: open,
    formula: call(CERT_R_INSUL, { knowledge, element, ...figures, side: maybe(side), year, building }),
  });

  const room = f`AND(${open},NOT(${is(knowledge, 'none', 'presence unknown')}))`;
  const next = second.input({
    label: args.knowledge.help,
    accepts: { choices: SECOND_LAYER_WORDS },
    default: 'none',
    when: room,
    value: (item) => item.second?.knowledge,
  });
  const nextFigures = known(second, next as Term<Knowledge>, (item) => item.second);
  const r2 = second.calc({
    label: resistance,
    symbol: 'R_isolant 2',
    when: f`AND(${room},NOT(${is(next, 'none')}))`,
    formula: call(CERT_R_INSUL, { knowledge: next, element, ...nextFigures }),
  });
  return { r_insul_1: r1, r_insul_2: maybe(r2) };
}
