import type { Citation } from '../../core/citation';
import { MJ_PER_KWH } from '../../core/numbers';
import { t, type Text } from '../../core/text';
import { edition as EDITION } from '../../functions/be-pen/shared-arguments';
import { VOLUME } from '../../functions/measures';
import { type Edition, pen } from '../../methods/be-pen/source';
import { climate } from '../heating/balance-rows';
import { type Book, f, type Form, is, type List, type SheetBuilder, type Term } from '../kit';
import { asFlag } from '../kit/columns';
import type { CalcSpec } from '../kit/quantity';
import type { Sheets } from './sheets';

export interface ProjectData {
  name: Text;
  volume: number;
  permitDate: string;
  edition?: Edition;
}

export function project(form: Form, data?: ProjectData) {
  form.section(t('Unit', 'Unité'));
  const name = form.input({
    label: t('Project name', 'Nom du projet'),
    name: 'Project_name',
    accepts: 'text',
    optional: true,
    value: data?.name,
  });
  const edition = form.input({
    label: t('Method: Walloon, or the former Brussels one', 'Méthode : wallonne, ou ancienne bruxelloise'),
    name: 'Edition',
    accepts: EDITION,
    default: 'PEN 2019',
    value: data?.edition,
  });
  const volume = form.input({
    label: t('Volume of the unit', 'Volume de l’unité'),
    symbol: 'V_EPN',
    clause: pen('C.2.4'),
    name: 'Volume',
    accepts: VOLUME,
    value: data?.volume,
  });
  return { form, name, edition, volume, byAnnexX: is(edition, 'annex X'), walloon: is(edition, 'PEN 2019') };
}

export type Project = ReturnType<typeof project>;

/** What every part of the template draws on. */
export function contextOf(book: Book, sheets: Sheets, unit: Project) {
  const [months, figures] = [sheets.energy.months(), sheets.constants.form()];
  return {
    ...unit,
    book,
    sheets,
    months,
    figures,
    networks: sheets.networks.months(),
    ...climate(months),
    kWh: figures.constant({
      label: t('One kilowatt-hour', 'Un kilowattheure'),
      unit: 'MJ',
      value: MJ_PER_KWH,
    }),
    kilowatt: figures.constant({ label: t('One kilowatt', 'Un kilowatt'), unit: 'W', value: 1000 }),
  };
}

export type Context = ReturnType<typeof contextOf>;

/** A quantity's label, and what else is said of it. */
export const named = (en: string, fr: string, symbol?: string, unit?: string, clause?: Citation) => ({
  label: t(en, fr),
  ...(symbol && { symbol }),
  ...(unit !== undefined && { unit }),
  ...(clause && { clause }),
});

/** The caption of a yes or no that a clause decides. */
export const oneOrZero = (en: string, fr: string, clause: string) => ({
  ...named(en, fr, '', '', pen(clause)),
  label: asFlag(t(en, fr)),
  decimals: 0,
});

/** Adds tables of twelve months for a list, the first under this title. */
export function monthlyOf<Item>(sheet: SheetBuilder, list: List<Item>, title?: Text) {
  let heading = title;
  return (spec: CalcSpec & { total?: boolean; year?: boolean }) => {
    const table = sheet.table(list, { title: heading });
    heading = undefined;
    return table.monthly(spec);
  };
}

export const YEARLY = { total: true, year: true };

export const isSet = (flag: Term): Term => f`${flag}=1`;
