import type { Diagnostic } from '../../index.ts'

/** Kits that have no user interface of a page's: storage, the network, hardware, accounts and other apps. */
const KITS = `ArkData AudioKit BackgroundTasksKit CameraKit ConnectivityKit ContactsKit CoreFileKit CryptoArchitectureKit
  DistributedServiceKit IPCKit LocationKit MediaKit MediaLibraryKit NetworkKit NotificationKit SensorServiceKit
  TelephonyKit UniversalKeystoreKit UserAuthenticationKit AbilityKit.abilityAccessCtrl AbilityKit.bundleManager
  AbilityKit.wantAgent BasicServicesKit.commonEventManager BasicServicesKit.request FormKit.formProvider`

/** The same services under their own names, after `@ohos.`. */
const MODULES = `abilityAccessCtrl account app.ability.wantAgent app.form.formProvider backgroundTaskManager bluetooth
  bundle commonEvent commonEventManager contact data distributedDeviceManager distributedHardware file fileio geoLocationManager
  hidebug  multimedia.audio multimedia.avsession multimedia.camera multimedia.media multimedia.mediaLibrary net notification
  notificationManager reminderAgent reminderAgentManager request resourceschedule rpc security sensor telephony userIAM
  vibrator wantAgent wifi wifiManager`

const PREFIXES = [
  ...KITS.split(/\s+/).map((name) => `@kit.${name}.`),
  ...MODULES.split(/\s+/).map((name) => `@ohos.${name}.`),
]

/** Whether a warning says only that the page called a service of the system, which no headless run can have. */
export function isAboutService({ code, message }: Diagnostic): boolean {
  return code === 'unsupported-api' && PREFIXES.some((prefix) => message.startsWith(prefix))
}
