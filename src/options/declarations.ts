import { type Config, flattenAllFields } from 'payload'
import { z } from 'zod'

import { type Capability, type Mode, quotaBypass } from '../../access/capabilities.ts'
import type { PageMap } from '../../access/pages.ts'
import {
  type Action,
  defaultRoleKey,
  type PermissionSet,
  permissionSets,
} from '../../access/permissionSets.ts'
import type { ScopedCapabilities } from '../../access/visibility.ts'
import { scopeOptionsOf } from '../../collections/plans/clubScoped.ts'
import { isStandardRoleKey } from '../../domain/accounts/roles.ts'
import type { Feature } from '../../domain/plans/features.ts'
import type { Reset } from '../../domain/plans/resets.ts'
import type { ClubSettings, HostRole } from '../../domain/settings.ts'
import { collectionLabels } from '../../translations/labels.ts'
import { mailingTexts } from '../../translations/mailings.ts'
import { panelTexts } from '../../translations/panel.ts'
import { type Label, label } from './label.ts'

/* What a host declares to build its own features on: capabilities, roles and features. */

export interface DeclarationOptions {
  /**
   * Rights for your own features, by id, such as `exercises.create`.
   * @see docs/plans.md#capabilities
   */
  capabilities?: Record<
    string,
    {
      label: Label
      /** The sets that hold it by default. Admin has what any set or role has. Default: admin. */
      sets?: PermissionSet[]
      /** The id of the feature that it uses up. */
      consumes?: string
      mode?: Mode
    }
  >
  /** Further system roles for every club, by key. */
  roles?: Record<
    string,
    { name: Label; description?: Label; permissionSet: PermissionSet; capabilities?: string[] }
  >
  /**
   * What a plan can limit, by id. A stock `counts` rows or the holders of a role. A metered feature
   * `resets`.
   * @see docs/plans.md
   */
  features?: Record<
    string,
    { label: Label; mode?: Mode } & ({ counts: string | { role: string } } | { resets: Reset })
  >
  /**
   * `enforce` (the default) or `log`, for the `quotas` and `capabilities` that have no `mode` of their
   * own.
   * @see docs/plans.md#the-order-of-a-decision
   */
  enforcement?: { quotas?: Mode; capabilities?: Mode }
}

const id = z
  .string()
  .regex(/^[a-z][\w.-]{0,99}$/i)
  .refine((name) => !(name in {}))
const mode = z.enum(['enforce', 'log'])
const set = z.enum(permissionSets)

const declarations = z.object({
  capabilities: z
    .record(
      id,
      z.strictObject({
        label,
        sets: z.array(set).default(['admin']),
        consumes: z.string().optional(),
        mode: mode.optional(),
      }),
    )
    .default({}),
  roles: z
    .record(
      id,
      z.strictObject({
        name: label,
        description: label.optional(),
        permissionSet: set,
        capabilities: z.array(z.string()).default([]),
      }),
    )
    .default({}),
  features: z
    .record(
      id,
      z
        .strictObject({
          label,
          mode: mode.optional(),
          counts: z.union([z.string(), z.strictObject({ role: z.string() })]).optional(),
          resets: z.enum(['daily', 'monthly', 'never']).optional(),
        })
        .refine(({ counts, resets }) => !counts !== !resets, 'needs either "counts" or "resets"'),
    )
    .default({}),
  enforcement: z
    .strictObject({ quotas: mode.default('enforce'), capabilities: mode.default('enforce') })
    .prefault({}),
})

export const declarationsShape: typeof declarations.shape = declarations.shape

type Declared = z.output<typeof declarations>

const mistake = (text: string): Error => new Error(`payload-club: ${text}`)

/** It came after the first release, so a host may have one of that name. */
const mailFeatureBeside = (features: Declared['features']): string =>
  Object.hasOwn(features, 'mails') ? 'clubMails' : 'mails'

