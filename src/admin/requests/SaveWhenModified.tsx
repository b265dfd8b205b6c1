'use client'

import { SaveButton, useFormModified } from '@payloadcms/ui'
import type { ReactNode } from 'react'

/** An application has nothing to edit, unless the host has added a field to it. */
export const SaveWhenModified = (): ReactNode => useFormModified() && <SaveButton />
