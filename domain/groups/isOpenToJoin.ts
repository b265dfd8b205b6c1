import type { Group } from '../store/rows.ts'
import type { CalendarDate } from '../values/calendarDate.ts'

export const isOpenToJoin = (
  { active, dissolvedOn, openToJoin }: Group,
  today: CalendarDate,
): boolean => openToJoin && active && (dissolvedOn === null || dissolvedOn >= today)
