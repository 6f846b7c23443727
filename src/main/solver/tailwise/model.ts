import { presolve } from '../presolve/presolve'
import { NONE, type Choice, type Options, type Problem } from '../problem'
import { findPeaks, type Teams } from '../teams'
import { buildGraph, type Graph } from './graph'
import { buildLinks, type Links } from './links'
import type { StateCap } from './state-cap'

/** A plan is a path through each chain. It costs `constant`, its uses, its states and its links' table entries. */
export interface Model {
  problem: Problem
  /** What presolving left open. */
  options: Options
  graph: Graph
  links: Links
  teams: Teams
  constant: number
}

export function buildModel(problem: Problem, start: Choice | null, cap: StateCap): Model {
  const presolved = presolve(problem, start)
  const [graph, delays] = buildGraph(problem, presolved, cap)
  const links = buildLinks(problem, presolved.stakes, graph, delays)
  let constant = presolved.stakes.lost
  for (let leg = 0; leg < graph.legs; leg++) {
    if (graph.chainOf[leg] !== NONE) continue
    const edge = graph.edgeStart[leg]
    constant += graph.stateCost[graph.stateStart[leg]] + problem.actionCost[graph.edgeUse[edge]] + graph.edgeCost[edge]
  }
  return {
    problem,
    options: presolved.options,
    graph,
    links,
    teams: findPeaks(problem.window, presolved.options),
    constant
  }
}
