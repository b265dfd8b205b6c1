import { type Field, flattenAllFields, type FlattenedField, type PayloadRequest } from 'payload'

import { invalidField, invalidInput } from '../../domain/refusal.ts'
import { resourceOfSlug } from '../../domain/settings.ts'
import { isId } from '../../domain/store/postgres.ts'
import { isBody, isObject } from '../../domain/values/json.ts'
import { isStorable } from '../../domain/values/text.ts'
import { problems } from '../../translations/problems.ts'
import type { Phrase } from '../../translations/say.ts'

type Data = Record<string, unknown>

/** A node of Lexical's tree, no deeper than any text that a person writes. */
const isNode = (node: unknown, depth = 0): node is Data => {
  if (!isObject(node) || typeof node.type !== 'string' || depth > 30) return false
  const { children = [] } = node
  return Array.isArray(children) && children.every((child) => isNode(child, depth + 1))
}

const isReference = (req: PayloadRequest, slug: unknown, value: unknown): boolean => {
  const resource = resourceOfSlug(req.payload, String(slug))
  return !resource || isId(req.payload, resource, isObject(value) ? value.id : value)
}

const problemWithShape = (
  req: PayloadRequest,
  field: FlattenedField,
  value: unknown,
): Phrase | false => {
  switch (field.type) {
    case 'text':
    case 'textarea':
      if (typeof value === 'number') return false
      return typeof value === 'string'
        ? !isStorable(value) && problems.badCharacters
        : problems.wrongType
    case 'date':
    case 'email':
    case 'select':
      return typeof value !== 'string' && problems.wrongType
    case 'number':
      return (
        !(['number', 'string'].includes(typeof value) && Number.isFinite(Number(value))) &&
        problems.wrongType
      )
    case 'checkbox':
      return ![true, false, 'true', 'false'].includes(value as string) && problems.wrongType
    case 'group':
      return !isObject(value) && problems.wrongType
    case 'richText':
      return (
        !(isObject(value) && isNode(value.root) && Array.isArray(value.root.children)) &&
        problems.wrongType
      )
    case 'array':
      // The panel sends an emptied array as its row count.
      return value !== 0 && !(Array.isArray(value) && value.every(isObject)) && problems.wrongType
    case 'relationship':
      if (Array.isArray(value) !== Boolean(field.hasMany)) return problems.wrongType
      return (
        ![value].flat().every((each) => isReference(req, field.relationTo, each)) &&
        problems.unknownRecord
      )
    default:
      return false
  }
}

const checkFields = (
  req: PayloadRequest,
  fields: readonly FlattenedField[],
  data: Data,
  prefix: string,
): void => {
  for (const field of fields) {
    if ('virtual' in field && field.virtual) continue
    const value = data[field.name]
    const path = prefix + field.name
    const canBeEmpty = field.type !== 'group' && field.type !== 'array'
    if (value === undefined || (canBeEmpty && (value === null || value === ''))) continue
    const problem = problemWithShape(req, field, value)
    if (problem) throw invalidField(req, path, problem)
    if (field.type === 'group') checkFields(req, field.flattenedFields, value as Data, `${path}.`)
    if (field.type === 'array' && Array.isArray(value)) {
      value.forEach((row: Data, index) => {
        checkFields(req, field.flattenedFields, row, `${path}.${index}.`)
      })
    }
  }
}

/** Payload adds these fields to every collection, and takes them from a request. */
const checkTimestamps = (req: PayloadRequest, data: Data): void => {
  for (const name of ['createdAt', 'updatedAt', 'deletedAt']) {
    const value = data[name] ?? ''
    const canBeTime = value instanceof Date || typeof value !== 'object'
    const year = canBeTime ? new Date(value as string).getUTCFullYear() : NaN
    if (value !== '' && !(year >= 1 && year <= 9999))
      throw invalidField(req, name, problems.wrongType)
  }
}

/** Payload stores an object sent for a text field as JSON, and answers other shapes with a 500. */
export const refuseMalformedData = (
  req: PayloadRequest,
  fields: readonly Field[],
  data: unknown,
): Data => {
  if (!isBody(data)) throw invalidInput(req, problems.badBody)
  checkTimestamps(req, data)
  checkFields(req, flattenAllFields({ cache: true, fields: fields as Field[] }), data, '')
  return data
}
