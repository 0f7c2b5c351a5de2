import { t, type Text } from '../../../core/text';
import { YES_NO } from '../../../functions/arguments';
import {
  CERT_F_GP,
  CERT_G_G,
  CERT_U_G,
  CERT_U_W,
  CERT_U_WS,
} from '../../../functions/be-certification/windows';
import { AREA, POSITIVE_FRACTION, TRANSMITTANCE } from '../../../functions/measures';
import { cert } from '../../../methods/be-certification/source';
import type { Frame, Glazing, Panel } from '../../../methods/be-certification/tables/windows';
import { type Book, call, f, iff, is, type List, maybe, type Table, type Term } from '../../kit';
import { LINKS } from '../links';
import { asked, offer } from '../shared';
import type { SunData } from './sun';

export interface WindowData extends SunData {
  name: Text;
  area: number;
  frame: Frame;
  uFrame?: number;
  glazedShare?: number;
  glazing?: Glazing;
  secondGlazing?: Glazing;
  panel?: Panel;
  unheated?: boolean;
  provenU?: number;
}

const WINDOWS_SHEET = {
  name: t('Windows and doors', 'Fenêtres et portes'),
  intro: t(
    'A solid door has a glazed share of 0. The text at hand has no U for a plastic frame (choose “other”) or a double window: enter those.',
    'Une porte pleine a une part vitrée de 0. Le texte disponible n’a pas de U pour un châssis en PVC (choisissez « autre ») ni pour une double fenêtre : saisissez-les.',
  ),
};
const U_SHEET = {
  name: t('Window U-values', 'Valeurs U des fenêtres'),
  intro: t(
    'Enter a value instead only where accepted evidence proves it.',
    'Ne saisissez une valeur à la place que si une preuve acceptable l’établit.',
  ),
};

function composition(table: Table<WindowData>) {
  const { args } = CERT_U_W;
  const area = table.input({
    label: t('Area', 'Surface'),
    symbol: 'A_w',
    accepts: AREA,
    total: true,
    value: (item) => item.area,
  });
  const frame = table.input({
    label: t('Frame', 'Châssis'),
    accepts: args.frame,
    value: (item) => item.frame,
  });
  const uFrame = table.input({
    label: t('U of another frame', 'U d’un autre châssis'),
    symbol: 'U_f',
    accepts: args.u_f,
    when: is(frame, 'other'),
    value: (item) => item.uFrame,
  });
  const share = table.input({
    label: t('Glazed share', 'Part vitrée'),
    symbol: 'f_g-gp',
    clause: cert('U.4.1.1', 'Table 101'),
    accepts: args.glazed_share,
    default: 1,
    value: (item) => item.glazedShare,
  });
  const glazed = f`${share}>0`;
  const glazing = table.input({
    label: t('Glazing', 'Vitrage'),
    accepts: args.glazing,
    when: glazed,
    value: (item) => item.glazing,
  });
  const second = table.input({
    ...asked(CERT_G_G.args.second_glazing),
    optional: true,
    value: (item) => item.secondGlazing,
  });
  const panel = table.input({ ...asked(args.panel), when: f`${share}<1`, value: (item) => item.panel });
  const unheated = table.input({
    label: CERT_U_WS.args.unheated.help,
    accepts: { choices: YES_NO },
    default: 'no',
    value: (item) => item.unheated,
  });
  return { area, frame, uFrame, share, glazed, glazing, second, panel, unheated };
}

export function windowSheets(book: Book, list: List<WindowData>) {
  const window = composition(
    book
      .sheet(WINDOWS_SHEET)
      .table(list, { name: { label: t('Window or door', 'Fenêtre ou porte'), value: (item) => item.name } }),
  );
  const { area, frame, uFrame, share, glazed, glazing, second, panel } = window;
  const sheet = book.sheet(U_SHEET);
  const glass = sheet.table(list, { title: t('Glazing', 'Vitrage') });
  const provenGlazing = glass.input({
    label: t('Proven U of the glazing', 'U prouvé du vitrage'),
    symbol: 'U_g',
    accepts: TRANSMITTANCE,
    optional: true,
  });
  const uGlazing = glass.calc({
    label: t('U of the glazing', 'U du vitrage'),
    symbol: 'U_g',
    decimals: 2,
    when: glazed,
    formula: iff(f`${provenGlazing}=""`, call(CERT_U_G, { glazing }), provenGlazing),
  });
  const g = glass.calc({
    label: t('Solar factor', 'Facteur solaire'),
    symbol: 'g_g',
    when: glazed,
    formula: call(CERT_G_G, { glazing, second_glazing: second }),
    enteredInstead: { accepts: POSITIVE_FRACTION },
  });
  const parts = {
    frame,
    glazed_share: share,
    glazing: maybe(glazing),
    panel: maybe(panel),
    u_g: maybe(uGlazing),
    u_f: maybe(uFrame),
  };
  const infill = glass.calc({
    label: t('Share of the infill', 'Part du remplissage'),
    symbol: 'f_gp',
    decimals: 2,
    formula: call(CERT_F_GP, parts),
  });

  const whole = sheet.table(list, { title: t('Whole window', 'Fenêtre entière') });
  const provenU = whole.input({
    label: t('Proven U', 'U prouvé'),
    symbol: 'U_w',
    clause: cert('U.1'),
    accepts: TRANSMITTANCE,
    optional: true,
    value: (item) => item.provenU,
  });
  whole.refuse(
    f`AND(${second}<>"",${provenU}="")`,
    t('a double window needs its U', 'une double fenêtre demande son U'),
  );
  const plain = whole.calc({
    label: t('U to the outside', 'U vers l’extérieur'),
    symbol: 'U_w',
    decimals: 2,
    formula: iff(f`${provenU}=""`, call(CERT_U_W, parts), f`ROUND(${provenU},2)`),
  });
  offer(book, LINKS.windowU, plain.all);

  /** The shutter is asked for with the other solar protections. */
  const inPlace = (hasShutter: Term) => {
    const placed = { u_w: plain, unheated: window.unheated };
    const u = whole.calc({
      label: t('U in place, with its shutter', 'U en place, avec son volet'),
      symbol: 'U_ws',
      decimals: 2,
      result: true,
      formula: iff(hasShutter, call(CERT_U_WS, { ...placed, shutter: 'yes' }), call(CERT_U_WS, placed)),
    });
    return whole.calc({
      label: t('Heat transfer', 'Transfert thermique'),
      symbol: 'U·A',
      unit: 'W/K',
      total: true,
      formula: f`${u}*${area}`,
    }).total;
  };
  // Table 77, notes 9 and 10: beside a proven U_w, U_g counts only if it is proven too.
  const glazingKnown = f`AND(${second}="",OR(${provenU}="",${provenGlazing}<>""))`;
  return { ...window, uGlazing, glazingKnown, g, infill, inPlace };
}

export type Windows = ReturnType<typeof windowSheets>;
