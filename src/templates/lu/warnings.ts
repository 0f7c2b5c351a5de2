import { formatCitation, type Reading } from '../../core/citation';
import { inBoth, t, type Text } from '../../core/text';
import { type Book, dash, f, iff, join, type SheetBuilder, type Term } from '../kit';
import { guarded, holds } from '../kit/formula';
import { type Grid, grid, type GridSpec, words } from '../kit/grid';
import { fixedCell } from '../kit/scope';
import { CLAUSE_HEADING } from '../kit/status';
import type { Results } from '../kit/summary/results';

const SHEET = {
  name: t('Warnings', 'Avertissements'),
  intro: t(
    'Figures of the text that look wrong, and whether this building uses them.',
    'Valeurs du texte qui paraissent erronées, et leur emploi pour ce bâtiment.',
  ),
};

const COLUMNS = [
  { heading: t('Doubtful figure', 'Valeur douteuse'), width: 70 },
  { heading: t('In this building', 'Dans ce bâtiment'), width: 13 },
  { heading: CLAUSE_HEADING, width: 26 },
];

const IN_USE = t('! in use', '! utilisé');

/** The sheet of doubtful figures. Each says whether this building uses it, and the summary names those that it does. */
export class Warnings {
  readonly sheet: SheetBuilder;
  private readonly table: Grid;
  private readonly rows: GridSpec['rows'][number][] = [];
  private readonly mentions: Term[] = [];

  constructor(book: Book) {
    this.sheet = book.sheet(SHEET);
    this.table = grid(this.sheet, { columns: COLUMNS, rows: this.rows });
  }

  add({ text, clause }: Reading, when: Term, remark?: Text): void {
    const cell = this.table.cell(this.rows.length, 1);
    const use = iff(
      fixedCell((scope) => holds(when, scope)),
      f`${IN_USE}`,
      dash,
    );
    const doubt = remark ? inBoth((language) => `${text[language]} ${remark[language]}`) : text;
    this.rows.push((scope) => [
      words(doubt, scope, 'calculatedText'),
      { formula: guarded(use, scope), look: 'calculatedText' },
      words(formatCitation(clause, scope.language), scope, 'note'),
    ]);
    const place = inBoth(
      (language) => ` ! ${formatCitation(clause, language).replace(`${clause.source.short} `, '')}`,
    );
    this.mentions.push(f`IF(${cell}=${IN_USE},${place},"")`);
  }

  summarise(results: Results): void {
    const all = join(this.mentions, '&');
    results.words(
      t('Doubtful figures in use; see Warnings', 'Valeurs douteuses ; voir Avertissements'),
      f`IF(${all}="",${t('none', 'aucune')},TRIM(${all}))`,
    );
  }
}
