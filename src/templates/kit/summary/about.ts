import { PRODUCT, VERSION } from '../../../core/product';
import { inBoth, t, type Text } from '../../../core/text';
import { MARK } from '../../../workbook/marks';
import { FORMAT_VERSION, type Scalar } from '../../../workbook/model';
import { type Field, Rows } from '../rows';
import { cellArea, refer } from '../scope';
import type { SheetBuilder } from '../sheet';

const LEGEND = [
  [
    'textInput',
    t('Input', 'Saisie'),
    t('Type here; leave empty to use a default', 'À remplir ; laisser vide pour la valeur par défaut'),
  ],
  [
    'fixed',
    t('Default', 'Par défaut'),
    t('A default, or a figure that the text fixes', 'Valeur par défaut, ou fixée par le texte'),
  ],
  [
    'calculated',
    t('Calculated', 'Calculé'),
    t(
      'Empty while an input is missing; – where it does not apply',
      'Vide tant qu’une saisie manque ; – si sans objet',
    ),
  ],
  [
    'result',
    t('Result', 'Résultat'),
    t('Shown rounded, passed on unrounded', 'Affiché arrondi, transmis sans arrondi'),
  ],
] as const;

const MARKS = t(
  `${MARK.complete} complete   ${MARK.missing} missing   ${MARK.wrong} refused   ${MARK.byDefault} default in use   ${MARK.enteredInstead} entered instead`,
  `${MARK.complete} complet   ${MARK.missing} manquant   ${MARK.wrong} refusé   ${MARK.byDefault} valeur par défaut   ${MARK.enteredInstead} saisi à la place`,
);

/** The foot of the summary: the legend, the editions of the texts, and the versions. */
export class About extends Rows {
  constructor(summary: SheetBuilder, template: string) {
    super(summary);
    this.section(t('Legend', 'Légende'));
    for (const [look, name, meaning] of LEGEND) {
      this.addRow((canvas, row) => {
        canvas.write(row, this.slot(0), name, look);
        canvas.write(row, this.slot(1), meaning, 'note');
      });
    }
    this.line(t('Status', 'État'), MARKS);
    this.section(t('Texts and versions', 'Textes et versions'));
    for (const { short, title, status } of summary.book.sources) {
      this.line(
        short,
        inBoth((language) => `${title}. ${status[language]}`),
      );
    }
    this.fact(t('Template', 'Modèle'), 'EPB_template', template);
    this.fact(t('Workbook format', 'Format du classeur'), 'EPB_format', FORMAT_VERSION);
    this.fact(t(`Made with ${PRODUCT}`, `Créé avec ${PRODUCT}`), 'EPB_version', VERSION);
    this.note(
      t(
        'This is not the official software, and its results have not been compared with it.',
        'Ceci n’est pas le logiciel officiel, et ses résultats n’y ont pas été comparés.',
      ),
    );
  }

  protected fields = (): Field[] => [{ width: 26 }, { width: 84 }];

  /** The words run to the sheet's right edge, which spares a crowded summary several lines. */
  override fit(columnWidths: number[]): void {
    super.fit(columnWidths);
    const { column } = this.slot(1);
    this.slots[1] = { column, span: columnWidths.length - column };
  }

  private line(label: Text | string, words: Text): void {
    this.addRow((canvas, row) => {
      canvas.write(row, this.slot(0), label, 'label');
      canvas.write(row, this.slot(1), words, 'note');
    });
  }

  private fact(label: Text, name: string, value: Scalar): void {
    const row = this.addRow((canvas, row) => {
      canvas.write(row, this.slot(0), label, 'label');
      canvas.put(row, this.slot(1), { value, look: 'note' });
    });
    this.sheet.book.define(name, () => refer(this.sheet.name, cellArea(row(), this.slot(1).column)));
  }
}
