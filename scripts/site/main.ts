import { join } from 'node:path';
import { program } from 'commander';
import { InputError } from '../../src/core/errors';
import { siteAddress, writeSite } from './site';

program
  .name('npm run site --')
  .description('build the static site and its manifest')
  .argument('<address>', 'where it will be served, such as https://tools.example.com/epb/')
  .option('-o, --output <folder>', 'where to write it', join('dist', 'site'))
  .action(async (given: string, { output }: { output: string }) => {
    const address = siteAddress(given);
    await writeSite(address, output);
    console.log(
      `Copy what is in ${output} to ${address}, then install ${join(output, 'manifest.xml')} in Office.`,
    );
  })
  .parseAsync()
  .catch((error) => {
    if (!(error instanceof InputError)) throw error;
    program.error(error.message, { exitCode: 2 });
  });
