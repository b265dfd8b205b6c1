/* Everything that the panel takes from Next on the server, in one place. */
export { CollectionCards, DefaultNav } from '@payloadcms/next/rsc'
export { DefaultTemplate } from '@payloadcms/next/templates'
export { headers } from 'next/headers.js'
export { redirect } from 'next/navigation.js'
