import { formatCitation, type Reading } from '../../core/citation';
import { inBoth, t } from '../../core/text';
import { type Book, dash, f, type Form, iff, join, type Term } from '../kit';
import { holds } from '../kit/formula';
import { fixedCell } from '../kit/scope';
import type { Results } from '../kit/summary/results';

const IN_USE = t('! in use', '! utilisé');

/** The sheet of doubtful figures. Each says whether this building uses it, and the summary names those that it does. */
export class Warnings {
  readonly form: Form;
  private readonly mentions: Term[] = [];

  constructor(book: Book) {
    this.form = book
      .sheet({
        name: t('Warnings', 'Avertissements'),
        intro: t(
          'Figures of the text that look wrong, and whether this building uses them.',
          'Valeurs du texte qui paraissent erronées, et leur emploi pour ce bâtiment.',
        ),
      })
      .form();
  }

  add({ text, clause }: Reading, when: Term): void {
    const applies = fixedCell((scope) => holds(when, scope));
    const cell = this.form.calc({
      label: text,
      clause,
      text: true,
      formula: iff(applies, f`${IN_USE}`, dash),
    });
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
