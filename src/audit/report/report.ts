import { formatCitation } from '../../core/citation';
import { PRODUCT, VERSION } from '../../core/product';
import { type Language, t, type Text } from '../../core/text';
import { placeAddress } from '../../workbook/address';
import { readingsOf } from '../check/call-defaults';
import { chainWords, type Checked, headline } from '../check/check';
import { type Group, GROUPS } from '../check/findings';
import { READING_KINDS } from '../explain/words';
import { shown } from '../shown';
import { markWords, SIGN_OFF, signedBy } from '../sign-off';
import type { Subject } from '../subject';
import { groupBy } from '../tally';
import { currentRegion } from '../template/expected';
import type { RecordedTemplate } from '../template/read-record';
import { chartFigure, plotOf } from './chart';
import { modelDrawings } from './drawings';
import { type Content, markup, section, table } from './html';
import { STYLE } from './style';
import { address, CELL, inputTables, namedTable, QUANTITY, summaryTable } from './tables';

export interface ReportOptions {
  language: Language;
  /** The workbook's file name, where it is known. */
  file?: string;
  /** As 2026-12-31. */
  date: string;
}

const WORDS = {
  report: t('Calculation report', 'Rapport de calcul'),
  results: t('Results', 'Résultats'),
  named: t('Named results', 'Résultats nommés'),
  findings: t('Findings', 'Constats'),
  finding: t('Finding', 'Constat'),
  value: t('Value', 'Valeur'),
  mark: t('Mark', 'Marque'),
  remark: t('Remark', 'Remarque'),
  by: t('By', 'Par'),
  inputs: t('Inputs', 'Saisies'),
  ownInputs: t('Other named inputs', 'Autres saisies nommées'),
  models: t('Models', 'Modèles'),
  readings: t('Readings of the texts', 'Lectures des textes'),
  editions: t('Editions and versions', 'Éditions et versions'),
  made: t('This report', 'Ce rapport'),
  format: t('workbook format', 'format du classeur'),
  unofficial: t(
    'This is not the official software, and its results have not been compared with it.',
    'Ceci n’est pas le logiciel officiel, et ses résultats n’y ont pas été comparés.',
  ),
};

const VERDICT_TONES: Record<string, string> = {
  met: 'pass',
  respecté: 'pass',
  'not met': 'problem',
  'non respecté': 'problem',
};

class Report {
  private readonly language: Language;

  constructor(
    private readonly subject: Subject,
    private readonly checked: Checked,
    private readonly options: ReportOptions,
  ) {
    this.language = options.language;
  }

  say = (text: Text): string => text[this.language];

  banners(): Content {
    const { faults, unchecked } = this.checked.findings;
    const tone = faults.length > 0 ? 'problem' : unchecked.length > 0 ? 'notice' : 'pass';
    const verdicts = this.subject.templates.map((template) => {
      const target = Object.entries(template.record.names).find(([name]) =>
        /^Verdict(_\d+)?$/.test(name),
      )?.[1];
      const region = currentRegion(template, target ?? '');
      if (!region) return undefined;
      const word = shown(
        this.subject.value({ sheet: region.sheet, row: region.top, column: region.left }),
        this.language,
      );
      // A verdict is only as good as the formulas behind it.
      const own =
        VERDICT_TONES[word] === 'pass' && tone !== 'pass' ? 'notice' : (VERDICT_TONES[word] ?? 'notice');
      return markup`<p class="banner ${own}">${template.record.title} — ${this.say(t('verdict:', 'verdict :'))} ${word}</p>`;
    });
    return [verdicts, markup`<p class="banner ${tone}">${this.say(headline(this.checked))}</p>`];
  }

  results(template: RecordedTemplate): Content {
    const { subject, language } = this;
    const charts = template.record.sheets
      .flatMap((sheet) => sheet.charts)
      .map((chart) => chartFigure(plotOf(subject, template, chart, language), language));
    return section(3, template.record.title, [summaryTable(subject, template, language), charts]);
  }

  group(group: Group): Content {
    const rows = this.checked.findings[group].map(({ cell, title, message }) => [
      address(cell),
      title,
      message,
    ]);
    const last = group === 'defaults' || group === 'enteredInstead' ? WORDS.value : WORDS.finding;
    return section(3, this.say(GROUPS[group]), table([CELL, QUANTITY, last].map(this.say), rows));
  }

  marks(): Content {
    const rows = this.checked.marks.map((mark) => [
      address(mark.place ? placeAddress(mark.place) : ''),
      mark.title,
      this.say(markWords(mark)),
      mark.remark,
      signedBy(mark),
    ]);
    return table([CELL, QUANTITY, WORDS.mark, WORDS.remark, WORDS.by].map(this.say), rows);
  }

  readings(): Content {
    const rows = readingsOf(this.checked.traces).map(({ reading: { kind, clause, text }, place }) => [
      markup`${formatCitation(clause, this.language)}<br><small>${this.say(READING_KINDS[kind])}</small>`,
      this.say(text),
      address(placeAddress(place)),
    ]);
    return table([], rows);
  }

  editions(): Content {
    const { templates } = this.subject;
    const called = this.checked.traces.flatMap(({ calls }) =>
      calls.map(({ declaration }) => declaration.clause.source),
    );
    const sources = [
      ...called.map((source) => ({ ...source, status: this.say(source.status) })),
      ...templates.flatMap(({ record }) => record.sources),
    ];
    const texts = [...groupBy(sources, ({ short }) => short).values()].map(([{ short, title, status }]) => [
      address(short),
      `${title}. ${status}`,
    ]);
    const versions = templates.map(({ record }) => [
      address(record.template),
      `${record.title}; ${PRODUCT} ${record.version}, ${this.say(WORDS.format)} ${record.format}`,
    ]);
    return table(
      [],
      [...texts, ...versions, [this.say(WORDS.made), `${PRODUCT} ${VERSION}, ${this.options.date}`]],
    );
  }
}

/** One HTML file that needs nothing else and runs nothing. */
export async function report(subject: Subject, checked: Checked, options: ReportOptions): Promise<string> {
  const { language, file, date } = options;
  const parts = new Report(subject, checked, options);
  const { say } = parts;
  const findings = (Object.keys(GROUPS) as Group[]).map((group) => parts.group(group));
  const body = [
    markup`<h1>${say(WORDS.report)}</h1><p class="aside">${[file, date].filter(Boolean).join(' · ')}</p>`,
    parts.banners(),
    section(
      2,
      say(WORDS.results),
      subject.templates.map((template) => parts.results(template)),
    ),
    section(2, say(WORDS.models), await modelDrawings(checked.traces, language)),
    section(2, say(WORDS.findings), [
      markup`<p>${say(headline(checked))} ${say(chainWords(checked))}.</p>`,
      findings,
    ]),
    section(2, say(SIGN_OFF), parts.marks()),
    section(2, say(WORDS.inputs), [
      subject.templates.map((template) => inputTables(subject, template, language)),
      section(3, say(WORDS.ownInputs), namedTable(subject, language, false)),
    ]),
    section(2, say(WORDS.named), namedTable(subject, language, true)),
    section(2, say(WORDS.readings), parts.readings()),
    section(2, say(WORDS.editions), [
      parts.editions(),
      markup`<p class="aside">${say(WORDS.unofficial)}</p>`,
    ]),
  ];
  return markup`<!doctype html>
<html lang="${language}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${[say(WORDS.report), file].filter(Boolean).join(' – ')}</title><style>${STYLE}</style></head>
<body><main>${body}</main></body></html>
`.text;
}
