import { isolateObjectProperty, type PayloadRequest } from 'payload'

type Marked = PayloadRequest & { clubIsRecordKeeping?: true }

/** A view of the request for an import or a merge. These write down memberships, and nobody joins by them. */
export const asRecordKeeping = (req: PayloadRequest): PayloadRequest =>
  Object.assign(isolateObjectProperty<Marked>(req, 'clubIsRecordKeeping'), {
    clubIsRecordKeeping: true,
  })

export const isRecordKeeping = (req: Marked): boolean => req.clubIsRecordKeeping === true
