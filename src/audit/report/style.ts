import { GRID_COLOUR, LOOKS, TONES } from '../../workbook/looks';
import { Html } from './html';

const BRAND = LOOKS.title.colour;
const GREY = LOOKS.note.colour;

const tones = Object.entries(TONES).map(
  ([tone, { colour, fill }]) => `.${tone} { color: ${colour}; background: ${fill}; }`,
);

export const STYLE = new Html(`
@page { size: A4; margin: 16mm 14mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; } }
body { font: 10pt/1.35 Calibri, Carlito, "Segoe UI", sans-serif; color: ${LOOKS.label.colour}; background: #fff;
  max-width: 190mm; margin: 2em auto; padding: 0 1em; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
@media print { body { margin: 0; padding: 0; max-width: none; } }
h1, h2, h3 { color: ${BRAND}; break-after: avoid; overflow-wrap: anywhere; }
h1 { font-size: 19pt; margin: 0; }
h2 { font-size: 14pt; margin: 1.3em 0 .3em; border-bottom: 1.5pt solid ${BRAND}; }
h3 { font-size: 11pt; margin: 1em 0 .3em; }
table { border-collapse: collapse; width: 100%; margin: .4em 0 .8em; font-size: 9pt; }
th, td { text-align: left; vertical-align: top; padding: 2pt 4pt; border-bottom: .5pt solid ${GRID_COLOUR}; overflow-wrap: break-word; }
th { background: ${LOOKS.subheader.fill}; vertical-align: bottom; }
th small { display: block; font-weight: normal; }
tr, figure { break-inside: avoid; }
.figure { text-align: right; font-variant-numeric: tabular-nums; }
.cell { white-space: nowrap; }
code { font-size: 8pt; overflow-wrap: anywhere; display: block; }
.aside, small, code, figcaption { color: ${GREY}; }
.banner { padding: 5pt 8pt; margin: .4em 0; font-size: 11pt; font-weight: bold; }
figure { margin: .6em 0; }
figure svg { width: 100%; height: auto; }
.drawings { display: grid; grid-template-columns: 1fr 1fr; gap: 0 1em; }
${tones.join('\n')}
`);
