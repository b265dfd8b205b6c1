import { z } from 'zod'

import { permissionSetIn, sameId } from '../../../access/actor.ts'
import { clubById } from '../../../domain/actor/findClub.ts'
import { loadActor } from '../../../domain/actor/loadActor.ts'
import { askForLoginLink } from '../../../domain/area/loginLinks.ts'
import type { Visit } from '../../../domain/forms/questions.ts'
import { ownMembers } from '../../../domain/members/memberFacts.ts'
import { localeOfMember } from '../../../domain/members/memberLanguage.ts'
import {
  type FieldProblem,
  invalidFields,
  invalidInput,
  isRefusal,
  type Refusal,
  refusal,
  spokenToInformally,
} from '../../../domain/refusal.ts'
import { ownValue, type Sent } from '../../../domain/values/json.ts'
import { auditRefusal } from '../../../hooks/audit/auditWrites.ts'
import { pageTexts } from '../../../translations/pages.ts'
import { problems } from '../../../translations/problems.ts'
import { informalGerman, isLanguage, speaker, toLanguage } from '../../../translations/say.ts'
import { card } from '../../pages/area/card.ts'
import { fees, invoice, mandate, slip } from '../../pages/area/fees.ts'
import { type Area, type AreaPage, areaPage, here, href } from '../../pages/area/frame.ts'
import { groups, roster } from '../../pages/area/groups.ts'
import { home } from '../../pages/area/home.ts'
import { loginPage, returnPath, sentPage } from '../../pages/area/login.ts'
import { mail, mailing } from '../../pages/area/mail.ts'
import { copy, data, resignation } from '../../pages/area/member.ts'
import { paragraph } from '../../pages/area/parts.ts'
import { afterCode, code, factor } from '../../pages/area/secondFactor.ts'
import { security } from '../../pages/area/security.ts'
import { redirect, withCookies } from '../shared/http.ts'
import { nobodyFrames, type Operations, pageOperation } from '../shared/route.ts'
import { visitAt } from '../shared/visit.ts'
import { logInByPassword, logOut, readCookieOfNavigation, refuseOtherOrigin } from './entering.ts'

/** By the query's `page`. */
export const areaPages: Readonly<Record<string, AreaPage>> = {
  home,
  data,
  copy,
  resign: resignation,
  card,
  fees,
  invoice,
  slip,
  mandate,
  groups,
  roster,
  mail,
  mailing,
  security,
  factor,
  code: afterCode,
}

/** Null without a login. A member's own language comes before their browser's. */
const areaOf = async (arrived: Visit): Promise<Area | null> => {
  const { req } = arrived
  const actor = await loadActor(req)
  const { user } = actor
  if (user === null || !req.user) return null
  if (!arrived.club || actor.club === null) throw refusal(arrived.language, 'not_found')
  const club = sameId(arrived.club.id, actor.club) ? arrived.club : await clubById(req, actor.club)
  const own = permissionSetIn(actor, club.id) ? await ownMembers(req, club.id) : []
  const chosen = own[0]?.user === user ? localeOfMember(req.payload).of(own[0]) : null
  const asked = [req.searchParams.get('lang'), chosen, arrived.asked].find(isLanguage)
  const visit = visitAt({ ...arrived, asked }, club, club.locale)
  // The rules refuse in the request's language.
  req.i18n = { ...req.i18n, language: toLanguage(visit.language) }
  if (visit.language === informalGerman) spokenToInformally.add(req.user)
  return { ...visit, club, actor: { ...actor, user }, own, say: speaker(visit.language) }
}

/** What Payload's own checks say is shown like ours. Any other error is thrown on. */
const refusalOf = async ({ language, req }: Visit, error: unknown): Promise<Refusal> => {
  await auditRefusal({ context: req.context, error: error as Error, req })
  if (isRefusal(error)) return error
  const { data, status } = error as { data?: { errors?: FieldProblem[] }; status?: number }
  if (status === 400 && data?.errors)
    return invalidFields(
      language,
      data.errors.map(({ message, path }) => ({ message, path })),
    )
  if (status === 403 || status === 404)
    return refusal(language, status === 403 ? 'forbidden' : 'not_found')
  throw error
}

const atTheDoor = async (visit: Visit, sent: Sent | null): Promise<Response> => {
  if (!sent) return loginPage(visit)
  try {
    if (sent.do === 'login')
      return withCookies(redirect(here(visit, { with: null })), await logInByPassword(visit, sent))
    if (sent.do === 'logout') return redirect(href(visit))
    if (sent.do !== 'link') throw refusal(visit.language, 'login_required')
    await askForLoginLink(visit, { email: sent.email, redirect: returnPath(visit) })
    return sentPage(visit)
  } catch (error) {
    return loginPage(visit, { error: await refusalOf(visit, error), sent: { email: sent.email } })
  }
}

const inside = async (area: Area, sent: Sent | null): Promise<Response> => {
  const { actor, language, req } = area
  const awaitsCode = actor.secondFactor === 'unverified'
  const page = awaitsCode ? code : ownValue(areaPages, req.searchParams.get('page') ?? 'home')
  if (!page) throw refusal(language, 'not_found')
  if (!sent) return page.show(area, {})
  const act = ownValue(page.acts, String(sent.do))
  // The session has given its code since: the form was sent twice, or from a second tab.
  if (!act && sent.do === 'code') return redirect(here(area))
  try {
    if (act) return await act(area, sent)
    throw awaitsCode
      ? refusal(language, 'second_factor_required')
      : invalidInput(language, problems.badBody)
  } catch (thrown) {
    const error = await refusalOf(area, thrown)
    if (!page.acts) throw error
    return page.show(area, { error, sent })
  }
}

/** `sent` is null for a GET. */
const serve = async (visit: Visit, sent: Sent | null): Promise<Response> => {
  const { req } = visit
  if (sent) refuseOtherOrigin(visit)
  await readCookieOfNavigation(req)
  // On a shared phone, the login form may be sent while another login is still there.
  const area = sent?.do === 'login' || sent?.do === 'link' ? null : await areaOf(visit)
  if (!area) return atTheDoor(visit, sent)
  if (sent?.do === 'logout') return withCookies(redirect(href(area)), await logOut(req))
  try {
    return await inside(area, sent)
  } catch (thrown) {
    const error = await refusalOf(area, thrown)
    return areaPage(area, {
      title: pageTexts.problemTitle,
      content: paragraph(error.message),
      error,
    })
  }
}

export const pageOperations = {
  'GET /club/area': pageOperation({
    summary: 'The member area, as pages',
    framedBy: nobodyFrames,
    run: (visit) => serve(visit, null),
  }),
  'POST /club/area': pageOperation({
    summary: 'What the member area’s forms are sent to',
    form: z.looseObject({ do: z.string() }),
    status: 303,
    refuses: ['other_origin'],
    framedBy: nobodyFrames,
    run: (visit, { body }) => serve(visit, body),
  }),
} satisfies Operations
