import { parseA1Ref, parseR1C1Range } from '@borgar/fx';
import type { Citation, Source } from '../../core/citation';
import { InputError } from '../../core/errors';
import { type Language, say, t } from '../../core/text';
import type { Taken, Workbook } from '../../workbook/model';
import type { Term } from './formula';
import type { Link } from './links';
import { List, type ListSpec } from './list';
import { ListMarks } from './list-marks';
import type { Caption } from './quantity';
import type { Scope } from './scope';
import { SheetBuilder, type SheetSpec } from './sheet';
import { WordLists } from './word-lists';

export interface BookOptions {
  language: Language;
  taken: Taken;
  /** The rows wanted, by list id. */
  rows: Readonly<Record<string, number>>;
}

const SPARE_ROWS = 2;
const MOST_ROWS = 2000;

const WORD_LISTS: SheetSpec = {
  name: t('Lists', 'Listes'),
  hidden: true,
  intro: t('The words that the drop-downs offer.', 'Les mots que proposent les listes déroulantes.'),
};

/** The first free one of "Name", "Name (2)" and so on. Excel ignores letter case in names. */
function claimName(used: Set<string>, wanted: string, suffixed: (count: number) => string): string {
  let name = wanted;
  for (let count = 2; used.has(name.toLowerCase()); count++) name = suffixed(count);
  used.add(name.toLowerCase());
  return name;
}

/** A workbook under construction. */
export class Book {
  readonly language: Language;
  readonly sheets: SheetBuilder[] = [];
  readonly sources = new Set<Source>();
  /** Each value that may be entered instead, with the test that it is. */
  readonly overrides: { caption: Caption; isEntered(scope: Scope): string }[] = [];
  /** The other methods' rules whose results its cells may take. */
  readonly linkedRules = new Set<Link['rule']>();
  readonly listMarks = new ListMarks();
  private readonly names = new Map<string, () => string>();
  private readonly listIds = new Set<string>();
  private readonly usedSheets: Set<string>;
  private wordLists?: { sheet: SheetBuilder; block: WordLists };

  constructor(private readonly options: BookOptions) {
    this.language = options.language;
    this.usedSheets = new Set(options.taken.sheets.map((name) => name.toLowerCase()));
  }

  /** Sheets appear in the order in which they are asked for; they may be filled in any order. */
  sheet(spec: SheetSpec): SheetBuilder {
    const sheet = this.newSheet(spec);
    this.sheets.push(sheet);
    return sheet;
  }

  list<Item>(spec: ListSpec<Item>): List<Item> {
    if (!/^[a-z][a-z0-9_]*$/.test(spec.id)) throw new Error(`${spec.id} cannot be part of a defined name`);
    this.listIds.add(spec.id);
    const entries = spec.items?.length ?? 0;
    const usual = entries === 0 ? spec.rows : entries + (spec.spare ?? (spec.rows > 1 ? SPARE_ROWS : 0));
    const size = this.options.rows[spec.id] ?? usual;
    if (!Number.isInteger(size) || size < Math.max(1, entries) || size > MOST_ROWS) {
      throw new InputError(
        `The list "${spec.id}" takes ${Math.max(1, entries)} to ${MOST_ROWS} rows, not ${size}.`,
      );
    }
    return new List(spec, size);
  }

  define(name: string, target: () => string): void {
    const parsed = parseA1Ref(name);
    if (!parsed || 'range' in parsed || parseR1C1Range(name))
      throw new Error(`Excel refuses the name ${name}`);
    if ([...this.names.keys()].some((other) => other.toLowerCase() === name.toLowerCase())) {
      throw new Error(`${name} is defined twice`);
    }
    this.names.set(name, target);
  }

  cite(clause: Citation | undefined): void {
    if (clause) this.sources.add(clause.source);
  }

  mayLink(link: Link | undefined): void {
    if (link) this.linkedRules.add(link.rule);
  }

  enteredInstead(caption: Caption, isEntered: (scope: Scope) => string): void {
    this.overrides.push({ caption, isEntered });
  }

  wordList(words: readonly string[]): Term {
    if (!this.wordLists) {
      const sheet = this.newSheet(WORD_LISTS);
      this.wordLists = { sheet, block: sheet.add(new WordLists(sheet)) };
    }
    return this.wordLists.block.range(words);
  }

  finish(): Workbook {
    const unknown = Object.keys(this.options.rows).find((id) => !this.listIds.has(id));
    if (unknown) {
      throw new InputError(
        `There is no list "${unknown}". This template has: ${[...this.listIds].join(', ') || 'none'}.`,
      );
    }
    const sheets = this.wordLists ? [...this.sheets, this.wordLists.sheet] : this.sheets;
    for (const sheet of sheets) sheet.arrange();
    const usedNames = new Set(this.options.taken.names.map((name) => name.toLowerCase()));
    const names = [...this.names].map(([name, target]) => [
      claimName(usedNames, name, (n) => `${name}_${n}`),
      target(),
    ]);
    return {
      sheets: sheets.map((sheet, index) => sheet.paint(index === 0)),
      names: Object.fromEntries([...names, ...this.listMarks.names(this.options.taken.names)]),
    };
  }

  claimSheet = (wanted: string): string =>
    claimName(this.usedSheets, wanted, (count) => `${wanted} (${count})`);

  private newSheet(spec: SheetSpec): SheetBuilder {
    const wanted = say(spec.name, this.language);
    if (wanted.length > 26 || /[\\/?*[\]:]/.test(wanted))
      throw new Error(`Excel may refuse the sheet name ${wanted}`);
    return new SheetBuilder(this, this.claimSheet(wanted), spec);
  }
}
