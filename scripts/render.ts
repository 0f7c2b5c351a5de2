import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { program } from 'commander';
import { convert } from './libreoffice';

program
  .description('print a workbook to one picture a page, through LibreOffice and pdftoppm')
  .argument('<workbook>')
  .argument('<folder>')
  .action((workbook: string, folder: string) => {
    mkdirSync(folder, { recursive: true });
    const name = basename(workbook, '.xlsx');
    execFileSync('pdftoppm', ['-png', '-r', '90', convert(workbook, 'pdf', folder), join(folder, name)]);
    const pictures = readdirSync(folder).filter((file) => file.startsWith(name) && file.endsWith('.png'));
    for (const picture of pictures) console.log(join(folder, picture));
  })
  .parse();
