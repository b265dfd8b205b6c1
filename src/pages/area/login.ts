import { getLoginOptions } from 'payload'

import { passwordQuestion } from '../../../domain/accounts/passwordLink.ts'
import type { LoginLink } from '../../../domain/area/loginLinks.ts'
import { emailQuestion, type FormField, type Visit } from '../../../domain/forms/questions.ts'
import { apiLink, loginPath, viewPath } from '../../../domain/links.ts'
import { takesClaims } from '../../../domain/members/memberArea.ts'
import type { Refusal } from '../../../domain/refusal.ts'
import { configOf, settingsOf } from '../../../domain/settings.ts'
import { areaTexts } from '../../../translations/area.ts'
import { oidcTexts } from '../../../translations/oidc.ts'
import { pageTexts } from '../../../translations/pages.ts'
import { speaker } from '../../../translations/say.ts'
import { seeingServers } from '../../api/shared/visit.ts'
import { type Attempt, formControls } from '../shared/formControls.ts'
import { page, queryOf } from '../shared/layout.ts'
import { notice, step } from '../shared/noticePages.ts'
import { areaPage, here } from './frame.ts'
import { form, html, paragraph, rows } from './parts.ts'

/** The page that was asked for, for a way in that leaves it. */
export const returnPath = (visit: Visit): string => {
  const { payload } = visit.req
  const { area } = settingsOf(payload).links
  const path = area.startsWith('/') ? area : `${payload.config.routes.api}/club/area`
  return (path.replace(/\?.*/, '') + here(visit, { with: null })).replace(/\?$/, '')
}

export const loginQuestions = ({ language, req }: Visit): FormField[] => {
  const { canLoginWithEmail, canLoginWithUsername } = getLoginOptions(
    configOf(req.payload, 'users').auth.loginWithUsername,
  )
  const label = speaker(language)(areaTexts[canLoginWithEmail ? 'emailOrUsername' : 'username'])
  return [
    {
      ...emailQuestion(language),
      autocomplete: 'username',
      ...(canLoginWithUsername && { type: 'text', label }),
    },
    { ...passwordQuestion(language), autocomplete: 'current-password', description: null },
  ]
}

export const loginPage = (visit: Visit, attempt: Attempt = {}): Response => {
  const { club, language, req } = visit
  const [{ payload }, say] = [req, speaker(language)]
  const { links, loginLinks, oidc } = settingsOf(payload)
  const byLink = loginLinks && req.searchParams.get('with') !== 'password'
  const [action, back] = [here(visit), returnPath(visit)]
  const atHosts = links.login && loginPath(payload, back)
  const controls = formControls(
    byLink ? [emailQuestion(language)] : loginQuestions(visit),
    language,
    attempt,
  )
  const password = {
    label: say(areaTexts.withPassword),
    href: atHosts ?? here(visit, { with: 'password' }),
  }
  const providers = (club?.allowOidc ? oidc : []).map(({ id, label: provider }) => ({
    label: say(oidcTexts.signInWith, { provider }),
    href: apiLink(payload, `/club/oidc/${id}`) + queryOf(visit, language, { redirect: back }),
  }))
  const content = html(
    byLink && paragraph(say(areaTexts.linkText)),
    byLink && club && takesClaims(payload, club) && paragraph(say(areaTexts.claimHint), 'soft'),
    byLink && form({ action, does: 'link', controls, button: say(areaTexts.sendLink) }),
    !byLink && !atHosts && form({ action, does: 'login', controls, button: say(areaTexts.logIn) }),
    rows([
      (byLink || atHosts) && password,
      !byLink &&
        loginLinks && { label: say(areaTexts.withLink), href: here(visit, { with: null }) },
      !loginLinks &&
        !atHosts &&
        !seeingServers.has(payload.config) && {
          label: say(areaTexts.forgot),
          href: viewPath(payload, payload.config.admin.routes.forgot),
        },
      ...providers,
    ]),
  )
  return areaPage(visit, {
    title: pageTexts.memberArea,
    content,
    error: attempt.error,
    isClubUnknown: true,
    isFirst: true,
  })
}

export const sentPage = (visit: Visit): Response => {
  const say = speaker(visit.language)
  return page(visit, {
    title: areaTexts.sentTitle,
    icon: 'mail',
    status: 202,
    isClubUnknown: true,
    content: notice({ text: say(areaTexts.sentText), hint: say(areaTexts.sentHint) }),
  })
}

/** Mail scanners fetch links, so only the button logs in. */
export const linkPage = (
  visit: Visit,
  { club, email, endsPassword }: LoginLink & { endsPassword: boolean },
): Response => {
  const say = speaker(visit.language)
  return page(visit, {
    title: areaTexts.logIn,
    isClubUnknown: club === null,
    content: step({
      text: say(areaTexts.logInAs, { email }),
      hint: endsPassword ? say(areaTexts.endsPassword) : undefined,
      action: queryOf(visit, visit.language),
      controls: '',
      button: say(areaTexts.logIn),
    }),
  })
}

export const deadLinkPage = (visit: Visit, error: Refusal): Response => {
  const say = speaker(visit.language)
  const link = { href: settingsOf(visit.req).links.area, label: say(areaTexts.newLink) }
  return page(visit, {
    title: pageTexts.expiredTitle,
    error,
    isClubUnknown: true,
    content: notice({ text: say(areaTexts.deadLink), link }),
  })
}

export const waitingPage = (visit: Visit): Response =>
  page(visit, {
    title: areaTexts.waitingTitle,
    icon: 'mail',
    status: 202,
    content: notice({ text: speaker(visit.language)(areaTexts.waitingText) }),
  })
