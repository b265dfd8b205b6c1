import type { PayloadRequest } from 'payload'

import { todayIn } from '../actor/findClub.ts'
import { clubWithRight } from '../audit/clubWithRight.ts'
import { feeSettingsOf } from './feeSettings.ts'
import { type ArrearsPage, readArrears, type Sum, sumCyclesByStatus } from './feeSums.ts'
import { feeYearAround } from './periods.ts'
import type { FeeCycle } from './rows.ts'

export interface FeeSummary {
  currency: string
  /** The calendar year in which the present fee year starts. `totals` has its cycles, by status. */
  year: string
  totals: Record<FeeCycle['status'], Sum>
  /** What is due and unpaid, of any year. */
  arrears: ArrearsPage
}

export const summarizeFees = async (
  req: PayloadRequest,
  { limit = 10, page = 1 }: { limit?: number; page?: number } = {},
): Promise<FeeSummary> => {
  const club = await clubWithRight(req, 'read', 'fee-cycles')
  const today = todayIn(club)
  const year = feeYearAround(feeSettingsOf(req, club).yearStart, today)
  return {
    currency: club.currency,
    year: year.periodStart.slice(0, 4),
    totals: await sumCyclesByStatus(req, club.id, year),
    arrears: await readArrears(req, { club: club.id, today, limit, page }),
  }
}
