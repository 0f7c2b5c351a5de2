import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { messageOf } from '../src/core/errors';
import { built, ROOT } from './bundles';
import { serve } from './serve';
import { writeHelp } from './site/help';
import { LOCAL_ADDRESS, writeSite } from './site/site';

export interface LaunchOptions {
  /** The preview, even where there may be an Excel. */
  preview?: boolean;
  /** Serves the add-in, but leaves it to the user to upload the manifest. */
  web?: boolean;
  port: number;
}

export interface Running {
  /** What to tell the user. */
  message: string;
  stop(): Promise<void>;
}

async function startPreview(port: number): Promise<Running> {
  const folder = await built('preview');
  writeHelp(folder);
  const server = await serve(folder, port);
  return {
    message: `The preview is at http://localhost:${(server.address() as AddressInfo).port}/`,
    stop: async () => void server.close().closeAllConnections(),
  };
}

/** The first time, the system asks whether to trust a certificate for localhost. */
async function serveAddIn(): Promise<Running & { manifest: string }> {
  const folder = join(ROOT, 'dist', 'local');
  await writeSite(LOCAL_ADDRESS, folder);
  const { getHttpsServerOptions } = await import('office-addin-dev-certs');
  const server = await serve(folder, Number(new URL(LOCAL_ADDRESS).port), await getHttpsServerOptions());
  const manifest = join(folder, 'manifest.xml');
  return {
    manifest,
    message: `The add-in is at ${LOCAL_ADDRESS}. In Excel on the web, upload ${manifest}`,
    stop: async () => void server.close().closeAllConnections(),
  };
}

async function startInExcel(): Promise<Running> {
  const { sideloadAddIn, unregisterAddIn } = await import('office-addin-dev-settings');
  const served = await serveAddIn();
  await sideloadAddIn(served.manifest).catch(async (error) => {
    await served.stop();
    throw error;
  });
  return {
    message:
      'Excel is opening with the add-in: see EPB Cells on the Home tab. Without Excel, run `npm start -- --preview`',
    stop: () => unregisterAddIn(served.manifest).finally(served.stop),
  };
}

/** In Excel on Windows and macOS; elsewhere, on request, or if that fails, in the preview. */
export async function launch(
  { preview, web, port }: LaunchOptions,
  platform = process.platform,
): Promise<Running> {
  if (web) return serveAddIn();
  if (preview || !['win32', 'darwin'].includes(platform)) return startPreview(port);
  return startInExcel().catch(async (error) => {
    const running = await startPreview(port);
    return {
      ...running,
      message: `The add-in could not be started in Excel: ${messageOf(error)}\n${running.message}`,
    };
  });
}
