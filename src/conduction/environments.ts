import { at } from '../core/tables';
import type { Task } from '../core/task';
import { positionOf } from './field';
import type { Air, ByAxis } from './model';
import { conductedFrom, eachOnFace, isImposed, type Network } from './network';
import type { Pieces } from './pieces';

export interface Spot {
  temperature: number;
  position: ByAxis<number>;
}

/** All the air at one temperature. */
export interface Environment {
  temperature: number;
  /** The heat that leaves it, in W (W/m in 2D); negative if it gains heat. */
  flow: number;
  coldest: Spot;
  warmest: Spot;
}

export interface Exchange {
  /** The warmest first. */
  environments: Environment[];
  /** Two imposed temperatures that meet: the flow between them is infinite. */
  clash?: [Air, Air];
}

export function* exchangeOf(pieces: Pieces, network: Network, temperatures: Float64Array): Task<Exchange> {
  const tallies = new Map<number, { flow: number; coldest: number; warmest: number }>();
  const tallyOf = ({ temperature }: Air, node: number) => {
    const tally = tallies.get(temperature) ?? { flow: 0, coldest: node, warmest: node };
    tallies.set(temperature, tally);
    return tally;
  };
  const imposed = new Map<number, Air>();
  let clash: Exchange['clash'];
  // Without a film, the flow is read on the solid's side: what a node conducts, less what films bring it.
  for (const face of [...pieces.faces].sort((a, b) => a.air.resistance - b.air.resistance)) {
    const { air } = face;
    eachOnFace(network.grid, face, (node, conductance) => {
      const [tally, surface, holder] = [tallyOf(air, node), at(temperatures, node), imposed.get(node)];
      if (surface < at(temperatures, tally.coldest)) tally.coldest = node;
      if (surface > at(temperatures, tally.warmest)) tally.warmest = node;
      if (!isImposed(air)) {
        const heat = conductance * (air.temperature - surface);
        tally.flow += heat;
        if (holder) tallyOf(holder, node).flow -= heat;
      } else if (!holder) {
        imposed.set(node, air);
        tally.flow += conductedFrom(network, temperatures, node);
      } else if (holder.temperature !== air.temperature) clash = [holder, air];
    });
    yield;
  }
  const spot = (node: number) => ({
    temperature: at(temperatures, node),
    position: positionOf(network.grid, node),
  });
  const environments = [...tallies]
    .map(([temperature, { flow, coldest, warmest }]) => ({
      temperature,
      flow,
      coldest: spot(coldest),
      warmest: spot(warmest),
    }))
    .sort((a, b) => b.temperature - a.temperature);
  return { environments, clash };
}
