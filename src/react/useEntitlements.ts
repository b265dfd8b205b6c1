'use client'

import { useCallback, useEffect, useState } from 'react'

import type { Id } from '../../access/actor.ts'
import type { Entitlements } from '../../domain/plans/describeEntitlements.ts'

export interface EntitlementsSource {
  /** Payload's API, as a path or a whole URL. Default: `/api`. */
  api?: string
  /** A slug or an id. Default: the club of the panel's switcher, or the user's oldest. */
  club?: Id
  /** For the features' labels. */
  language?: string
  /** A JWT, where the login is not in a cookie. */
  token?: string
}

export interface EntitlementsState {
  /** Undefined while loading, and after an error. */
  entitlements?: Entitlements
  error?: string
  isLoading: boolean
  /** False while loading. For showing and hiding only: the server decides. */
  has: (capability: string) => boolean
  /** Reads the figures again, as after a use. */
  refresh: () => void
}

type Loaded = Pick<EntitlementsState, 'entitlements' | 'error'>

const load = async ({
  api = '/api',
  club,
  language,
  token,
}: EntitlementsSource): Promise<Loaded> => {
  const headers = {
    ...(language && { 'Accept-Language': language }),
    ...(token && { Authorization: `JWT ${token}` }),
  }
  const query = club === undefined ? '' : `?club=${encodeURIComponent(club)}`
  try {
    const response = await fetch(`${api}/me/entitlements${query}`, {
      credentials: 'include',
      headers,
    })
    const body = (await response.json()) as Entitlements & { errors?: { message: string }[] }
    return response.ok
      ? { entitlements: body }
      : { error: body.errors?.[0]?.message ?? response.statusText }
  } catch (error) {
    return { error: String(error) }
  }
}

/** The user's capabilities and usage. It needs React alone, so it works on a website too. */
export const useEntitlements = ({
  api,
  club,
  language,
  token,
}: EntitlementsSource = {}): EntitlementsState => {
  const [version, setVersion] = useState(0)
  const [last, setLast] = useState<Loaded & { source: string }>()
  const source = JSON.stringify([api, club, language, token])
  useEffect(() => {
    let isCurrent = true
    void load({ api, club, language, token }).then((loaded) => {
      if (isCurrent) setLast({ ...loaded, source })
    })
    return () => {
      isCurrent = false
    }
  }, [api, club, language, source, token, version])
  const refresh = useCallback(() => {
    setVersion((earlier) => earlier + 1)
  }, [])
  // Another club's or user's answer is never shown, not even for a moment.
  const { entitlements, error } = last?.source === source ? last : ({} as Loaded)
  return {
    entitlements,
    error,
    isLoading: last?.source !== source,
    has: (capability) => entitlements?.capabilities.includes(capability) ?? false,
    refresh,
  }
}
