import { confirmSetUp, pendingSetUp, verifySession } from '../../../domain/accounts/secondFactor.ts'
import { homeOf } from '../../../domain/accounts/session.ts'
import { forgetActors, loadActor } from '../../../domain/actor/loadActor.ts'
import { isRefusal } from '../../../domain/refusal.ts'
import { inFours } from '../../../domain/values/bank.ts'
import type { Sent } from '../../../domain/values/json.ts'
import { localPath } from '../../../domain/values/localPath.ts'
import { factorTexts } from '../../../translations/accounts.ts'
import { areaTexts } from '../../../translations/area.ts'
import { pageTexts } from '../../../translations/pages.ts'
import { redirect } from '../../api/shared/http.ts'
import { type Attempt, formControls } from '../shared/formControls.ts'
import { template } from '../shared/layout.ts'
import { type Area, type AreaPage, areaPage, here, href } from './frame.ts'
import { form, html, linkTo, paragraph, qrCode } from './parts.ts'

const keys = template<{ keys: string[] }>(
  `<ul class="keys"><% for (const key of it.keys) { %><li><%= key %></li><% } %></ul>`,
)

const codeIn = ({ code }: Sent): string => (typeof code === 'string' ? code : '')

const codeForm = (area: Area, { error }: Attempt): string => {
  const question = {
    name: 'code',
    label: area.say(factorTexts.code),
    type: 'text',
    required: true,
    options: null,
    description: null,
    maxLength: 100,
    autocomplete: 'one-time-code',
  } as const
  const controls = formControls([question], area.language, { error })
  return form({ action: here(area), does: 'code', controls, button: area.say(areaTexts.confirm) })
}

/** The set-up that has begun. Once that is confirmed, it leads to the page that says so. */
export const factor: AreaPage = {
  show: async (area, attempt) => {
    const { req, say } = area
    const pending = await pendingSetUp(req).catch((error: unknown) => {
      if (!isRefusal(error) || error.data.code !== 'no_second_factor') throw error
    })
    if (!pending) return redirect(href(area, { page: 'security' }))
    const { secret, uri } = pending
    const content = html(
      paragraph(say(areaTexts.scanText)),
      await qrCode(uri, say(areaTexts.appCode)),
      linkTo({ href: uri, label: say(areaTexts.openApp) }),
      paragraph(say(areaTexts.typeKey), 'soft'),
      keys({ keys: [inFours(secret)] }),
      codeForm(area, attempt),
    )
    return areaPage(area, { title: areaTexts.setUp, content, error: attempt.error })
  },
  acts: {
    code: async (area, sent) => {
      const { recoveryCodes } = await confirmSetUp(area.req, codeIn(sent))
      const content = html(
        paragraph(area.say(areaTexts.recoveryText)),
        keys({ keys: recoveryCodes }),
        linkTo({ href: href(area), label: area.say(pageTexts.proceed) }),
      )
      return areaPage(area, { title: areaTexts.recoveryTitle, content, isFirst: true })
    },
  },
}

/** It stands in for every other page until the session is verified. */
export const code: AreaPage = {
  show: (area, attempt) => {
    const { say } = area
    const content = html(
      paragraph(say(areaTexts.codeText)),
      codeForm(area, attempt),
      paragraph(say(areaTexts.codeHint), 'soft'),
      form({ action: href(area), does: 'logout', button: say(areaTexts.logOut), isQuiet: true }),
    )
    return areaPage(area, {
      title: areaTexts.codeTitle,
      content,
      error: attempt.error,
      isFirst: true,
      status: 403,
    })
  },
  acts: {
    code: async (area, sent) => {
      await verifySession(area.req, codeIn(sent)).catch(async (error: unknown) => {
        // Of two taps on the button, the first has used the code up.
        forgetActors(area.req)
        if ((await loadActor(area.req)).secondFactor === 'unverified') throw error
      })
      return redirect(here(area))
    },
  },
}

/** Where the panel and the other ways in send a session for its code. Once that is given, it leads on. */
export const afterCode: AreaPage = {
  show: async ({ req }) =>
    redirect(localPath(req.searchParams.get('redirect')) ?? (await homeOf(req))),
}
