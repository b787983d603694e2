const OUT_OF_REACH = ['ENOENT', 'ENOTDIR', 'ELOOP', 'EACCES', 'EPERM']

/** What `read` gives; undefined if its file or folder is gone, is forbidden or lies behind a loop of links. */
export function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch (error) {
    if (OUT_OF_REACH.includes((error as NodeJS.ErrnoException).code ?? '')) return undefined
    throw error
  }
}
