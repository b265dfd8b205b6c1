import { hostConfig } from './host.ts'

export default hostConfig(JSON.parse(process.env.HOST_OPTIONS!))
