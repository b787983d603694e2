/** `@ohos.util`: text encodings, Base64 and UUIDs. */
import { types } from 'node:util'
import { fields, seededRandom } from '../../core/index.ts'
import type { World } from '../page/world.ts'
import { encodingOf, nameOfEncoding } from '../project/encoding.ts'
import { businessError, type Kit, promiseOrCallback } from './define.ts'
import { inertNameOf } from './inert.ts'

const Type = { BASIC: 0, MIME: 1, BASIC_URL_SAFE: 2, MIME_URL_SAFE: 3 } as const
const PARAMETER_ERROR = 401

/** What a missing service has given counts as no bytes. */
function bytesOf(input: unknown): Buffer {
  if (types.isArrayBufferView(input)) return Buffer.from(input.buffer, input.byteOffset, input.byteLength)
  if (inertNameOf(input) !== undefined) return Buffer.alloc(0)
  throw businessError(PARAMETER_ERROR, 'Parameter error. Expected a Uint8Array.')
}

/** The MIME forms break lines after 76 characters; the URL-safe ones have no padding. */
function toBase64(input: unknown, type: unknown): string {
  const text = bytesOf(input).toString(
    type === Type.BASIC_URL_SAFE || type === Type.MIME_URL_SAFE ? 'base64url' : 'base64',
  )
  return type === Type.MIME || type === Type.MIME_URL_SAFE ? text.replace(/.{76}(?=.)/g, '$&\r\n') : text
}

function base64Of(world: World): object {
  const encodeSync = (input: unknown, type?: unknown) => new world.Uint8Array(Buffer.from(toBase64(input, type)))
  const decodeSync = (input: unknown) =>
    new world.Uint8Array(Buffer.from(typeof input === 'string' ? input : bytesOf(input).toString('latin1'), 'base64'))
  return class Base64Helper {
    encodeSync = encodeSync
    encodeToStringSync = toBase64
    decodeSync = decodeSync
    encode = promiseOrCallback(world, encodeSync)
    encodeToString = promiseOrCallback(world, toBase64)
    decode = promiseOrCallback(world, decodeSync)
  }
}

function encoderOf(world: World): object {
  return class Encoder {
    readonly encoding = 'utf-8'
    constructor(encoding?: unknown) {
      if (encoding && !/^utf-?8$/i.test(String(encoding))) world.parsing.unsupported(`A TextEncoder for '${encoding}'`)
    }
    static create(encoding?: unknown): Encoder {
      return new Encoder(encoding)
    }
    encode(input: unknown = ''): Uint8Array {
      return new world.Uint8Array(Buffer.from(String(input)))
    }
    encodeInto(input?: unknown, into?: Uint8Array): object {
      return into ? this.encodeIntoUint8Array(input, into) : this.encode(input)
    }
    encodeIntoUint8Array(input: unknown, into: Uint8Array): object {
      return new TextEncoder().encodeInto(String(input), bytesOf(into))
    }
  }
}

/** The page's decoder does as on the device, which garbles a file of another encoding too. */
function warnUnlessUtf8(world: World, bytes: Uint8Array): void {
  const encoding = encodingOf(bytes)
  if (encoding === 'UTF-8') return
  const message = `These bytes are decoded as UTF-8, but seem to be in ${nameOfEncoding(encoding)}. The text is garbled, as on a device.`
  world.reporter.warn('encoding', message)
}

function decoderOf(world: World): object {
  return class Decoder {
    readonly #decoder: InstanceType<typeof TextDecoder>
    readonly encoding: string
    constructor(encoding?: string, options?: unknown) {
      const { fatal, ignoreBOM } = fields(options)
      // On the device `ignoreBOM` drops the mark, where the web's keeps it.
      this.#decoder = new TextDecoder(encoding, { fatal: fatal === true, ignoreBOM: ignoreBOM !== true })
      this.encoding = this.#decoder.encoding
    }
    static create(encoding?: string, options?: unknown): Decoder {
      return new Decoder(encoding, options)
    }
    decodeToString(input: unknown, options?: unknown): string {
      const bytes = bytesOf(input)
      const text = this.#decoder.decode(bytes, { stream: fields(options).stream === true })
      if (this.encoding === 'utf-8' && /[\0\ufffd]/.test(text)) warnUnlessUtf8(world, bytes)
      return text
    }
    decode = this.decodeToString
    decodeWithStream = this.decodeToString
  }
}

function utilOf(world: World): object {
  const random = seededRandom(world.options.seed)
  const digit = (mark: string): string =>
    (mark === 'x' ? Math.floor(random() * 16) : 8 + Math.floor(random() * 4)).toString(16)
  const Base64Helper = base64Of(world)
  return {
    Type: { ...Type },
    Base64: Base64Helper,
    Base64Helper,
    TextDecoder: decoderOf(world),
    TextEncoder: encoderOf(world),
    generateRandomUUID: () => 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, digit),
  }
}

export const encodings: Kit = {
  modules: [{ specifiers: ['@ohos.util'], kit: '@kit.ArkTS', name: 'util', members: utilOf }],
}
