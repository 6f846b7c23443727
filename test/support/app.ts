import { spawn, type ChildProcess } from 'node:child_process'
import { readdirSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { chromium, type Page } from 'playwright-core'
import type { Call } from '@shared/api/table'
import { APP_ROOT, printed, spawnCli, stop } from './cli'
import { CHROMIUM, ELECTRON, openDisplay } from './runtimes'
import { valueOfReply } from './served'
import { tempDir } from './temp'

export const HOSTS = ['electron', 'serve'] as const
export type HostName = (typeof HOSTS)[number]

export const canLaunch = (host: HostName) => Boolean(host === 'electron' ? ELECTRON : CHROMIUM)

interface LaunchOptions {
  dataDir?: string
  theme?: 'dark' | 'light'
  viewport?: { width: number; height: number }
  env?: NodeJS.ProcessEnv
  /** Electron only: a packaged application to run in place of the build, and further arguments. */
  executable?: string
  args?: string[]
}

interface Running {
  page: Page
  process: ChildProcess
  env: NodeJS.ProcessEnv
  end(signal: NodeJS.Signals): Promise<void>
}

async function startServe(env: NodeJS.ProcessEnv): Promise<Running> {
  const server = spawnCli(['serve'], { env })
  const address = await printed(server, /http:\S+(?=\n)/)
  const browser = await chromium.launch({ executablePath: CHROMIUM })
  const page = await browser.newPage()
  await page.goto(address)
  return {
    page,
    process: server,
    env,
    async end(signal) {
      // The page would report the lost connection as an error.
      await page.removeAllListeners('console')
      await Promise.all([stop(server, signal), browser.close()])
    }
  }
}

/** Playwright can hang if it attaches to a window that has yet to load. */
async function pageLoaded(debugging: string) {
  for (let tries = 0; tries < 600; tries++, await sleep(100)) {
    const targets = await (await fetch(`http://${new URL(debugging).host}/json/list`)).json()
    if (targets.some((target) => target.title === 'Offblock')) return
  }
  throw new Error('The window did not load')
}

async function startElectron(env: NodeJS.ProcessEnv, { executable, args = [] }: LaunchOptions): Promise<Running> {
  const display = await openDisplay()
  const flags = ['--no-sandbox', '--disable-gpu', '--remote-debugging-port=0']
  const whole = { ...process.env, ...display.env, ...env }
  const child = spawn(executable ?? ELECTRON!, [...(executable ? [] : [APP_ROOT]), ...flags, ...args], {
    env: whole
  })
  const end = async (signal: NodeJS.Signals) => {
    await stop(child, signal)
    await display.close()
  }
  try {
    const debugging = await printed(child, /ws:\S+(?=\n)/)
    await pageLoaded(debugging)
    const browser = await chromium.connectOverCDP(debugging)
    return { page: browser.contexts()[0].pages()[0], process: child, env: whole, end }
  } catch (error) {
    await end('SIGKILL')
    throw error
  }
}

/** The built application in a real window. */
export class App {
  readonly dataDir: string
  /** What the page has thrown or logged as an error. */
  readonly errors: string[] = []
  private readonly exportDir = tempDir()
  private running!: Running

  constructor(
    readonly host: HostName,
    private readonly options: LaunchOptions
  ) {
    this.dataDir = options.dataDir ?? tempDir()
  }

  /** A new one after each restart. */
  get page() {
    return this.running.page
  }

  get process() {
    return this.running.process
  }

  get env() {
    return this.running.env
  }

  /** Sends a command from the page, the way that the renderer does. */
  readonly call: Call = async (name, ...[input]) => {
    const answer = await this.page.evaluate(
      (body) =>
        window.offblock?.call(body) ?? fetch('/api/call', { method: 'POST', body }).then((reply) => reply.text()),
      JSON.stringify({ name, input })
    )
    return valueOfReply(answer)
  }

  async start() {
    const env = { OFFBLOCK_DATA_DIR: this.dataDir, OFFBLOCK_EXPORT_DIR: this.exportDir, ...this.options.env }
    this.running = await (this.host === 'electron' ? startElectron(env, this.options) : startServe(env))
    this.page.on('pageerror', (error) => this.errors.push(error.message))
    this.page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()))
    await this.page.setViewportSize(this.options.viewport ?? { width: 1366, height: 768 })
    await this.page.emulateMedia({ colorScheme: this.options.theme ?? 'dark' })
    await this.page.getByRole('navigation', { name: 'Screens' }).waitFor()
  }

  goTo(screen: 'Desk' | 'Training' | 'Studies' | 'Data' | 'Settings') {
    return this.page.getByRole('navigation', { name: 'Screens' }).getByRole('button', { name: screen }).click()
  }

  /** Does what starts an export, and gives the path of the file that the user gets. */
  async exported(act: () => Promise<unknown>) {
    const folder = tempDir()
    if (this.host === 'serve') {
      const [download] = await Promise.all([this.page.waitForEvent('download'), act()])
      await download.saveAs(join(folder, download.suggestedFilename()))
      return join(folder, download.suggestedFilename())
    }
    await act()
    for (let tries = 0; tries < 600; tries++, await sleep(100)) {
      const name = readdirSync(this.exportDir).find((entry) => !entry.endsWith('.partial'))
      if (!name) continue
      renameSync(join(this.exportDir, name), join(folder, name))
      return join(folder, name)
    }
    throw new Error('Nothing was exported')
  }

  async restart() {
    await this.close()
    await this.start()
  }

  /** As a crash would. `start` opens it again. */
  kill() {
    return this.running.end('SIGKILL')
  }

  close() {
    return this.running.end('SIGTERM')
  }

  [Symbol.asyncDispose]() {
    return this.close()
  }
}

export async function launch(host: HostName, options: LaunchOptions = {}) {
  const app = new App(host, options)
  await app.start()
  return app
}
