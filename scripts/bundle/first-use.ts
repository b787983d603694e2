import type { Plugin } from 'esbuild'

/**
 * Has each of these built-in modules loaded when one of its members is first read. Only named imports and `require`
 * work, since the stand-in lists no members.
 */
export function onFirstUse(names: readonly string[]): Plugin {
  const namespace = 'first-use'
  return {
    name: namespace,
    setup(build) {
      build.onResolve({ filter: new RegExp(`^(node:)?(${names.join('|')})$`) }, (found) =>
        found.namespace === namespace ? { external: true } : { path: found.path, namespace },
      )
      // esbuild copies the own members of what it imports, but keeps its prototype.
      build.onLoad({ filter: /./, namespace }, ({ path }) => ({
        contents: `module.exports = Object.create(new Proxy({}, {
          get: (_, name) => (name === '__esModule' ? undefined : require('${path}')[name]),
        }))`,
      }))
    },
  }
}
