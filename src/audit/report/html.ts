/** Markup that is safe to insert. Anything else is escaped, so a user's text can only ever be text. */
export class Html {
  constructor(readonly text: string) {}
}

export type Content = Html | string | number | undefined | false | readonly Content[];

function markupOf(content: Content): string {
  if (content instanceof Html) return content.text;
  if (Array.isArray(content)) return content.map(markupOf).join('');
  if (content === undefined || content === false) return '';
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Not named `html`, whose templates Prettier would reflow. */
export const markup = (strings: TemplateStringsArray, ...contents: Content[]): Html =>
  new Html(String.raw({ raw: strings }, ...contents.map(markupOf)));

/** Right-aligned. */
export class Figure {
  constructor(readonly content: Content) {}
}

export type Row = readonly (Content | Figure)[];

/** Nothing if it has no rows. A column with a figure in it is right-aligned. */
export function table(headings: readonly Content[], rows: readonly Row[]): Content {
  if (rows.length === 0) return undefined;
  const side = (column: number) =>
    rows.some((row) => row[column] instanceof Figure) && new Html(' class="figure"');
  const head = headings.map((heading, column) => markup`<th scope="col"${side(column)}>${heading}</th>`);
  const cells = (row: Row) =>
    row.map(
      (cell, column) => markup`<td${side(column)}>${cell instanceof Figure ? cell.content : cell}</td>`,
    );
  return markup`<table>${head.length > 0 && markup`<thead><tr>${head}</tr></thead>`}<tbody>${rows.map((row) => markup`<tr>${cells(row)}</tr>\n`)}</tbody></table>\n`;
}

/** Nothing if it has no content. */
export const section = (level: 2 | 3, title: string, content: Content): Content =>
  markupOf(content) !== '' && markup`<h${level}>${title}</h${level}>\n${content}`;
