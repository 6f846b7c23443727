import type { Bridge } from '@shared/api/bridge'

async function post(address: string, body: BodyInit): Promise<string> {
  const response = await fetch(address, { method: 'POST', body }).catch(() => {
    throw new Error('Offblock is not answering. Start it again, and open the address that it prints.')
  })
  const text = await response.text()
  if (!response.ok) throw new Error(text)
  return text
}

/** The way to `offblock serve`. The token travels in a cookie. */
export function webBridge(): Bridge<File> {
  const events = new EventSource('/api/events')
  // No command goes out before its events can come back.
  const connected = new Promise((resolve) => (events.onopen = events.onerror = resolve))
  return {
    call: (request) => connected.then(() => post('/api/call', request)),
    addFile: (file, name, folder) =>
      post(`/api/upload?${new URLSearchParams(folder === null ? { name } : { name, folder }).toString()}`, file),
    listen: (listener) => events.addEventListener('message', ({ data }: MessageEvent<string>) => listener(data))
  }
}
