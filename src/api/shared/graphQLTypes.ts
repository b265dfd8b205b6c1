import type { GraphQLNullableType, GraphQLOutputType, GraphQLType } from 'graphql'
import type { GraphQLExtension } from 'payload'
import { z } from 'zod'

import type { Resource } from '../../../access/permissionSets.ts'
import type { ClubSettings } from '../../../domain/settings.ts'

/** What zod cannot say about a schema's GraphQL type. */
interface Hint {
  /** Without a name, an object is ClubJSON. */
  name?: string
  /** Keys that only REST has. */
  without?: readonly string[]
  /** Never null. A list is not by default. */
  isSure?: boolean
  /** Payload's own type for a collection's documents. */
  row?: Resource
  /** A String or an Int, as the database has it. */
  isKey?: true
  /** It can be too large for GraphQL's Int. */
  isLarge?: true
}

const hints = z.registry<Hint>()

export const inGraphQL = <Schema extends z.ZodType>(schema: Schema, hint: Hint): Schema => {
  const hinted = schema.clone(schema.def, { parent: true })
  hints.add<z.ZodType>(hinted, hint)
  return hinted
}

export const named = <Shape extends z.ZodRawShape>(
  name: string,
  shape: Shape,
  without?: readonly string[],
): z.ZodObject<Shape> => inGraphQL(z.object(shape), { name, without })

export const sure = <Schema extends z.ZodType>(schema: Schema): Schema =>
  inGraphQL(schema, { isSure: true })

/** The schema and what it wraps, outermost first. */
const layersOf = (schema: z.ZodType): z.ZodType[] => {
  const { in: from, innerType, out } = schema.def as unknown as Partial<Record<string, z.ZodType>>
  const inner = innerType ?? (from instanceof z.ZodTransform ? out : from)
  return inner ? [schema, ...layersOf(inner)] : [schema]
}

const hintOf = (schema: z.ZodType): Hint =>
  Object.assign(
    {},
    ...layersOf(schema)
      .map((layer) => hints.get(layer))
      .reverse(),
  ) as Hint

/** The keys of an object that GraphQL has. */
export const keysOf = (schema?: z.ZodType): [string, z.ZodType][] => {
  const core = schema && layersOf(schema).at(-1)
  return core instanceof z.ZodObject
    ? Object.entries<z.ZodType>(core.shape).filter(([key]) => !hintOf(core).without?.includes(key))
    : []
}

/** A schema allows each type name once, so one of these serves all its queries and mutations. */
export const typeWriter = (
  // The host's own copy of the library, which Payload hands in. Types of two copies do not mix.
  ...[library, { collections, config }, { slugs }]: [...Parameters<GraphQLExtension>, ClubSettings]
): ((schema: z.ZodType, isArgument?: boolean) => GraphQLType) => {
  const { GraphQLBoolean, GraphQLFloat, GraphQLInt, GraphQLString } = library
  const json = new library.GraphQLScalarType({ name: 'ClubJSON' })
  const scalars: Partial<Record<string, GraphQLNullableType>> = {
    boolean: GraphQLBoolean,
    enum: GraphQLString,
    literal: GraphQLString,
    number: GraphQLInt,
    string: GraphQLString,
  }
  const objects = new Map<string, GraphQLNullableType>()
  const keysByName = new Map<string, string>()
  const nullable = (schema: z.ZodType, isArgument: boolean): GraphQLNullableType => {
    const { isKey, isLarge, name, row } = hintOf(schema)
    const core = layersOf(schema).at(-1) ?? schema
    if (row) return collections[slugs[row]]?.graphQL?.type ?? json
    if (isKey) return config.db.defaultIDType === 'number' ? GraphQLInt : GraphQLString
    if (isLarge) return GraphQLFloat
    if (core instanceof z.ZodArray)
      return new library.GraphQLList(typeOf(core.element as z.ZodType, isArgument))
    if (core instanceof z.ZodUnion && isArgument)
      return nullable(core.options[0] as z.ZodType, true)
    if (!name) return scalars[core.def.type] ?? json
    const fields = (): Record<string, { type: GraphQLOutputType }> =>
      Object.fromEntries(
        keysOf(core).map(([key, each]) => [key, { type: typeOf(each) as GraphQLOutputType }]),
      )
    const keys = keysOf(core)
      .map(([key]) => key)
      .join()
    if ((keysByName.get(name) ?? keys) !== keys)
      throw new Error(`payload-club: two GraphQL types are named ${name}.`)
    keysByName.set(name, keys)
    if (!objects.has(name)) objects.set(name, new library.GraphQLObjectType({ name, fields }))
    return objects.get(name) ?? json
  }
  const typeOf = (schema: z.ZodType, isArgument = false): GraphQLType => {
    const type = nullable(schema, isArgument)
    const byDefault = isArgument ? !schema.safeParse(undefined).success : library.isListType(type)
    return (hintOf(schema).isSure ?? byDefault) ? new library.GraphQLNonNull(type) : type
  }
  return typeOf
}
