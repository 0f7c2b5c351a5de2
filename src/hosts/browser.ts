import type { Host, SavedFile, Unsubscribe } from '../workbook/host';

// What Excel's pane and the preview do alike, since both are web pages.

/** The browser needs the address for as long as its "Save as" dialog may stay open. */
const DOWNLOAD_LIFE_MS = 300_000;

async function save({ name, type, content }: SavedFile): Promise<void> {
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFE_MS);
}

export const fileServices = (
  file: Host['file'],
): Pick<Host, 'file' | 'readFile' | 'reviewCopy' | 'save'> => ({
  file,
  save,
  readFile: async (bytes) => (await import('./xlsx/read')).readXlsx(bytes),
  reviewCopy: async (plan) => (await import('./xlsx/review-copy')).writeReviewCopy(await file(), plan),
});

export class Listeners {
  private readonly all = new Set<() => void>();

  add = (listener: () => void): Unsubscribe => {
    this.all.add(listener);
    return () => void this.all.delete(listener);
  };

  notify = (): void => this.all.forEach((listener) => listener());
}
