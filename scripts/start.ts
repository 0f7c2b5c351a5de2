import { InvalidArgumentError, Option, program } from 'commander';
import { InputError } from '../src/core/errors';
import { launch, type LaunchOptions } from './launch';

function readPort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('A port is a number up to 65535.');
  return Number(text);
}

program
  .name('npm start --')
  .description('start the add-in in Excel on Windows and macOS, and the preview elsewhere')
  .option('--preview', 'serve the preview, which needs no Excel')
  .addOption(new Option('--web', 'only serve the add-in, for Excel on the web').conflicts('preview'))
  .option('--port <number>', 'port of the preview; 0 takes a free one', readPort, 3000)
  .action(async (options: LaunchOptions) => {
    const { message, stop } = await launch(options);
    console.log(`${message}\nCtrl+C stops it.`);
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, stop);
  })
  .parseAsync()
  .catch((error) => {
    if (!(error instanceof InputError)) throw error;
    program.error(error.message, { exitCode: 2 });
  });
