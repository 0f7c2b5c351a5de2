import { InputError } from '../../core/errors';
import { t, type Text } from '../../core/text';
import type { Workbook } from '../../workbook/model';
import { RECORD_SHEET, withRecord } from '../../workbook/record';
import { Book, type BookOptions } from './book';
import type { SheetBuilder } from './sheet';
import { About } from './summary/about';
import { addChecks } from './summary/checks';
import { hasNotices, Notices } from './summary/notices';
import { Results } from './summary/results';

/** The first sheet. Input checks, the legend and the versions are added below whatever the template puts on it. */
export interface Summary {
  sheet: SheetBuilder;
  results: Results;
}

export interface Template<Data = unknown> {
  /** As `epb new` takes it: part of the public surface, like the examples' names. */
  id: string;
  title: Text;
  /** One line on what it gives. */
  description: Text;
  /** The pane groups the templates by these two. */
  country: 'be' | 'lu' | 'fr';
  job: 'building' | 'envelope' | 'comfort' | 'systems';
  /** The tab of the first sheet, if it is more than a summary. */
  firstSheet?: Text;
  /** The first is the one that `--example` alone takes. */
  examples: Record<string, { title: Text; data: Data }>;
  /** `data` is undefined for the blank template. */
  build(book: Book, summary: Summary, data: Data | undefined): void;
}

export const template = <Data>(definition: Template<Data>): Template<Data> => definition;

export interface BuildOptions extends Partial<BookOptions> {
  example?: string;
}

function exampleData<Data>({ id, examples }: Template<Data>, name: string): Data {
  if (Object.hasOwn(examples, name) && examples[name]) return examples[name].data;
  throw new InputError(
    `The template "${id}" has no example "${name}". It has: ${Object.keys(examples).join(', ')}.`,
  );
}

/** The template as data, ready for any host to lay out. Formulas have no results yet. */
export function buildWorkbook<Data>(definition: Template<Data>, options: BuildOptions = {}): Workbook {
  const { example, language = 'en', taken = { sheets: [], names: [] }, rows = {} } = options;
  const book = new Book({ language, taken, rows });
  const { title, description, firstSheet = t('Summary', 'Synthèse') } = definition;
  const sheet = book.sheet({ name: firstSheet, title, intro: description });
  const results = sheet.add(new Results(sheet));
  definition.build(
    book,
    { sheet, results },
    example === undefined ? undefined : exampleData(definition, example),
  );
  results.openProblems = addChecks(sheet);
  if (hasNotices(book)) sheet.add(new Notices(sheet));
  sheet.add(new About(sheet, definition.id));
  const sources = [...book.sources].map((source) => ({ ...source, status: source.status[language] }));
  const origin = { template: definition.id, title: title[language], example, language, sources };
  return withRecord(book.finish(), book.claimSheet(RECORD_SHEET), origin);
}
