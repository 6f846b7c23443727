/** What a host gives the renderer. Messages are JSON text under every host, so that all behave alike. */
export interface Bridge<BrowserFile> {
  /** Takes `{ name, input }` and gives a `Reply`. */
  call(request: string): Promise<string>
  /** Gives a `Reply` that holds a `FileHandle`. With `folder`, the file goes into that folder under `name`. */
  addFile(file: BrowserFile, name: string, folder: string | null): Promise<string>
  /** The listener is given each `EventMessage`. */
  listen(listener: (message: string) => void): void
}

export const CHANNELS = {
  call: 'offblock:call',
  addPath: 'offblock:add-path',
  addBytes: 'offblock:add-bytes',
  event: 'offblock:event'
}
