import {
  type Action,
  actions,
  covers,
  permissionSets,
  type Resource,
  resources,
  type RightsByResource,
  rightsOfSet,
  type Scope,
} from './permissionSets.ts'

/* What a club may compose a permission set of its own from. All of it derives from the table. */

/** The scopes that some built-in set has for an action, narrowest first. */
export const scopesOffered = (resource: Resource, action: Action): Scope[] =>
  (['own', 'linked', 'all'] as const).filter((scope) =>
    permissionSets.some((set) => rightsOfSet[set][resource]?.[action] === scope),
  )

export const composableResources: readonly Resource[] = resources.filter((resource) =>
  actions.some((action) => scopesOffered(resource, action).length > 0),
)

/** What every built-in set has, such as reading the club, no set can do without. */
export const leastScope = (resource: Resource, action: Action): Scope | undefined =>
  scopesOffered(resource, action).find(
    (scope) =>
      permissionSets.every(
        (set) =>
          rightsOfSet[set][resource]?.[action] === scope ||
          rightsOfSet[set][resource]?.[action] === 'all',
      ) &&
      // Not every role needs the register: a set may be for something else altogether.
      scope !== 'linked',
  )

export interface Right {
  resource: Resource
  action: Action
  scope: Scope
}

export const listRights = (rights: RightsByResource): Right[] =>
  resources.flatMap((resource) =>
    actions.flatMap((action) => {
      const scope = rights[resource]?.[action]
      return scope ? [{ resource, action, scope }] : []
    }),
  )

/**
 * Adds what the rights give away in any case: a write answers with the row, a batch shows its cycles
 * and mandates, a statement its entries and those their payments, a payment or an invoice its cycles, arrears name their member,
 * a delivery its mailing, a mailing its audience, and a member is found by their groups. Drops what no built-in set has.
 */
export const completeRights = (given: RightsByResource): RightsByResource => {
  const rights: Partial<Record<Resource, Partial<Record<Action, Scope>>>> = {}
  const add = (resource: Resource, action: Action, scope: Scope | undefined): void => {
    if (!scope || !scopesOffered(resource, action).includes(scope)) return
    if (!covers(rights[resource]?.[action], scope))
      rights[resource] = { ...rights[resource], [action]: scope }
  }
  for (const resource of composableResources) {
    for (const action of actions) add(resource, action, leastScope(resource, action))
  }
  for (const { action, resource, scope } of listRights(given)) {
    add(resource, action, scope)
    if (covers(rights[resource]?.[action], scope)) add(resource, 'read', scope)
  }
  for (const shown of ['fee-cycles', 'mandates'] as const)
    add(shown, 'read', rights['debit-batches']?.read)
  add('bank-entries', 'read', rights['bank-statements']?.read)
  add('fee-payments', 'read', rights['bank-entries']?.read)
  for (const showing of ['fee-payments', 'fee-invoices'] as const)
    add('fee-cycles', 'read', rights[showing]?.read)
  for (const showing of ['fee-cycles', 'member-imports'] as const)
    add('members', 'read', rights[showing]?.read)
  add('club-mailings', 'read', rights['mail-deliveries']?.read)
  // Sending is an update, and a draft is of no use without it.
  add('club-mailings', 'update', rights['club-mailings']?.create)
  if (rights['club-mailings']?.read === 'all') add('members', 'read', 'all')
  add('member-groups', 'read', rights.members?.read)
  return rights
}

/**
 * Such a right shows or unlocks every field, as the audit log and the custom fields' rules do. So
 * it is only for a set that has the admin's field rules.
 */
export const isAdminsAlone = ({ action, resource, scope }: Right): boolean =>
  permissionSets.every(
    (set) => set === 'admin' || !covers(rightsOfSet[set][resource]?.[action], scope),
  )
