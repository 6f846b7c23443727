import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest'
import { AXIS_HEIGHT, DEFAULT_SCALE, ROW_HEIGHT, atClock, xOf } from '@renderer/desk/timeline/geometry'
import type { Day } from '@shared/model/day'
import { canLaunch, launch, type App } from '../support/app'
import { accessibilityFaults } from '../support/axe'
import { at, calmSettings, dayOf, leg } from '../support/days'
import { deskOf, storeShift, type Desk } from '../support/desk'
import { hasPoppler, pdfPages } from '../support/pdf'

// Two aircraft come in late to a hub with one team of each kind, and 14 passengers are 5 minutes short of a third.
const flights = [
  leg('1 T1 AAA HUB 09:00 10:00', [25, 25]),
  leg('2 T1 HUB BBB 10:30 11:30', [25, 25]),
  leg('3 T2 CCC HUB 09:05 10:05', [20, 20]),
  leg('4 T2 HUB CCC 10:35 11:35', [20, 20]),
  leg('5 T3 HUB DDD 11:05 12:00'),
  leg('6 T1 BBB AAA 12:00 13:00', [25, 25])
]
const day = dayOf(flights, { connections: [{ from: flights[0].id, to: flights[4].id, passengers: 14, minutes: null }] })
Object.values(day.airports).forEach((airport, index) =>
  Object.assign(airport, { zone: 'America/Chicago', latitude: 40 + index, longitude: -90 + index })
)
const PLAN = ['SURGE XX2', 'PARALLELIZE XX4']
const MARKUP = '<img src=x onerror=alert(1)>'

let app: App
let desk: Desk

async function begin({ on = day, changes = {}, start = '09:50' }: { on?: Day; changes?: object; start?: string } = {}) {
  const settings = calmSettings({ teams: { hub: 1, spoke: 0 }, network: { hubShare: 0.4 }, ...changes })
  storeShift(app.dataDir, on, { settings, start: at(start) })
  await app.page.reload()
  await desk.planned()
}

const eventually = <Value>(read: () => Promise<Value>) => expect.poll(read, { timeout: 20_000, interval: 30 })
const words = async (locator) => (await locator.innerText()).replace(/\s+/g, ' ').trim()
const optionRow = (name: string) => desk.panel.getByRole('row', { name: new RegExp(`^${name}`) })

async function fillReport(kind: string, fields: Record<string, string> = {}) {
  await desk.button('Report…').click()
  await desk.dialog.getByLabel('What has changed').selectOption({ label: kind })
  for (const [label, value] of Object.entries(fields)) await desk.dialog.getByLabel(label).first().fill(value)
}

async function report(kind: string, fields: Record<string, string> = {}) {
  await fillReport(kind, fields)
  await desk.button('Report and plan again').click()
}

