import type { Config, GraphQLExtension } from 'payload'

import { describeAccount } from '../../domain/accounts/describeAccount.ts'
import type { ClubSettings } from '../../domain/settings.ts'
import { joiningMutations, joiningQueries } from './joining.ts'
import { buildTypes, type ClubTypes, type Fields, type Library } from './types.ts'

export const withClubGraphQL = (
  host: Config['graphQL'],
  { slugs }: ClubSettings,
): Config['graphQL'] => {
  // A schema allows each type name once, and queries and mutations are built in separate calls.
  let built: ClubTypes | undefined
  const typesOf = (library: Library): ClubTypes => (built ??= buildTypes(library))

  const queries: GraphQLExtension = (library, context) => {
    const types = typesOf(library)
    const ours: Fields = {
      clubMe: { type: types.account, resolve: (_source, _args, { req }) => describeAccount(req) },
      ...joiningQueries(library, types),
    }
    return { ...host?.queries?.(library, context), ...ours }
  }

  const mutations: GraphQLExtension = (library, context) => {
    const types = typesOf(library)
    const isSerial = context.config.db.defaultIDType === 'number'
    const request = {
      id: new library.GraphQLNonNull(isSerial ? library.GraphQLInt : library.GraphQLString),
      type: context.collections[slugs['join-requests']]?.graphQL?.type ?? types.json,
    }
    return { ...host?.mutations?.(library, context), ...joiningMutations(library, types, request) }
  }

  return { ...host, queries, mutations }
}
