import type { Locator, Page } from 'playwright-core';

/** The pane as a user works it, in Excel or in the preview. */
export function paneOf(page: Page) {
  const pane = page.locator('#pane');
  const button = (name: string | RegExp): Locator => pane.getByRole('button', { name }).first();
  return {
    pane,
    button,
    open: (tab: string) => pane.getByRole('tab', { name: tab }).click(),
    /** The message that the last action ends with. */
    outcome: () => pane.locator('.fui-MessageBar').last().innerText(),
    async addTemplate(title: string, language = 'English'): Promise<string> {
      await button(title).click();
      await pane.getByLabel(/Language of the sheets|Langue des feuilles/).selectOption({ label: language });
      await button(/Add to the workbook|Ajouter au classeur/).click();
      return this.outcome();
    },
  };
}