const featuresOf = (
  { enforcement, features, roles }: Declared,
  scoped: string[],
  slugs: ClubSettings['slugs'],
): Feature[] => [
  ...(['members', 'groups'] as const).map((name) => ({
    id: name,
    label: collectionLabels[name].plural,
    counts: slugs[name],
    mode: enforcement.quotas,
  })),
  ...Object.entries(features).map(
    ([
      name,
      { counts, label: text, mode: own = enforcement.quotas, resets = 'never' },
    ]): Feature => {
      if (name === 'members' || name === 'groups')
        throw mistake(`the feature "${name}" is built in. Remove it from "features".`)
      const role = typeof counts === 'object' ? counts.role : null
      if (role === defaultRoleKey)
        throw mistake(
          `the feature "${name}" counts the default role, which every login needs. Limit "members" instead.`,
        )
      if (role !== null && !isStandardRoleKey(role) && !Object.hasOwn(roles, role))
        throw mistake(`the feature "${name}" counts the role "${role}". Declare that in "roles".`)
      if (typeof counts === 'string' && !scoped.includes(counts))
        throw mistake(
          `the feature "${name}" counts "${counts}". Wrap that collection in clubScoped().`,
        )
      return { id: name, label: text, mode: own, ...(counts ? { counts } : { resets }) }
    },
  ),
  {
    id: mailFeatureBeside(features),
    label: mailingTexts.feature,
    resets: 'monthly',
    mode: enforcement.quotas,
  },
]

const capabilitiesOf = (
  { capabilities, enforcement, roles }: Declared,
  features: readonly Feature[],
): Capability[] => [
  ...Object.entries(capabilities).map(
    ([name, { consumes, label: text, mode: own = enforcement.capabilities, sets }]): Capability => {
      if (name === quotaBypass)
        throw mistake(`the capability "${name}" is built in. Remove it from "capabilities".`)
      if (consumes !== undefined && !features.some((feature) => feature.id === consumes)) {
        throw mistake(
          `the capability "${name}" consumes "${consumes}". Declare that in "features".`,
        )
      }
      const keys = Object.keys(roles).filter((key) => roles[key]?.capabilities.includes(name))
      // Nobody grants what they lack, so without it an admin could not hand out those roles.
      const holders = sets.length + keys.length > 0 ? [...new Set([...sets, 'admin' as const])] : []
      return { id: name, label: text, sets: holders, roles: keys, consumes, mode: own }
    },
  ),
  { id: quotaBypass, label: panelTexts.bypass, sets: [], roles: [], mode: 'enforce' },
]

export const resolveDeclarations = (
  declared: Declared,
  { collections = [] }: Config,
  slugs: ClubSettings['slugs'],
): Pick<ClubSettings, 'capabilities' | 'features' | 'mailFeature' | 'roles'> &
  Pick<PageMap, 'scoped'> => {
  const wrapped = collections.filter(scopeOptionsOf)
  const features = featuresOf(
    declared,
    wrapped.map(({ slug }) => slug),
    slugs,
  )
  const capabilities = capabilitiesOf(declared, features)
  const named = (name: string | undefined, by: string): Capability => {
    const found = capabilities.find((each) => each.id === name && name !== quotaBypass)
    if (!found)
      throw mistake(`${by} names the capability "${String(name)}". Declare that in "capabilities".`)
    return found
  }
  const roles = Object.entries(declared.roles).map(
    ([key, { capabilities: held, ...role }]): HostRole => {
      if (isStandardRoleKey(key))
        throw mistake(`the role "${key}" is built in. Give yours another key.`)
      for (const name of held) named(name, `the role "${key}"`)
      return { key, ...role }
    },
  )
  const scoped = wrapped.map((collection): [string, ScopedCapabilities] => {
    const { auth, fields, slug } = collection
    const taken = flattenAllFields({ fields }).find(({ name }) =>
      ['club', 'owner', 'visibility'].includes(name),
    )
    if (taken)
      throw mistake(`clubScoped() adds the field "${taken.name}" to "${slug}". Rename yours.`)
    if (auth) throw mistake(`"${slug}" is an auth collection, which clubScoped() cannot wrap.`)
    const names: Partial<Record<Action, string>> = scopeOptionsOf(collection)?.capabilities ?? {}
    const of = (action: Action): Capability =>
      named(names[action], `clubScoped() for "${action}" on "${slug}"`)
    return [
      slug,
      {
        create: of('create'),
        read: names.read ? of('read') : undefined,
        update: of('update'),
        delete: of('delete'),
      },
    ]
  })
  return {
    capabilities,
    features,
    mailFeature: mailFeatureBeside(declared.features),
    roles,
    scoped: Object.fromEntries(scoped),
  }
}
