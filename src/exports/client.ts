'use client'

export { CalendarDateCell, CalendarDateField } from '../admin/fields/CalendarDate.tsx'
export { ColorField } from '../admin/fields/ColorField.tsx'
export { InstantCell, YesNoCell } from '../admin/fields/cells.tsx'
export { GroupBadgesCell, GroupCountCell, GroupNameCell } from '../admin/groups/cells.tsx'
export { DeleteGroup } from '../admin/groups/DeleteGroup.tsx'
export { GroupField } from '../admin/groups/GroupField.tsx'
export { RoleSetCell, UserRoleCell } from '../admin/accounts/RoleCells.tsx'
export { MemberField } from '../admin/members/MemberPicker.tsx'
export { RequestStatusCell } from '../admin/joining/RequestStatusCell.tsx'
export { SaveWhenModified, SaveWhileNew } from '../admin/joining/SaveWhenModified.tsx'
export { OptionsField, SetsField } from '../admin/members/CustomFieldLists.tsx'
export {
  AuditActorCell,
  AuditChangesCell,
  AuditOutcomeCell,
  AuditTitleCell,
} from '../admin/audit/AuditCells.tsx'
export { InvitationStatusCell } from '../admin/invitations/InvitationActions.tsx'
export { FeatureCell, FeatureField } from '../admin/plans/FeatureField.tsx'
export { UsageBadge } from '../admin/plans/UsageBadge.tsx'
export { PagesField, RightsField } from '../admin/accounts/CustomSetFields.tsx'
export { useEntitlements } from '../react/plans/useEntitlements.ts'
export { AmountCell, AmountField } from '../admin/fees/Amounts.tsx'
export { BillingStart } from '../admin/fees/BillingStart.tsx'
export { FeeStatusCell } from '../admin/fees/FeeStatusCell.tsx'
export { ImportCountsCell } from '../admin/transfer/ImportReport.tsx'
export { RunStatusCell as ImportStatusCell } from '../admin/Run.tsx'
export { EntryStatusCell } from '../admin/bank/EntryParts.tsx'

export { MemberCell } from '../admin/members/MemberMark.tsx'
export { SaveMember } from '../admin/fees/SaveMember.tsx'

export { DependentSelect } from '../admin/fields/DependentSelect.tsx'

export { SaveRole } from '../admin/accounts/SaveRole.tsx'

export { OwnAddressField } from '../admin/accounts/OwnAddress.tsx'
export { WaysField } from '../admin/joining/WaysField.tsx'
export { LogoField } from '../admin/clubs/LogoField.tsx'
export { DiscountsField, MonthField } from '../admin/fees/RuleFields.tsx'
export { AttachmentsField } from '../admin/mailings/AttachmentsField.tsx'
export { MailingReview, SaveMailing } from '../admin/mailings/MailingReview.tsx'
export { DeliveryStatusCell, MailingStatusCell } from '../admin/mailings/parts.tsx'
export { PlaceholderFeature } from '../admin/mailings/PlaceholderFeature.tsx'
export { CodeField } from '../admin/fields/CodeField.tsx'
export { OpenTab } from '../admin/clubs/OpenTab.tsx'
export { KeepTicks } from '../admin/KeepTicks.ts'
export { FeeTitle, FeeTitleCell } from '../admin/fees/Titles.tsx'
export { LoginNameCell } from '../admin/members/MemberNames.tsx'
export { SaveBatch } from '../admin/fees/SaveBatch.tsx'
