import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Browser, chromium, type Page } from 'playwright-core';
import { ROOT } from '../../scripts/bundles';
import { findProgram } from './needs';

export const launchBrowser = (): Promise<Browser> =>
  chromium.launch({ executablePath: findProgram('Chromium') });

export interface Watched {
  page: Page;
  /** The files that were served, in order. */
  served: string[];
  /** Uncaught exceptions, and requests for anything that is not served. */
  faults: string[];
}

/** A page that reaches no network: each address prefix is answered from a folder, and all else is refused. */
export async function openPage(
  browser: Browser,
  folders: Record<string, string>,
  viewport: { width: number; height: number },
  withhold?: (path: string) => boolean,
): Promise<Watched> {
  const page = await browser.newPage({ viewport });
  const watched: Watched = { page, served: [], faults: [] };
  page.setDefaultTimeout(100_000);
  page.on('pageerror', (error) => watched.faults.push(error.message));
  await page.route('**', (route) => {
    const address = route.request().url().replace(/\?.*/, '');
    const [prefix, folder] = Object.entries(folders).find(([start]) => address.startsWith(start)) ?? [];
    const path = prefix && folder && join(folder, address.slice(prefix.length));
    if (path && existsSync(path) && !withhold?.(path)) {
      watched.served.push(path);
      return route.fulfill({ path });
    }
    watched.faults.push(`Requested ${address}`);
    return route.abort();
  });
  return watched;
}

/** What axe-core finds wrong within the element, a line a rule. */
export async function accessibilityFaults(page: Page, selector = 'html'): Promise<string[]> {
  await page.addScriptTag({ path: join(ROOT, 'node_modules/axe-core/axe.min.js') });
  // Colours are judged once things have faded in.
  await page.waitForFunction(() =>
    document.getAnimations().every(({ playState }) => playState !== 'running'),
  );
  return page.evaluate(async (include) => {
    const { axe } = window as unknown as { axe: typeof import('axe-core') };
    // Fluent's focus sentinels are hidden from readers on purpose, and never keep the focus.
    const { violations } = await axe.run({ include: [include], exclude: ['[data-tabster-dummy]'] });
    return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`);
  }, selector);
}
