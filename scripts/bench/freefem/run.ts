import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { AXES, isAir, isSolid, type Model } from '../../../src/conduction/model';
import { piecesOf } from '../../../src/conduction/pieces';
import { runAtOnce } from '../../../src/core/task';

const PROGRAM = 'FreeFem++-nw';

/** Where Debian's libfreefem++ keeps the 3D mesher. */
const env = { FF_LOADPATH: '/usr/lib/freefem++', ...process.env };

export const hasFreeFem = (): boolean => !spawnSync(PROGRAM).error;

/** FreeFEM's heat flow, and the milliseconds that its script took, which leave out its start-up. */
export function freeFem(model: Model, subdivisions: number): { flow: number; inScript: number } {
  const { cuts } = runAtOnce(piecesOf(model));
  const blocks = model.blocks.map((block) => [
    AXES.map((axis) => [block.from[axis], block.to[axis]]),
    isSolid(block) ? block.conductivity : 0,
    isAir(block) ? [block.temperature, block.resistance] : [0, 0],
  ]);
  const input = [subdivisions, cuts.map((list) => [list.length, list]), blocks.length, blocks, '\n']
    .flat(4)
    .join(' ');
  const args = ['-v', '0', join(__dirname, 'blocks.edp'), `-DDIM=${model.dimensions}`];
  const { stdout, stderr } = spawnSync(PROGRAM, args, { input, env, encoding: 'utf8' });
  const [, flow, seconds] = /result (\S+) (\S+)/.exec(stdout) ?? [];
  if (!flow) throw new Error(`FreeFEM gave no result:\n${stdout.slice(-800)}${stderr}`);
  return { flow: Number(flow), inScript: 1000 * Number(seconds) };
}
