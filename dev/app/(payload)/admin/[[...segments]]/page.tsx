import config from '@payload-config'
import { generatePageMetadata, RootPage } from '@payloadcms/next/views'
import type { Metadata } from 'next'
import type { ComponentProps, ReactNode } from 'react'

import { importMap } from '../importMap.js'

export type Props = Pick<ComponentProps<typeof RootPage>, 'params' | 'searchParams'>

export const generateMetadata = (props: Props): Promise<Metadata> =>
  generatePageMetadata({ ...props, config })

export default function Page(props: Props): Promise<ReactNode> {
  return RootPage({ ...props, config, importMap })
}
