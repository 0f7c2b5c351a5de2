import { excelHost } from '../hosts/excel/host';
import { languageOf, mountPane } from '../taskpane/mount';

/** Undefined where Office does not tell its theme. */
function officeIsDark(): boolean | undefined {
  const background = Office.context.officeTheme?.bodyBackgroundColor;
  const green = background?.match(/^#..(..)/)?.[1];
  return green === undefined ? undefined : parseInt(green, 16) < 128;
}

export async function startPane(container: HTMLElement): Promise<void> {
  const { host } = await Office.onReady();
  if (host !== Office.HostType.Excel) throw new Error('This page is an add-in, to be opened from Excel.');
  const isDark = () => officeIsDark() ?? matchMedia('(prefers-color-scheme: dark)').matches;
  mountPane(container, { host: excelHost(), language: languageOf(Office.context.displayLanguage) }, isDark);
}
