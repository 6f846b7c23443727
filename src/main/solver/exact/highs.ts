import type { Highs, ModelData } from 'highs'
import type { Backend, Program } from './program'

const FEASIBLE = 2

let loading: Promise<Highs> | undefined

export function loadHighs(): Promise<Highs> {
  return (loading ??= import('highs').then(({ default: load }) => load()))
}

export const highs: Backend = async (program, secondsLeft, tell) => {
  if (program.variables.length === 0) return { values: null, bound: program.objective.constant }
  const solver = await loadHighs()
  const { callbackType, modelStatus } = solver.constants
  program.linearise()
  return solver.withModel(modelOf(program), (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 0, time_limit: secondsLeft() })
    model.setSolution({ colValue: program.variables.map((variable) => variable.start) })
    const result = model.run({
      [callbackType.mipImprovingSolution]: ({ data }) => void tell({ values: data.mip_solution ?? null, bound: null }),
      [callbackType.mipInterrupt]: ({ data }) => void tell({ values: null, bound: data.mip_dual_bound ?? null })
    })
    if (result.modelStatus !== modelStatus.optimal && result.modelStatus !== modelStatus.timeLimit) {
      throw new Error(`HiGHS stopped with status ${result.modelStatus}`)
    }
    const solved = model.info.get('primal_solution_status') === FEASIBLE
    return { values: solved ? model.getSolution().colValue : null, bound: Number(model.info.get('mip_dual_bound')) }
  })
}

function modelOf({ variables, rows, objective }: Program): ModelData {
  const starts = [0]
  for (const { sum } of rows) starts.push(starts[starts.length - 1] + sum.terms.size)
  const size = { numCols: variables.length, numRows: rows.length }
  return {
    ...size,
    offset: objective.constant,
    colCost: variables.map((_, variable) => objective.terms.get(variable) ?? 0),
    colLower: variables.map(({ low }) => low),
    colUpper: variables.map(({ high }) => high),
    integrality: variables.map(({ binary }) => (binary ? 1 : 0)),
    rowLower: rows.map(({ sum, equal }) => (equal ? -sum.constant : -Infinity)),
    rowUpper: rows.map(({ sum }) => -sum.constant),
    matrix: {
      ...size,
      format: 'csr',
      starts,
      indices: rows.flatMap(({ sum }) => [...sum.terms.keys()]),
      values: rows.flatMap(({ sum }) => [...sum.terms.values()])
    }
  }
}
