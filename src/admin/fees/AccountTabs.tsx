'use client'

import { Button, useDocumentInfo } from '@payloadcms/ui'
import { usePathname } from 'next/navigation.js'
import type { ReactNode } from 'react'

import { ledgerTexts } from '../../../translations/fees/ledger.ts'
import { useApi } from '../useApi.ts'

/** Both tabs of a member's page, in Payload's own look. Its "Edit" tab cannot ask whether the club charges fees. */
export const AccountTabs = (): ReactNode => {
  const { pageOf, say } = useApi()
  const { id } = useDocumentInfo()
  const isAccount = usePathname().endsWith('/account')
  return [false, true].map((leadsToAccount) => (
    <li key={String(leadsToAccount)}>
      <Button
        buttonStyle="tab"
        className={leadsToAccount === isAccount ? 'doc-tab doc-tab--active' : 'doc-tab'}
        disabled={leadsToAccount === isAccount}
        el={leadsToAccount === isAccount ? 'div' : 'link'}
        margin={false}
        size="medium"
        to={
          leadsToAccount === isAccount
            ? undefined
            : pageOf('members', id) + (leadsToAccount ? '/account' : '')
        }
      >
        {say(leadsToAccount ? ledgerTexts.account : ledgerTexts.details)}
      </Button>
    </li>
  ))
}