describe.skipIf(!canLaunch('serve'))('the desk', () => {
  beforeAll(async () => {
    app = await launch('serve')
    desk = deskOf(app.page)
  })
  afterEach(() => expect(app.errors.splice(0)).toEqual([]))
  afterAll(() => app.close())

  it('lists cards by deadline, and explains any flight', async () => {
    await begin()
    expect(await desk.listed()).toEqual(PLAN)
    expect(await words(desk.cards.first())).toMatch(
      /HUB→BBB by 10:\d\dZ Out 10:55Z \+25 Forecast \+25 T1 Saves 1,200 · 100% chance it pays .* Wins back 10 min/
    )
    expect(await words(app.page.locator('[data-planning]'))).toMatch(/Proved to.*uncalibrated/)
    await desk.tab('Later').click()
    await desk.card('HOLD 5 XX5').click()
    await eventually(() => words(optionRow('HOLD 5'))).toBe('HOLD 5 +900 0 −2,800 +60 −1,840 −1,840 100%')
    expect(await words(desk.panel.getByRole('table', { name: 'Connections' }))).toContain('from XX1 14 −5 0 100%→0%')
    await desk.select('XX4')
    await optionRow('SURGE no team').click()
    expect(await words(desk.panel)).toMatch(/No team is free: taken by XX2 \(planned\).*The local rule/)
  })

  it('shows a decision at once, and counts it only when it is saved', async () => {
    await begin()
    let release!: () => void
    const held = new Promise<void>((resolve) => (release = resolve))
    await app.page.route('**/*', async (route) => {
      if (route.request().postData()?.includes('shifts.decide')) await held
      await route.continue()
    })
    await desk.button('Accept').first().click()
    await desk.card('SURGE XX2').getByText('saving…').waitFor()
    expect(await desk.tab('Done (0)').count()).toBe(1)
    release()
    await desk.tab('Done (1)').waitFor()
    await app.page.unrouteAll({ behavior: 'wait' })
    expect(await desk.figure('Accepted so far')).toContain('1,200')
  })

  it('is worked from the keyboard: reject, see what changed, undo, accept in bulk', async () => {
    await begin()
    await desk.keys('j', 'r')
    await desk.card('SURGE XX4').getByText('Changed from PARALLELIZE').waitFor()
    await desk.keys('u')
    await eventually(desk.listed).toEqual(PLAN)
    await desk.keys('b', 'Enter')
    await desk.tab('Done (2)').waitFor()
    await desk.keys('Control+z')
    await eventually(desk.listed).toEqual(PLAN)
    await desk.keys('x', 'b')
    await desk.dialog.getByText('Accept 1 recommendation?').waitFor()
    await desk.keys('Escape', 'a', '3')
    await eventually(desk.listed).toEqual(['PARALLELIZE XX4'])
  })

  it('prices an override first, wants a reason, and refuses what is impossible with the cause', async () => {
    await begin()
    await desk.button('Accept').first().click()
    await desk.card('PARALLELIZE XX4').getByRole('button', { name: 'Override…' }).click()
    await desk.dialog.getByLabel('HOLD 5').check()
    await desk.dialog.getByText('HOLD 5 is expected to cost 1,260 against PARALLELIZE.').waitFor()
    await desk.button('Order HOLD 5').click()
    expect(await words(desk.dialog.getByRole('alert'))).toBe('Give a reason, for the log.')
    await desk.dialog.getByLabel('Reason').fill('Late bags')
    await desk.dialog.getByLabel('SURGE').check()
    await desk.button('Order SURGE').click()
    await eventually(() => words(desk.dialog.getByRole('alert'))).toContain(
      'no surge team is free at HUB (taken by XX2)'
    )
    await desk.dialog.getByLabel('HOLD 5').check()
    await desk.button('Order HOLD 5').click()
    await desk.tab('Done (2)').click()
    expect(await words(desk.cards.first())).toContain('Overrode PARALLELIZE with HOLD 5 · costs 960 “Late bags”')
  })

  it('steps, plays and jumps, and lets what is not decided expire', async () => {
    await begin({ start: '09:30' })
    await desk.button('Step 15 min').click()
    await eventually(desk.clock).toBe('09:45Z')
    await desk.button('Play').click()
    await eventually(desk.clock).not.toBe('09:45Z')
    await desk.button('Pause').click()
    await desk.button('Go to…').click()
    await desk.dialog.getByLabel('Time (UTC)').fill('09:00L')
    await desk.dialog.getByText('3 recommendations will expire').waitFor()
    await desk.button('Move the clock').click()
    await desk.tab('Done (3)').click()
    expect(await desk.clock()).toBe('14:00Z')
    expect(await words(desk.card('No action XX2'))).toMatch(
      /SURGE expired · 1,200 passed up .* left 10:55Z, 25 min late/
    )
    await app.page.getByText('The day is over').waitFor()
  })

  it('picks flights on the timeline, and filters it', async () => {
    await begin()
    const { width, height } = (await desk.timeline.locator('canvas').boundingBox())!
    const view = atClock({ width, height, start: 0, scale: DEFAULT_SCALE, top: 0 }, at('09:50'))
    const position = { x: xOf(view, at('11:20')), y: AXIS_HEIGHT + 12 }
    await desk.timeline.hover({ position })
    expect(await words(app.page.getByRole('tooltip'))).toContain('Est. out 10:55Z (05:55 CDT) +25 on 10:30Z')
    await desk.timeline.click({ position })
    const title = () => desk.panel.getByRole('heading').innerText()
    expect(await title()).toBe('XX2 HUB→BBB')
    await desk.keys('ArrowRight')
    expect(await title()).toBe('XX6 BBB→AAA')
    await desk.keys('Escape', ']')
    await desk.timeline.click({ position })
    expect(await title()).toBe('XX6 BBB→AAA')
    await desk.keys('Escape')
    await app.page.getByLabel('Flights shown').selectOption('Late 15+ min')
    await app.page.getByText('2 aircraft', { exact: true }).waitFor()
    await app.page.getByLabel('Station', { exact: true }).selectOption('DDD')
    expect(await desk.listed()).toEqual([])
    await desk.button('Show all flights').click()
    expect(await desk.listed()).toEqual(PLAN)
  })

  it('plans again after each kind of report, and refuses one that cannot be', async () => {
    await begin()
    await desk.button('Stations').click()
    await desk.button('Change teams…').click()
    await desk.dialog.getByLabel('Kind of team').selectOption('surge')
    await desk.dialog.getByLabel('Teams from now on').fill('2')
    await desk.button('Report and plan again').click()
    await eventually(desk.listed).toEqual(['SURGE XX2', 'SURGE XX4'])
    expect(await words(app.page.getByRole('region', { name: 'Surge teams' }))).toBe(
      'Surge · 2 teams, at most 2 in use at once Team 1 2 Team 2 4'
    )

    await report('Actual time', { Flight: '3', 'On blocks': '11:00' })
    expect(await words(desk.dialog.getByRole('alert'))).toContain('is after the clock')
    await desk.keys('Escape')
    await report('New estimate', { Flight: 'xx3', 'On blocks': '10:11' })
    await eventually(desk.listed).not.toContain('SURGE XX4')
    await report('Ground stop', { Airports: 'hub', 'And all within (nautical miles)': '80', Until: '+120' })
    const inForce = () => app.page.getByRole('group', { name: 'Restrictions' }).locator('li > span').allInnerTexts()
    await eventually(inForce).toEqual(['Ground stop at HUB, AAA, BBB from 09:50Z to 11:50Z'])
    await report('Hourly rate', { Airports: 'BBB', 'Most flights': '1' })
    await report('Aircraft out of service', { Tail: 't2', From: '+60', Until: '+60' })
    await desk.button(/^Amend: Ground stop/).click()
    await desk.dialog.getByLabel('Until').fill('-30')
    await desk.button('Report and plan again').click()
    await desk.button(/^Lift: At most 1 departure/).click()
    await desk.button(/^Lift: T2 is out of service from 10:50Z/).click()
    await eventually(inForce).toEqual(['Ground stop at HUB, AAA, BBB from 09:50Z to 11:20Z'])
  })

  it('shows what a cancellation does, before and after, and finds the next leg an aircraft', async () => {
    await begin()
    await fillReport('Cancellation', { Flight: '2' })
    await eventually(() => words(desk.dialog)).toMatch(
      /1 leg would have no aircraft: XX6 BBB→AAA 12:00Z.*240 passengers lose a flight: 0 can be rebooked, 240 stranded/
    )
    await desk.button('Report and plan again').click()
    await eventually(() => desk.figure('Cancelled')).toBe('1')
    await desk.select('2')
    expect(await words(desk.panel)).toMatch(/No aircraft for 1 later leg: XX6.*XX2 120 BBB Stranded at HUB/)
    const alert = app.page.getByRole('status').filter({ hasText: '1 leg has no aircraft' })
    await alert.getByRole('button', { name: 'XX6' }).click()
    await desk.button('Find an aircraft…').click()
    await desk.dialog.getByLabel('New aircraft').fill('t9')
    await desk.dialog.getByText('or say that it is a spare').waitFor()
    await desk.dialog.getByLabel('It is a spare').check()
    await desk.dialog.getByText('1 leg would have an aircraft again').waitFor()
    await desk.button('Report and plan again').click()
    await alert.waitFor({ state: 'detached' })

    await report('New estimate', { Flight: '4', 'Off blocks': '10:31' })
    await desk.dialog.getByText('tick that you mean it').waitFor()
    expect(await words(desk.dialog)).toContain('XX4 cannot leave at 10:31Z: its aircraft is not in until')
    await desk.dialog.getByLabel('Off blocks').fill('1:00')
    await desk.dialog.getByText(/That is 14 h .* later than XX4 is now expected/).waitFor()
    expect(await words(desk.dialog)).toMatch(/XX4 out \d+ \w+ 01:00Z \(8\d\d min later\)/)
    await desk.keys('Escape')
  })

  it('offers a swap as a card, in a plan and by hand, and lists who loses a flight', async () => {
    // T1 is two hours late into the hub, where T2 stands until the afternoon.
    const legs = ['1 T1 AAA HUB 10:00 11:00', '2 T1 HUB BBB 11:40 12:40', '3 T2 CCC HUB 08:40 09:40']
    const on = dayOf([...legs, '4 T2 HUB BBB 15:00 16:00'].map((text) => leg(text)))
    await begin({ on, changes: { recovery: { oneFleet: true } } })
    await report('New estimate', { Flight: '1', 'Off blocks': '12:00' })
    const { page } = app
    const card = desk.card('SWAP T1 ⇄ T2')
    const after = (tail: string) =>
      page
        .getByRole('group', { name: 'After' })
        .last()
        .getByRole('group', { name: tail })
        .getByRole('img')
        .last()
        .getAttribute('aria-label')
    await desk.tab('Later').click()
    await eventually(() => words(card)).toMatch(
      /at HUB by 11:10Z Saves [\d,]+ .*XX2 would leave HUB .*Not checked: crews/
    )
    await desk.button('Go to…').click()
    await desk.dialog.getByLabel('Time (UTC)').fill('20:00')
    await desk.dialog.getByText(new RegExp(`\\b${await desk.cards.count()} recommendations? will expire`)).waitFor()
    await desk.keys('Escape')
    await desk.tab('Decide now').click()
    await page.getByText(/^Nothing to decide now\. The next card is under Later, to decide by \d\d:\d\dZ\.$/).waitFor()
    await desk.tab('Later').click()
    await desk.keys('j')
    expect(await after('T2')).toBe('XX2 HUB→BBB, out 11:40Z, on time')
    expect(await accessibilityFaults(page)).toEqual([])
    await desk.keys('a')
    await desk.tab('Done (1)').click()
    await card.getByRole('button', { name: 'Undo' }).click()
    await desk.tab('Done (0)').waitFor()

    await desk.keys('Escape', 'f')
    await desk.dialog.getByRole('button', { name: 'Forbid' }).click()
    expect(await words(desk.dialog.getByRole('table'))).toMatch(/Do nothing [\d,]+ 0 0 .* Cheapest 1 swap [\d,]+ −/)
    expect(await accessibilityFaults(page)).toEqual([])
    await desk.button('Ask again').click()
    await desk.dialog.getByRole('button', { name: /^Forbidden: SWAP/ }).click()
    await desk.button('Ask again').click()
    await desk.dialog.getByRole('listitem', { name: 'SWAP T1 ⇄ T2' }).waitFor()
    await desk.button('Accept the plan').click()
    await desk.tab('Done (1)').waitFor()
    await desk.keys('u')
    await desk.tab('Done (0)').waitFor()

    await page.getByLabel('Order of aircraft').selectOption('aircraft')
    const box = (await desk.timeline.boundingBox())!
    const view = atClock({ width: box.width, height: box.height, start: 0, scale: DEFAULT_SCALE, top: 0 }, at('09:50'))
    const [x, y] = [box.x + xOf(view, at('14:00')), box.y + AXIS_HEIGHT + ROW_HEIGHT / 2]
    await page.mouse.move(x, y)
    await page.mouse.down()
    await page.mouse.move(x, y + ROW_HEIGHT, { steps: 3 })
    await page
      .getByRole('status')
      .filter({ hasText: /XX2 to T2.*Saves/ })
      .waitFor()
    await page.mouse.up()
    await desk.dialog.getByRole('radio').waitFor()
    await desk.button('Leave it').click()
    await desk.timeline.focus()
    await desk.keys('w')
    await desk.dialog.getByRole('radio', { name: /^T2/, checked: true }).waitFor()
    expect(await accessibilityFaults(page)).toEqual([])
    await desk.keys('Enter')
    await desk.tab('Done (1)').click()
    await eventually(() => words(card)).toContain('Ordered · saves')

    await report('Cancellation', { Flight: '2' })
    await desk.dialog.waitFor({ state: 'detached' })
    await desk.keys('d')
    await eventually(() => words(page.getByRole('table', { name: 'Displaced passengers' }))).toContain(
      'XX2 Cancelled 30 XX2 HUB→BBB XX4 HUB→BBB 15:00Z'
    )
    const file = await app.exported(() => desk.button('Export them all (CSV)').click())
    expect(readFileSync(file, 'utf8')).toContain('XX4/2024-05-14/HUB,rebooked,200,2024-05-14T15:00:00Z')
  })

  it("follows the airline's rules, catalogue, currency and risk", async () => {
    const rules = [
      { flight: flights[3].id, crewLatestOut: at('10:50') },
      { flight: flights[1].id, slotLatestOut: at('10:31') }
    ]
    const actions = [
      { name: 'QUICK_TURN', minutes: -8, resource: 'ramp', hubCost: 500, spokeCost: 500 },
      { name: 'WAIT', minutes: 6, hubCost: 10, spokeCost: 10 }
    ]
    await begin({ on: { ...day, rules }, changes: { actions, currency: 'EUR', planning: { risk: 0.5 } } })
    expect(await words(desk.card('QUICK TURN XX4'))).toMatch(/Saves [\d,]+ EUR .*Rule: crew limit/)
    expect(await desk.figure('In the worst tenth')).toContain('EUR')
    await app.page.getByText('1 limit at risk').click()
    await app.page.getByRole('listitem').getByRole('button', { name: 'XX2' }).click()
    await eventually(() => words(desk.panel.getByRole('table', { name: 'Limits' }))).toContain(
      'Slot, out by 10:31Z 100%'
    )
    await desk.tab('Later').click()
    await desk.card('WAIT XX5').click()
    await desk.button('Priority…').click()
    await desk.dialog.getByLabel('Never hold this flight').check()
    await desk.button('Report and plan again').click()
    await desk.panel.getByText('Never hold').waitFor()
    await app.page.getByText('1 recommendation withdrawn').waitFor()
    expect(await desk.listed()).toEqual([])
  })

  it('hides and counts savings below the threshold', async () => {
    await begin({ changes: { desk: { threshold: 1000 } } })
    expect(await desk.listed()).toEqual(['SURGE XX2'])
    await app.page.getByLabel('Show 1 saving under 1,000').check()
    expect(await desk.listed()).toEqual(PLAN)
  })

  it('reads pasted and watched messages, and lists those that it cannot use', async () => {
    await begin()
    await desk.button('Messages').click()
    await desk.dialog
      .getByLabel('Paste MVT, DIV, ASM or PTM messages')
      .fill('MVT\nXX4/14.T2.HUB\nED141230\n\nMVT\nXX99/14.T1.HUB\nAD0940')
    await desk.button('Read the messages').click()
    await desk.dialog.getByText('2 messages read: 1 used, 1 not used.').waitFor()
    await desk.dialog.getByText('expected off-block 12:30Z').waitFor()
    await desk.button('Watch a folder…').click()
    await desk.button('Stop watching').waitFor()
    writeFileSync(join(app.dataDir, 'inbox', 'a.txt'), 'MVT\nXX98/14.T1.HUB\nAD0940\n')
    await desk.dialog.getByText('Not used (2 of 3)').waitFor()
    expect(await words(desk.dialog.getByRole('row').last())).toMatch(/XX99.*no flight/i)
    await desk.keys('Escape')
    await desk.select('4')
    expect(await words(desk.panel)).toContain('Est. out 12:30Z')
    await desk.button('Log').click()
    await app.page.getByRole('table', { name: 'Log' }).waitFor()
    await app.page.getByLabel('Decisions only').check()
    await app.page.getByText('No entry matches the filters.').waitFor()
  })

  it('logs who decided what, exports it, and keeps markup as text', async () => {
    const marked = flights.map((flight) =>
      flight.tail === 'T1' ? { ...flight, tail: MARKUP, aircraft: MARKUP } : flight
    )
    marked[1] = { ...marked[1], number: MARKUP, id: `XX${MARKUP}/${day.date}/HUB` }
    await begin({ on: { ...day, flights: marked } })
    await app.page.getByLabel('Who').fill('<b>A</b>')
    await desk.button('Override…').first().click()
    await desk.dialog.getByLabel('HOLD 5').check()
    await desk.dialog.getByLabel('Reason').fill(MARKUP)
    await desk.button('Order HOLD 5').click()
    await desk.tab('Done (1)').click()
    await desk.button('Log').click()
    await eventually(() => words(app.page.getByRole('table', { name: 'Log' }))).toContain(
      `09:50Z <b>A</b> XX${MARKUP} HUB Overrode SURGE with HOLD 5 “${MARKUP}” SURGE, 1,200`
    )
    await desk.button('Orders').click()
    await eventually(() => desk.dialog.getByLabel('Orders and withdrawals').inputValue()).toContain(
      `ORDER: HOLD 5 for XX${MARKUP} HUB-BBB`
    )
    await desk.button('Copy as text').click()
    await desk.dialog.getByText('Copied 1 line').waitFor()
    expect(await accessibilityFaults(app.page)).toEqual([])
    await desk.keys('Escape')
    expect(await app.page.locator('main img').count()).toBe(0)
    expect(readFileSync(await app.exported(() => desk.button('Export the log (CSV)').click()), 'utf8')).toContain(
      MARKUP
    )
    const list = readFileSync(await app.exported(() => desk.button('Action lists by station (PDF)').click()))
    if (hasPoppler) expect(pdfPages(list)[0]).toMatch(/HUB.*HOLD 5/)
  })

  it('starts a live shift on a schedule, then resumes and deletes it', async () => {
    const schedule = flights.map((flight) => ({
      ...flight,
      status: 'scheduled' as const,
      actualOut: null,
      actualIn: null
    }))
    await begin()
    await desk.button('Close shift').click()
    storeShift(
      app.dataDir,
      { ...day, flights: schedule },
      { settings: calmSettings(), start: at('09:50'), source: 'paper' }
    )
    await desk.button('Start a shift…').click()
    await desk.dialog.getByLabel(/^Live/).check()
    expect(await desk.dialog.getByLabel(/^Recorded/).count()).toBe(0)
    await desk.dialog.getByLabel('Start time (UTC)').fill('0930')
    await desk.button('Start the shift').click()
    expect(await desk.clock()).toMatch(/09:3[01]Z/)
    expect(await desk.button('Play').count()).toBe(0)
    await desk.select('1')
    expect(await words(desk.panel)).toContain('Presumed out 09:00Z')
    await desk.button('Close shift').click()
    const row = app.page.getByRole('row', { name: /Live/ })
    await row.getByRole('button', { name: 'Resume' }).click()
    await desk.button('Close shift').click()
    await row.getByRole('button', { name: 'Delete…' }).click()
    await desk.button('Delete the shift').click()
    await row.waitFor({ state: 'detached' })
    expect(await accessibilityFaults(app.page)).toEqual([])
  })

  it("asks before replacing a colleague's order, withdraws one that cannot work, and hands over", async () => {
    await begin()
    const colleague = { shift: (await app.call('shifts.current'))!, by: 'Desk B', window: 'other' }
    const choices = [
      { kind: 'accept', flight: flights[1].id, action: 'SURGE' },
      { kind: 'accept', flight: flights[3].id, action: 'PARALLELIZE' }
    ] as const
    await app.call('shifts.decide', { ...colleague, choices: [...choices] })
    await app.call('shifts.report', {
      ...colleague,
      report: { kind: 'teams', airport: 'HUB', resource: 'surge', count: 0 }
    })
    await desk.card('SURGE XX2').getByText('HUB has no surge team').waitFor()
    expect(await desk.figure('Accepted so far')).toMatch(/^300\b/)
    await desk.keys('h')
    const section = (name: string) => words(app.page.getByRole('region', { name, exact: true }))
    expect(await section('Open')).toContain('XX2 HUB→BBB Withdraw SURGE')
    expect(await section('Ordered')).toMatch(/^Ordered XX4 HUB→CCC PARALLELIZE, out \S+ \(Desk B\)$/)
    await desk.button('Withdraw').click()
    await desk.tab('Done (2)').waitFor()

    await desk.select('4')
    await desk.keys('o')
    await desk.dialog.getByRole('radio', { name: /^No action/ }).check()
    await desk.dialog.getByLabel('Reason').fill('Crew')
    await desk.keys('Enter')
    await desk.dialog.getByText('Desk B ordered PARALLELIZE for XX4').waitFor()
    await desk.button('Go ahead').click()
    await eventually(() => section('Ordered')).toContain('No order')
    await app.call('shifts.setStandingOrder', { ...colleague, order: { actions: ['HOLD_15'], chance: 0.9 } })
    await eventually(() => section('In force')).toContain(
      'Standing order: HOLD 15, when at least 90% likely to pay (Desk B)'
    )
  })

  it('draws an outage on its aircraft, and puts the rows of a new swap first', async () => {
    const legs = ['1 T1 AAA HUB 10:00 11:00', '2 T1 HUB BBB 11:40 12:40', '3 T2 CCC HUB 08:40 09:40']
    const on = dayOf([...legs, '4 T2 HUB BBB 15:00 16:00', '5 T0 DDD EEE 11:00 14:00'].map((text) => leg(text)))
    await begin({ on, changes: { recovery: { oneFleet: true } } })
    const box = (await desk.timeline.boundingBox())!
    const view = atClock({ width: box.width, height: box.height, start: 0, scale: DEFAULT_SCALE, top: 0 }, at('09:50'))
    const lastRow = () =>
      desk.timeline
        .locator('canvas')
        .evaluate(
          (canvas: HTMLCanvasElement, [x, y]) => new Set(canvas.getContext('2d')!.getImageData(x, y, 20, 8).data).size,
          [Math.round(xOf(view, at('14:35'))), AXIS_HEIGHT + 2 * ROW_HEIGHT + 4]
        )
    await report('New estimate', { Flight: '5', 'Off blocks': '11:10' })
    await desk.dialog.waitFor({ state: 'detached' })
    await report('New estimate', { Flight: '1', 'Off blocks': '12:00' })
    await desk.tab('Later').click()
    await desk.card('SWAP T1 ⇄ T2').waitFor()
    await desk.timeline.hover({ position: { x: xOf(view, at('13:00')), y: AXIS_HEIGHT + 2 * ROW_HEIGHT + 12 } })
    expect(await words(app.page.getByRole('tooltip'))).toContain('XX5')
    const plain = await lastRow()
    await report('Aircraft out of service', { Tail: 't0', From: '14:30', Until: '15:00' })
    await eventually(lastRow).toBeGreaterThan(plain)
  })

  it("says in sentences that the outbox fails, and takes a shift's errors away with it", async () => {
    await begin()
    await desk.button('Orders').click()
    await desk.dialog.getByRole('button', { name: /outbox/i }).click()
    await desk.dialog.getByRole('button', { name: /^Stop/ }).waitFor()
    await desk.keys('Escape')
    rmSync(join(app.dataDir, 'outbox'), { recursive: true, force: true })
    writeFileSync(join(app.dataDir, 'outbox'), '')
    await desk.keys('u')
    const error = app.page.getByLabel('Progress and messages').getByRole('alert')
    await error.waitFor()
    await desk.button('Accept').first().click()
    await app.page.getByText(/[^.]\. They will be written/).waitFor()
    await desk.button('Close shift').click()
    await error.waitFor({ state: 'detached' })
  })

  it("never starts a browser's new session under a colleague's name", async () => {
    await begin()
    await app.page.getByLabel('Who').fill('Desk A')
    await desk.keys('Tab')
    await begin()
    expect(await app.page.getByLabel('Who').inputValue()).toBe('Desk A')
    await app.page.evaluate(() => sessionStorage.clear())
    await begin()
    expect(await app.page.getByLabel('Who').inputValue()).toBe('Controller')
  })

  it.each(['dark', 'light'] as const)('gives axe nothing to find in %s', async (colorScheme) => {
    await app.page.emulateMedia({ colorScheme })
    await begin()
    await desk.keys('j', 'a')
    await desk.tab('Done (1)').waitFor()
    await optionRow('SURGE').waitFor()
    const stops = {
      t: desk.timeline,
      s: desk.button('Change teams…'),
      m: app.page.locator('figure canvas').first(),
      l: app.page.getByRole('table', { name: 'Log' }),
      h: desk.button('Copy as text'),
      3: desk.card('SURGE XX2'),
      ...Object.fromEntries(['o', 'e', 'v', 'g', '?'].map((key) => [key, desk.dialog]))
    }
    for (const [key, sign] of Object.entries(stops)) {
      await desk.keys(key)
      await sign.waitFor()
      expect(await accessibilityFaults(app.page), key).toEqual([])
      if (sign === desk.dialog) await desk.keys('Escape')
    }
  })
})
