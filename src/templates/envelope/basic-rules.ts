import { t, type Text } from '../../core/text';
import { BASIC_RULE_1, BASIC_RULE_2, BASIC_RULE_3 } from '../../functions/be-junctions/basic-rules';
import type { Frame } from '../../methods/be-junctions/basic-rules';
import { nc } from '../../methods/be-junctions/source';
import { type Book, call, cases, f, is, type SheetBuilder, type Term } from '../kit';
import type { Acceptable } from '../kit/accepts';

const RULES = {
  contact: { fr: 'contact', nl: 'contact' },
  'insulating part': { fr: 'élément isolant', nl: 'isolerend deel' },
  'long path': { fr: 'chemin long', nl: 'lange weg' },
};

type Figure =
  | 'd1'
  | 'dPart'
  | 'd2'
  | 'lambda1'
  | 'lambdaPart'
  | 'lambda2'
  | 'contact1'
  | 'contact2'
  | 'fixings'
  | 'interruptions'
  | 'path';

export interface BasicRuleData extends Partial<Record<Figure, number>> {
  name: Text;
  rule: keyof typeof RULES;
  frame?: Frame;
}

export const BASIC_RULES_SHEET = {
  name: t('Basic rules', 'Règles de base'),
  title: t('Basic rules for EPB-compliant junctions', 'Règles de base des nœuds PEB-conformes'),
  intro: t(
    'Under option B, a junction that meets one rule need not be listed; list any other among the junctions. Rule 1, contact: the two insulation layers touch. Rule 2: an insulating part joins them. Rule 3, long path: the way round the insulation is long. At a window, the second layer is the fixed frame or its thermal break.',
    'En option B, il est inutile de lister un nœud qui respecte une règle ; listez tout autre parmi les nœuds. Règle 1, contact : les deux couches isolantes se touchent. Règle 2 : un élément isolant les relie. Règle 3, chemin long : la chaleur doit longuement contourner l’isolant. À une fenêtre, la seconde couche est le cadre fixe ou sa coupure thermique.',
  ),
};

/** In characters. */
const LONGEST_VERDICT = 150;

export function basicRules(book: Book, sheet: SheetBuilder, items?: BasicRuleData[]): void {
  const { args } = BASIC_RULE_2;
  const list = book.list({ id: 'basic_rules', items, rows: 3 });
  const table = sheet.table(list, { name: { label: t('Junction', 'Nœud'), value: (item) => item.name } });
  const rule = table.input({
    label: t('Rule', 'Règle'),
    accepts: { choices: RULES },
    value: (item) => item.rule,
  });
  const [layered, interposed] = [is(rule, 'contact', 'insulating part'), is(rule, 'insulating part')];
  const frame = table.input({
    label: t('Frame', 'Châssis'),
    accepts: args.frame,
    default: 'none',
    when: layered,
    value: (item) => item.frame,
  });
  const part = sheet.table(list, { title: t('For an insulating part', 'Pour un élément isolant') });
  const asking =
    (where: typeof table) =>
    (key: Figure, label: Text, accepts: Acceptable<never>, when: Term, optional = false) =>
      where.input({ label, accepts, when, optional, width: 12, value: (item) => item[key] });
  const [ask, askOfPart] = [asking(table), asking(part)];

  const d_1 = ask(
    'd1',
    t('Thickness of the first layer', 'Épaisseur de la première couche'),
    args.thicknesses,
    layered,
  );
  ask(
    'dPart',
    t('Thickness of the insulating part', 'Épaisseur de l’élément isolant'),
    args.thicknesses,
    interposed,
  );
  const d_2 = ask(
    'd2',
    t('Thickness of the second layer', 'Épaisseur de la seconde couche'),
    args.thicknesses,
    layered,
  );
  const contact = ask(
    'contact1',
    t('Length of the first contact', 'Longueur du premier contact'),
    args.contacts,
    layered,
  );
  const contacts = f`${contact}:${ask('contact2', t('Length of the second contact', 'Longueur du second contact'), args.contacts, interposed)}`;
  const first = askOfPart(
    'lambda1',
    t('λ of the first layer', 'λ de la première couche'),
    args.conductivities,
    interposed,
  );
  askOfPart(
    'lambdaPart',
    t('λ of the insulating part', 'λ de l’élément isolant'),
    args.conductivities,
    interposed,
  );
  const second = askOfPart(
    'lambda2',
    t('λ of the second layer', 'λ de la seconde couche'),
    args.conductivities,
    f`AND(${interposed},${is(frame, 'none')})`,
  );
  const fixings = askOfPart(
    'fixings',
    t('Metal fixings', 'Fixations en métal'),
    args.fixings,
    interposed,
    true,
  );
  const interruptions = askOfPart(
    'interruptions',
    t('Share of other insulant', 'Part d’un autre isolant'),
    args.interruptions,
    interposed,
    true,
  );
  const path = ask(
    'path',
    t('Path of least resistance', 'Chemin de moindre résistance'),
    BASIC_RULE_3.args.path,
    is(rule, 'long path'),
  );

  const language = f`${t('en', 'fr')}`;
  const pieces = { thicknesses: f`${d_1}:${d_2}`, conductivities: f`${first}:${second}`, contacts };
  const verdict = cases(rule, {
    contact: call(BASIC_RULE_1, { contact, d_1, d_2, thermal_break: is(frame, 'thermal break'), language }),
    'insulating part': call(BASIC_RULE_2, { ...pieces, frame, fixings, interruptions, language }),
    'long path': call(BASIC_RULE_3, { path, language }),
  });
  const verdicts = sheet.table(list, { title: t('Verdicts', 'Verdicts') });
  verdicts.calc({
    label: t('Verdict and reason', 'Verdict et motif'),
    clause: nc('4.1'),
    text: true,
    width: 44,
    room: LONGEST_VERDICT,
    formula: verdict,
  });
}
