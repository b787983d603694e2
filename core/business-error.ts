/** What a system API throws: an error with the device's code. */
export function businessError(code: number, message: string): Error & { code: number } {
  return Object.assign(new Error(message), { code })
}

export function parameterError(message: string): Error & { code: number } {
  return businessError(401, message)
}
