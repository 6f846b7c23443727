import { describe, expect, it } from 'vitest'
import { readSettingsFile } from '@main/import/settings-file'
import { settingsSchema } from '@shared/model/settings'
import { canLaunch, launch } from '../support/app'
import { accessibilityFaults } from '../support/axe'

describe.skipIf(!canLaunch('serve'))('the Settings screen', () => {
  it('keeps edits of Default over a restart, refuses a wrong one, and saves the rest as a copy in use', async () => {
    await using app = await launch('serve')
    const button = (name: string | RegExp) => app.page.getByRole('button', { name, exact: true })
    const field = (label: string) => app.page.getByLabel(label, { exact: true })
    const section = (name: string) =>
      app.page.getByRole('navigation', { name: 'Settings' }).getByRole('button', { name }).click()
    const add = async (opener: string, name: string) => {
      await button(opener).click()
      await app.page.getByRole('dialog').getByRole('textbox').fill(name)
      await app.page.keyboard.press('Enter')
    }

    await app.goTo('Settings')
    await field('Currency label').fill('EUR')
    await field('Delay at a hub').fill('-5')
    await button('Add a step').click()
    await field('Step 1: cost a passenger').fill('1,250')
    await section('Actions')
    await add('Add an action', 'FAST CRUISE')
    await field('Air minutes: FAST CRUISE').fill('-6')
    await section('Airports')
    await add('Add an airport', 'fra')
    await field('Curfew from').fill('2300')
    await field('Curfew until').fill('5:00')
    await field('Connecting share').fill('57')
    await field('Hub or spoke').selectOption('Hub')
    await section('Aircraft types')
    await add('Add a type', 'E90')
    await field('SURGE').uncheck()
    expect(await accessibilityFaults(app.page)).toEqual([])

    await app.restart()
    await app.goTo('Settings')
    expect(await button('Save as a copy').isDisabled()).toBe(true)
    await section('Risk')
    await button('1 value to correct: show').click()
    expect(await app.page.getByRole('alert').innerText()).toBe('Must be at least 0.')
    await button('Reset to 180: Delay at a hub').click()
    await add('Save as a copy', 'Winter')
    await expect
      .poll(() => field('Profile').locator('option').allInnerTexts())
      .toEqual(['Default (built in)', 'Paper (built in)', 'Winter (in use)'])

    const { actions } = settingsSchema.parse({})
    expect(await readSettingsFile(await app.exported(() => button('Export').click()))).toEqual(
      settingsSchema.parse({
        name: 'Winter',
        currency: 'EUR',
        costs: { compensation: [{ minutes: 180, costPerPassenger: 1250 }] },
        actions: [...actions, { name: 'FAST_CRUISE', minutes: 0, airMinutes: -6, hubCost: 0, spokeCost: 0 }],
        airports: { FRA: { hub: true, connectingShare: 0.57, curfew: { from: '23:00', until: '05:00' } } },
        aircraftTypes: { E90: { allowedActions: ['PARALLELIZE', 'HOLD_5', 'HOLD_10', 'HOLD_15', 'FAST_CRUISE'] } }
      })
    )

    await button('Reset all').click()
    expect(await field('Currency label').inputValue()).toBe('')
    await button('Discard changes').click()
    expect(await field('Currency label').inputValue()).toBe('EUR')
    expect(app.errors).toEqual([])
  })
})
