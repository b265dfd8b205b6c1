export { ClubDashboard } from '../admin/members/dashboard/ClubDashboard.tsx'
export { GroupMembers } from '../admin/groups/GroupMembers.tsx'
export { UserInClub } from '../admin/accounts/UserInClub.tsx'
export { CustomValuesField } from '../admin/members/MemberFields.tsx'
export { MemberList } from '../admin/members/list/MemberList.tsx'
export {
  GroupActions,
  GroupOfMember,
  MemberGroups,
  OwnGroups,
} from '../admin/groups/MemberGroups.tsx'
export { ListGuard, PageGuard } from '../admin/pages/GuardedView.tsx'
export { ClubNav, OpenCollectionCards, ViewLinks } from '../admin/pages/Navigation.tsx'
export { SetupNotice } from '../admin/accounts/SetupNotice.tsx'
export { RequestReview } from '../admin/joining/RequestReview.tsx'
export { RequestTabs } from '../admin/joining/RequestTabs.tsx'
export { JoinFieldPicker, JoinFieldRowLabel } from '../admin/joining/JoinFields.tsx'
export { JoinLinkField, JoinSnippetField } from '../admin/joining/JoinFields.tsx'
export { MemberEmailField } from '../admin/members/MemberFields.tsx'
export { AuditEntryView, MemberHistory } from '../admin/audit/History.tsx'
export {
  InvitationOfMember,
  InvitationState,
  InviteActions,
} from '../admin/invitations/InvitationState.tsx'
export { LinkedProviders, SignInButtons } from '../admin/oidc/Providers.tsx'
export { ClubSwitcher } from '../admin/onboarding/ClubSwitcher.tsx'
export { FoundingReview } from '../admin/onboarding/FoundingReview.tsx'
export {
  OnboardingDashboard,
  OnboardingView,
  RegisterLink,
} from '../admin/onboarding/OnboardingPage.tsx'
export { RightsView } from '../admin/plans/RightsView.tsx'
export { BatchReview } from '../admin/fees/BatchReview.tsx'
export { FeeTabs } from '../admin/fees/FeeTabs.tsx'
export { FeeMemberActions, MemberBalance, MemberFees, OwnFees } from '../admin/fees/MemberFees.tsx'
export { MemberPrivacy } from '../admin/privacy/MemberPrivacy.tsx'
export {
  ClubArchive,
  ImportPage,
  ImportView,
  TransferActions,
} from '../admin/transfer/ImportView.tsx'
export { MembersOfLogin } from '../admin/members/MembersOfLogin.tsx'
export { OpenApplications, WaitingNotice } from '../admin/joining/WaitingNotice.tsx'
export { FeeOverview, OverdueNotice } from '../admin/fees/FeeOverview.tsx'
export { MemberDates, MemberStanding, OwnMembership } from '../admin/members/Membership.tsx'
export { DuplicatesLink, DuplicatesView } from '../admin/members/duplicates/DuplicatesView.tsx'
export { ReportsView } from '../admin/reports/ReportsView.tsx'
export { DeniedView } from '../admin/pages/DeniedView.tsx'
export { GroupRoleHolders, LookedAfterGroups } from '../admin/groups/GroupRoles.tsx'
export { FieldLimitsField } from '../admin/members/FieldLimitsField.tsx'
export { MemberConsents } from '../admin/joining/Consents.tsx'
export { AccountTab, AccountView, PaymentOfMember } from '../admin/fees/AccountView.tsx'
export { FeeReportView } from '../admin/fees/FeeReportView.tsx'
export { InvoiceReview, InvoiceTabs } from '../admin/fees/InvoiceReview.tsx'
export { PaymentReview } from '../admin/fees/PaymentReview.tsx'

export { MandateEnd, NewMandates } from '../admin/fees/MandateEnd.tsx'

export { BankLink, BankView, UnclearNotice } from '../admin/bank/BankView.tsx'
export { EntryPage, EntryTabs } from '../admin/bank/EntryPage.tsx'
export { StatementPage } from '../admin/bank/StatementPage.tsx'
export {
  AudienceField,
  MailingPage,
  WriteToGroup,
  WriteToMember,
  WriteToMembers,
} from '../admin/mailings/MailingPage.tsx'
export { BounceNotice, MailNotices } from '../admin/mailings/Notices.tsx'
export { FactorOfLogin, WaitingClaims } from '../admin/area/Logins.tsx'
export { AreaLinkField, AreaNavLink, AreaNotice, LinkToArea } from '../admin/area/ToArea.tsx'
export { PaymentAccount } from '../admin/payments/PaymentAccount.tsx'
export { PlanNotice, PlanView } from '../admin/payments/PlanView.tsx'
export { DoctorNotice, DoctorView } from '../admin/doctor/DoctorView.tsx'
export { ClubLogo } from '../admin/clubs/ClubLogo.tsx'
export { MemberSummary } from '../admin/members/MemberSummary.tsx'
export { GuideView } from '../admin/guide/GuideView.tsx'
export { RunNotices } from '../admin/runs/RunNotices.tsx'
