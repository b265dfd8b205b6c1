import { endSessions, listSessions } from '../../../domain/accounts/ownSessions.ts'
import { passwordQuestion } from '../../../domain/accounts/passwordLink.ts'
import { addressStateOf } from '../../../domain/accounts/provedAddresses.ts'
import {
  beginSetUp,
  recoveryCodesLeft,
  resetFactor,
} from '../../../domain/accounts/secondFactor.ts'
import { todayIn } from '../../../domain/actor/findClub.ts'
import { sessionOf } from '../../../domain/actor/sessionTables.ts'
import { emailQuestion, type FormField } from '../../../domain/forms/questions.ts'
import { readAnswers } from '../../../domain/forms/readAnswers.ts'
import { asCaller, type User } from '../../../domain/store/records.ts'
import { formatInstant } from '../../../domain/values/calendarDate.ts'
import { accountTexts } from '../../../translations/accounts.ts'
import { areaTexts } from '../../../translations/area.ts'
import { fieldLabels } from '../../../translations/labels.ts'
import { redirect } from '../../api/shared/http.ts'
import { formControls } from '../shared/formControls.ts'
import { type Area, type AreaPage, areaPage, done, here, href, problemOf } from './frame.ts'
import { form, heading, html, paragraph, rows } from './parts.ts'

export const waitingAddress = async ({ actor, req, say }: Area): Promise<string> => {
  const { wanted: email } = await addressStateOf(req, actor.user)
  return email ? paragraph(say(areaTexts.addressWaits, { email }), 'note') : ''
}

const questions = {
  email: ({ language }: Area): FormField => emailQuestion(language),
  password: ({ language, say }: Area): FormField => ({
    ...passwordQuestion(language),
    label: say(areaTexts.newPassword),
  }),
}

const change =
  (name: keyof typeof questions): NonNullable<AreaPage['acts']>[string] =>
  async (area, sent) => {
    const answers = readAnswers([questions[name](area)], sent, area.language, todayIn(area.club))
    await asCaller(area.req, 'users').update(area.actor.user, answers)
    return done(area)
  }

const secondFactor = async (area: Area): Promise<string> => {
  const { actor, req, say } = area
  const [count, shared] = [await recoveryCodesLeft(req, actor.user), { action: here(area) }]
  const hasOne = count !== null
  return html(
    heading(say(fieldLabels.secondFactor)),
    paragraph(
      hasOne
        ? say(areaTexts.factorOn, { count })
        : say(areaTexts[actor.secondFactor ? 'factorMissing' : 'factorOff']),
    ),
    form({
      ...shared,
      does: 'begin',
      button: say(areaTexts[hasOne ? 'setUpAgain' : 'setUp']),
      isQuiet: hasOne,
    }),
    hasOne && form({ ...shared, does: 'remove', button: say(areaTexts.remove), isQuiet: true }),
  )
}

const sessions = async (area: Area): Promise<string> => {
  const { club, language, req, say } = area
  const all = await listSessions(req)
  const end = { action: here(area), does: 'end' }
  const listed = all.map(({ createdAt, device, id, isCurrent }) => {
    const label = device ?? say(areaTexts.unknownDevice)
    const time = formatInstant(createdAt, language, club.timeZone)
    const button = say(areaTexts.end)
    return {
      label,
      detail: say(areaTexts[isCurrent ? 'thisSession' : 'sessionSince'], { time }),
      form: isCurrent
        ? undefined
        : { ...end, values: { session: id }, button, name: `${button}: ${label}, ${time}` },
    }
  })
  return html(
    heading(say(areaTexts.sessions)),
    rows(listed),
    all.length > 2 && form({ ...end, button: say(areaTexts.endOthers), isQuiet: true }),
  )
}

export const security: AreaPage = {
  show: async (area, attempt) => {
    const { language, req, say } = area
    const stored = { sent: { email: (req.user as Partial<User>).email } }
    const buttons = { email: areaTexts.changeEmail, password: accountTexts.passwordButton }
    const forms = (['email', 'password'] as const).map((does) =>
      form({
        action: here(area),
        does,
        controls: formControls(
          [questions[does](area)],
          language,
          attempt.sent?.do === does ? attempt : stored,
        ),
        button: say(buttons[does]),
        isQuiet: true,
      }),
    )
    const content = html(
      !Object.hasOwn(buttons, String(attempt.sent?.do)) && problemOf(area, attempt),
      await waitingAddress(area),
      sessionOf(req) && (await secondFactor(area)) + (await sessions(area)),
      heading(say(areaTexts.credentials)),
      ...forms,
    )
    return areaPage(area, { title: areaTexts.security, content, error: attempt.error })
  },
  acts: {
    email: change('email'),
    password: change('password'),
    begin: async (area) => {
      await beginSetUp(area.req)
      return redirect(href(area, { page: 'factor' }))
    },
    remove: async (area) => {
      await resetFactor(area.req)
      return done(area)
    },
    end: async (area, { session }) => {
      await endSessions(area.req, typeof session === 'string' ? session : undefined)
      return done(area)
    },
  },
}
