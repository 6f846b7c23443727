import type { CpModelProto } from 'or-tools-wasm/cp-sat'
import { InputError } from '@shared/model/input-error'
import { constant, term, type Backend, type Linear, type Program } from './program'

const NOT_FOUND = ['ERR_MODULE_NOT_FOUND', 'MODULE_NOT_FOUND']

/** The package is 318 MB, so users add it only if they want these two solvers. */
export async function loadOptional<Module>(solver: string, load: () => Promise<Module>): Promise<Module> {
  // With these present it picks a build whose MPSolver fails on Node 24.
  Reflect.deleteProperty(WebAssembly, 'promising')
  Reflect.deleteProperty(WebAssembly, 'Suspending')
  try {
    return await load()
  } catch (error) {
    if (!(error instanceof Error && 'code' in error && NOT_FOUND.includes(String(error.code)))) throw error
    throw new InputError(
      `${solver} needs the optional package or-tools-wasm (318 MB). To add it, run "npm install or-tools-wasm@0.9.1" ` +
        'in the folder where Offblock is installed. The ip policy on HiGHS needs nothing more.'
    )
  }
}

export const scip: Backend = async (program, secondsLeft) => {
  const { initMPSolver, MPSolver, MPSolverParameters } = await loadOptional(
    'SCIP',
    () => import('or-tools-wasm/mp-solver')
  )
  if (program.variables.length === 0) return { values: null, bound: program.objective.constant }
  await initMPSolver()
  program.linearise()
  const solver = new MPSolver('recovery', MPSolver.SCIP_MIXED_INTEGER_PROGRAMMING)
  const parameters = new MPSolverParameters()
  try {
    const variables = program.variables.map(({ low, high, binary }) => solver.Var(low, high, binary, ''))
    for (const { sum, equal } of program.rows) {
      const row = solver.Constraint(equal ? -sum.constant : -Infinity, -sum.constant)
      for (const [variable, coefficient] of sum.terms) row.SetCoefficient(variables[variable], coefficient)
    }
    const objective = solver.Objective()
    for (const [variable, coefficient] of program.objective.terms)
      objective.SetCoefficient(variables[variable], coefficient)
    objective.SetOffset(program.objective.constant)
    objective.SetMinimization()
    solver.SetHint(
      variables,
      program.variables.map(({ start }) => start)
    )
    solver.SetTimeLimit(Math.min(Math.ceil(1000 * secondsLeft()), 2 ** 31 - 1))
    parameters.SetDoubleParam(MPSolverParameters.RELATIVE_MIP_GAP, 0)
    const status = await solver.Solve(parameters)
    if (status === MPSolver.NOT_SOLVED) return { values: null, bound: null }
    if (status !== MPSolver.OPTIMAL && status !== MPSolver.FEASIBLE)
      throw new Error(`SCIP stopped with status ${status}`)
    return { values: variables.map((variable) => variable.solution_value()), bound: objective.BestBound() }
  } finally {
    parameters.delete()
    solver.delete()
  }
}

export const cpSat: Backend = async (program, secondsLeft) => {
  const { CpSat } = await loadOptional('CP-SAT', () => import('or-tools-wasm/cp-sat'))
  if (program.variables.length === 0) return { values: null, bound: program.objective.constant }
  const model = await CpSat.createModel(cpModelOf(program))
  await CpSat.loadModule()
  const { response } = await CpSat.solve(model, {
    maxTimeInSeconds: secondsLeft(),
    absoluteGapLimit: 0,
    // One worker makes the result repeatable. The fuller relaxation is what gives it a bound.
    numWorkers: 1,
    linearizationLevel: 2
  })
  if (response?.status === 'UNKNOWN') return { values: null, bound: null }
  if (response?.status !== 'OPTIMAL' && response?.status !== 'FEASIBLE')
    throw new Error(`CP-SAT stopped with status ${response?.status}`)
  return { values: response.solution?.map(Number) ?? null, bound: response.bestObjectiveBound ?? null }
}

function whole(minutes: number): number {
  if (Number.isInteger(minutes)) return minutes
  throw new InputError(
    'The cp policy works in whole minutes, and this window has fractions of one. Use ip or tailwise.'
  )
}

function expression({ constant, terms }: Linear): { vars: number[]; coeffs: number[]; offset: number } {
  return { vars: [...terms.keys()], coeffs: [...terms.values()].map(whole), offset: whole(constant) }
}

function cpModelOf({ variables, rows, maxima, objective }: Program): CpModelProto {
  return {
    variables: variables.map(({ low, high }) => ({ domain: [whole(low), whole(high)] })),
    constraints: [
      ...rows.map(({ sum, equal }) => {
        const { vars, coeffs, offset } = expression(sum)
        return { linear: { vars, coeffs, domain: [equal ? -offset : Number.MIN_SAFE_INTEGER, -offset] } }
      }),
      ...maxima.map(({ variable, sum, floor }) => ({
        linMax: { target: expression(term(variable)), exprs: [expression(sum), expression(constant(floor))] }
      }))
    ],
    floatingPointObjective: {
      vars: [...objective.terms.keys()],
      coeffs: [...objective.terms.values()],
      offset: objective.constant
    },
    solutionHint: { vars: [...variables.keys()], values: variables.map(({ start }) => whole(start)) }
  }
}
