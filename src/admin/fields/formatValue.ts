import { formatCalendarDate, isCalendarDate } from '../../../domain/values/calendarDate.ts'
import type { CustomValue } from '../../../domain/values/customValues.ts'
import { ownValue } from '../../../domain/values/json.ts'
import { optionLabels } from '../../../translations/labels.ts'
import { panelTexts } from '../../../translations/panel.ts'
import { say } from '../../../translations/say.ts'

export const formatValue = (value: CustomValue, language: string): string => {
  if (typeof value === 'boolean') return say(language, value ? panelTexts.yes : panelTexts.no)
  return isCalendarDate(value) ? formatCalendarDate(value, language) : String(value)
}

export const formatAnswer = (name: string, value: CustomValue, language: string): string => {
  const gender = name === 'gender' && ownValue(optionLabels.gender, String(value))
  return gender ? say(language, gender) : formatValue(value, language)
}
