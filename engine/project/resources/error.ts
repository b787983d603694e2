/** A resource or a file that a page names cannot be had. Attributes warn of it; system APIs throw their own error. */
export class ResourceError extends Error {
  /** The code of the warning. */
  readonly code: string

  constructor(code: string, message: string) {
    super(message)
    this.code = code
  }
}
