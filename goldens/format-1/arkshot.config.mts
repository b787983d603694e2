export { default } from './arkshot.config.ts'
