'use client'

import { SaveButton, useDocumentInfo, useFormModified } from '@payloadcms/ui'
import type { ReactNode } from 'react'

/** An application has nothing to edit, unless the host has added a field to it. */
export const SaveWhenModified = (): ReactNode => useFormModified() && <SaveButton />

/** For what is saved once, such as a batch with the day that its form suggests. */
export const SaveWhileNew = (): ReactNode =>
  useDocumentInfo().id === undefined ? <SaveButton /> : <SaveWhenModified />
