import type * as GraphQL from 'graphql'
import type { PayloadRequest } from 'payload'

/** The host's own copy of the library, which Payload hands in. Types of two copies do not mix. */
export type Library = typeof GraphQL

export interface Context {
  req: PayloadRequest
}

export type Fields = Record<string, GraphQL.GraphQLFieldConfig<unknown, Context>>

export interface ClubTypes {
  json: GraphQL.GraphQLScalarType
  status: GraphQL.GraphQLOutputType
  joinForm: GraphQL.GraphQLOutputType
  account: GraphQL.GraphQLOutputType
}

export const buildTypes = (library: Library): ClubTypes => {
  const { GraphQLBoolean, GraphQLInt, GraphQLList, GraphQLNonNull, GraphQLString } = library
  const json = new library.GraphQLScalarType({ name: 'ClubJSON' })
  const text = new GraphQLNonNull(GraphQLString)
  const listOf = (type: GraphQL.GraphQLOutputType): GraphQL.GraphQLOutputType =>
    new GraphQLNonNull(new GraphQLList(type))
  const object = (
    name: string,
    fields: Record<string, GraphQL.GraphQLOutputType>,
  ): GraphQL.GraphQLObjectType =>
    new library.GraphQLObjectType({
      name,
      fields: Object.fromEntries(Object.entries(fields).map(([key, type]) => [key, { type }])),
    })

  const club = object('ClubSummary', { id: json, name: text, slug: text })
  const formField = object('ClubJoinFormField', {
    name: text,
    label: text,
    type: text,
    required: new GraphQLNonNull(GraphQLBoolean),
    options: new GraphQLList(text),
    maxLength: GraphQLInt,
    autocomplete: GraphQLString,
  })

  return {
    json,
    status: object('ClubStatus', { status: text }),
    joinForm: object('ClubJoinFormDescription', {
      club,
      intro: json,
      introHtml: text,
      fields: listOf(formField),
    }),
    account: object('ClubAccount', {
      accountState: text,
      club,
      role: object('ClubRoleSummary', { id: json, name: text }),
      permissionSet: GraphQLString,
      members: listOf(json),
      permissions: json,
      pages: listOf(text),
      actor: json,
    }),
  }
}
