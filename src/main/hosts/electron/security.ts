import { app, protocol, session } from 'electron'
import { readRendererFile } from '../renderer-files'

const SCHEME = 'app'
export const PAGE = `${SCHEME}://offblock/`

/** To be called before the application is ready. */
export function confineRenderers(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }])
  // Chromium's own services would otherwise call home.
  for (const name of ['disable-background-networking', 'disable-component-update', 'no-proxy-server'])
    app.commandLine.appendSwitch(name)
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-frame-navigate', (event) => {
      const isReload = event.isMainFrame && event.url.split('#')[0] === PAGE
      if (!isReload) event.preventDefault()
    })
    contents.on('will-attach-webview', (event) => event.preventDefault())
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
  })
}

/** The window can load the built page and nothing else, and is given no permission. */
export function confineSession(): void {
  const { defaultSession } = session
  defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false))
  defaultSession.setPermissionCheckHandler(() => false)
  // The spell checker would download its dictionaries.
  defaultSession.setSpellCheckerLanguages([])
  defaultSession.setSpellCheckerEnabled(false)
  defaultSession.webRequest.onBeforeRequest(({ url }, decide) => decide({ cancel: !url.startsWith(PAGE) }))
  protocol.handle(SCHEME, async ({ url }) => {
    const file = await readRendererFile(new URL(url).pathname)
    return file ? new Response(file.body, { headers: file.headers }) : new Response(null, { status: 404 })
  })
}
