'use client'

import { toast, useConfig, useTranslation } from '@payloadcms/ui'
import { useRouter } from 'next/navigation.js'
import { formatAdminURL } from 'payload/shared'
import { useEffect, useMemo, useState } from 'react'

import type { Id } from '../../access/actor.ts'
import type { Resource } from '../../access/permissionSets.ts'
import { panelTexts } from '../../translations/panel.ts'
import { say } from '../../translations/say.ts'

export type Answer<Body> = { body: Body; error?: undefined } | { body?: undefined; error: string }

type Method = 'DELETE' | 'GET' | 'PATCH' | 'POST'

/** A collection, or `club` for the routes that belong to none. */
type Root = 'club' | Resource

export interface Api {
  /** `rest` follows the collection's slug. Never throws: a failure comes back as a message. */
  call: <Body>(method: Method, resource: Root, rest: string, data?: object) => Promise<Answer<Body>>
  /** Makes a change, and says how it went in a toast. True when it worked. */
  change: (success: string, ...call: Parameters<Api['call']>) => Promise<boolean>
  /** The path of a collection in the API. */
  routeOf: (resource: Root) => string
  /** The path of a list or a record in the panel. */
  pageOf: (resource: Resource, id?: Id) => string
  router: Pick<ReturnType<typeof useRouter>, 'push' | 'refresh'>
}

export const useApi = (): Api => {
  const { admin, routes } = useConfig().config
  const { language } = useTranslation().i18n
  const router = useRouter()

  return useMemo(() => {
    const slugs = { ...(admin.custom.clubSlugs as Record<Resource, string>), club: 'club' }
    const routeOf: Api['routeOf'] = (resource) =>
      formatAdminURL({ apiRoute: routes.api, path: `/${slugs[resource]}` })
    const call: Api['call'] = async <Body>(
      method: Method,
      resource: Root,
      rest: string,
      data?: object,
    ): Promise<Answer<Body>> => {
      try {
        const response = await fetch(routeOf(resource) + rest, {
          method,
          credentials: 'include',
          headers: {
            'Accept-Language': language,
            'Content-Type': data instanceof Blob ? 'application/octet-stream' : 'application/json',
          },
          body: data instanceof Blob ? data : data && JSON.stringify(data),
        })
        const body = (await response.json()) as Body & { errors?: { message: string }[] }
        return response.ok ? { body } : { error: body.errors?.[0]?.message ?? response.statusText }
      } catch {
        return { error: say(language, panelTexts.unreachable) }
      }
    }
    return {
      call,
      routeOf,
      router,
      change: async (success, ...args) => {
        const { error } = await call(...args)
        if (error) toast.error(error)
        else toast.success(success)
        return !error
      },
      pageOf: (resource, id) =>
        formatAdminURL({
          adminRoute: routes.admin,
          path: `/collections/${slugs[resource]}${id === undefined ? '' : `/${id}`}`,
        }),
    }
  }, [admin.custom, language, router, routes])
}

/**
 * Reads from the API, again whenever `rest` or `version` changes. The last answer stays meanwhile,
 * and one that is overtaken is dropped. With a null `rest` it reads nothing.
 */
export const useRead = <Body>(
  resource: Root,
  rest: string | null,
  version = 0,
): Partial<Answer<Body>> & { isLoading: boolean } => {
  const { call } = useApi()
  const key = `${version} ${rest ?? ''}`
  const [last, setLast] = useState<{ key: string; answer: Answer<Body> }>()
  useEffect(() => {
    if (rest === null) return
    let isCurrent = true
    void call<Body>('GET', resource, rest).then((answer) => {
      if (isCurrent) setLast({ key, answer })
    })
    return () => {
      isCurrent = false
    }
  }, [call, key, resource, rest])
  return { ...last?.answer, isLoading: rest !== null && last?.key !== key }
}
