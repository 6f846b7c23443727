/** A fault in what the user gave or asked for. Hosts show its message and no stack trace. */
export class InputError extends Error {
  override name = 'InputError'
}
