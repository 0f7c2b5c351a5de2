import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const PROGRAMS = {
  Chromium: {
    variable: 'EPB_CHROMIUM',
    commands: ['chromium', 'chromium-browser', 'google-chrome'],
    places: [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
      'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
    ],
  },
  LibreOffice: { variable: undefined, commands: ['soffice', 'soffice.exe'], places: [] },
};

export type Program = keyof typeof PROGRAMS;

export function findProgram(program: Program): string | undefined {
  const { variable, commands, places } = PROGRAMS[program];
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [(variable && process.env[variable]) || [], onPath, places].flat().find((path) => existsSync(path));
}
