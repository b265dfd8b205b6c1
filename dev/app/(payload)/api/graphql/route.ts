import config from '@payload-config'
import { GRAPHQL_POST, REST_OPTIONS } from '@payloadcms/next/routes'

export const POST: ReturnType<typeof GRAPHQL_POST> = GRAPHQL_POST(config)
export const OPTIONS: ReturnType<typeof REST_OPTIONS> = REST_OPTIONS(config)
