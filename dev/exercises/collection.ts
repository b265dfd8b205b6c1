import { APIError, type CollectionConfig, type Endpoint } from 'payload'
import { clubScoped, consumeFeature, inTransaction, requireCapability } from 'payload-club'

const sessionMinutes = 60

/** Fills an hour from the exercises that the caller sees. A plan that fails costs nothing. */
const drawTrainingPlan: Endpoint['handler'] = async (req) => {
  await requireCapability(req, 'training-plans.draw')
  return inTransaction(req, async () => {
    const usage = await consumeFeature(req, 'training-plans')
    const { docs } = await req.payload.find({
      collection: 'exercises',
      depth: 0,
      limit: 100,
      overrideAccess: false,
      req,
    })
    const shuffled = docs
      .map((doc) => ({ doc, place: Math.random() }))
      .sort((a, b) => a.place - b.place)
    const plan = []
    let left = sessionMinutes
    for (const { doc } of shuffled) {
      const minutes = Number(doc.minutes)
      if (minutes > left) continue
      plan.push({ id: doc.id, title: String(doc.title), minutes })
      left -= minutes
    }
    if (plan.length === 0) throw new APIError('There is no exercise to plan with yet.', 400)
    return Response.json({ plan, usage })
  })
}

export const exercises: CollectionConfig = clubScoped(
  {
    slug: 'exercises',
    labels: {
      singular: { en: 'Exercise', de: 'Übung' },
      plural: { en: 'Exercises', de: 'Übungen' },
    },
    admin: {
      group: { en: 'Training', de: 'Training' },
      useAsTitle: 'title',
      defaultColumns: ['title', 'minutes', 'visibility'],
      hideAPIURL: true,
      components: {
        beforeListTable: [
          { path: 'payload-club/client#UsageBadge', clientProps: { feature: 'exercises' } },
          '/exercises/TrainingPlan.tsx#TrainingPlan',
        ],
      },
    },
    defaultSort: 'title',
    endpoints: [{ method: 'post', path: '/training-plan', handler: drawTrainingPlan }],
    fields: [
      { name: 'title', type: 'text', required: true, label: { en: 'Title', de: 'Titel' } },
      {
        name: 'minutes',
        type: 'number',
        /* eslint-disable @typescript-eslint/no-deprecated -- that is a relationship's `min` and `max` */
        min: 1,
        max: sessionMinutes,
        /* eslint-enable */
        required: true,
        defaultValue: 10,
        label: { en: 'Minutes', de: 'Minuten' },
      },
      { name: 'description', type: 'textarea', label: { en: 'Description', de: 'Beschreibung' } },
    ],
  },
  {
    capabilities: {
      create: 'exercises.create',
      update: 'exercises.update',
      delete: 'exercises.delete',
    },
  },
)
