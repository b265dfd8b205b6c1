import config from '@payload-config'
import {
  REST_DELETE,
  REST_GET,
  REST_OPTIONS,
  REST_PATCH,
  REST_POST,
  REST_PUT,
} from '@payloadcms/next/routes'

type Handler = ReturnType<typeof REST_GET>

export const GET: Handler = REST_GET(config)
export const POST: Handler = REST_POST(config)
export const PATCH: Handler = REST_PATCH(config)
export const PUT: Handler = REST_PUT(config)
export const DELETE: Handler = REST_DELETE(config)
export const OPTIONS: Handler = REST_OPTIONS(config)
