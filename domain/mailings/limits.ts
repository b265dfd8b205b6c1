/** Of one mailing. A mail is a third larger than its files, and most mailboxes take 20 MB. */
export const attachmentLimits = { files: 10, megabytes: 10 } as const
