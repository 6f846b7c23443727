import { execFileSync } from 'node:child_process'
import { describe, expect, it } from 'vitest'
import { flightName } from '@shared/model/flight'
import { actionLabel } from '@shared/wording/figures'
import { isStepAction } from '@shared/wording/steps'
import { canLaunch, HOSTS, launch } from '../support/app'
import { runCliJson } from '../support/cli'
import { deskOf } from '../support/desk'
import { hasReference, referencePath } from '../support/reference'

/** The utility processes of this application alone. */
function jobProcesses(parent: number) {
  const rows = execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,args='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
  const under = (pid: number): string[][] =>
    rows.filter((row) => Number(row[1]) === pid).flatMap((row) => [row, ...under(Number(row[0]))])
  return under(parent).flatMap((row) => (row.join(' ').includes('node.mojom.NodeService') ? Number(row[0]) : []))
}

for (const host of HOSTS)
  describe.skipIf(!canLaunch(host))(`the desk under ${host}`, () => {
    it('opens the demo day, accepts an action, and has it after a restart and after a kill', async () => {
      await using app = await launch(host)
      let desk = deskOf(app.page)
      await desk.button('Open the demo day').click()
      await desk.planned()
      const [first] = await desk.listed()
      await app.page.getByLabel('Who').fill('Desk A')
      await desk.button('Accept').first().click()
      await desk.tab('Done (1)').waitFor()

      await app.restart()
      desk = deskOf(app.page)
      await desk.planned()
      expect(await app.page.getByLabel('Who').inputValue()).toBe(host === 'electron' ? 'Desk A' : 'Controller')
      const [second] = await desk.listed()
      await desk.button('Accept').first().click()
      await desk.tab('Done (2)').waitFor()

      await app.kill()
      await app.start()
      desk = deskOf(app.page)
      await desk.tab('Done (2)').click()
      expect(await desk.listed()).toEqual([second, first])
      expect(app.errors).toEqual([])
    })
  })

describe.skipIf(!canLaunch('electron') || process.platform === 'win32')('a solver that is killed', () => {
  it('is reported, leaves the last plan marked as old, and recovers', async () => {
    await using app = await launch('electron')
    const desk = deskOf(app.page)
    await desk.button('Open the demo day').click()
    await desk.planned()
    // Frozen first, so that the kill is sure to land in mid-plan. The viewer started first; the solver is the other.
    const solver = Math.max(...jobProcesses(app.process.pid!))
    process.kill(solver, 'SIGSTOP')
    try {
      await desk.button('Accept').first().click()
      await desk.tab('Done (1)').waitFor()
    } finally {
      process.kill(solver, 'SIGKILL')
    }
    const alert = app.page.getByRole('alert')
    expect(await alert.innerText()).toMatch(/Planning stopped.*The plan shown is old/)
    expect(await desk.cards.first().innerText()).toContain('Old plan')
    await desk.planned()
    expect(await alert.count()).toBe(0)
  })
})

describe.skipIf(!hasReference || !canLaunch('serve'))('a real day', () => {
  it('goes from its file to the same recommendations as `offblock plan` prints', async () => {
    const file = referencePath('data/bts/WN_2015-01-01_to_2015-01-03_kaggle-ds.csv.gz')
    await using app = await launch('serve')
    const desk = deskOf(app.page)
    await app.page.locator('input[type=file][aria-label="Open a file…"]').setInputFiles(file)
    await desk.dialog.getByRole('button', { name: /^Import/ }).click()
    await desk.dialog.waitFor({ state: 'detached' })
    await app.goTo('Desk')
    await app.page
      .getByRole('row', { name: /2 Jan 2015 3,518/ })
      .getByRole('button')
      .click()
    await desk.dialog.getByLabel('Start time (UTC)').fill('16:00')
    await desk.dialog.getByText('2 Jan 16:00Z · 10:00 CST at MDW').waitFor()
    await desk.button('Start the shift').click()
    await desk.planned()

    const shown = await desk.listed()
    await desk.tab('Later').click()
    const more = desk.button(/^Show more/)
    while (await more.isVisible()) await more.click()
    shown.push(...(await desk.listed()))
    const { recommendations } = await runCliJson(['plan', file, '--date', '2015-01-02', '--at', '2015-01-02T16:00Z'])
    // Without --recovery, the command gives turn actions alone.
    const actions = shown.filter((title) => !isStepAction(title!.split(' ')[0]))
    expect(actions.length).toBeGreaterThan(50)
    expect(actions.sort()).toEqual(
      recommendations.map((each) => `${actionLabel(each.action)} ${flightName(each.flight)}`).sort()
    )
    expect(app.errors).toEqual([])
  })
})
