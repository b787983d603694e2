export { default } from './arkshot.config.mjs'
