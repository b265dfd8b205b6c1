import { UsageBadge as UsageBadge_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { TrainingPlan as TrainingPlan_af7b5a651475c3d15cc1f873549d04e0 } from '../../../exercises/TrainingPlan.tsx'
import { MemberSummary as MemberSummary_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { MemberStanding as MemberStanding_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { BounceNotice as BounceNotice_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { MemberEmailField as MemberEmailField_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { CalendarDateCell as CalendarDateCell_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { CalendarDateField as CalendarDateField_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { CustomValuesField as CustomValuesField_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { MemberFees as MemberFees_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { MemberConsents as MemberConsents_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { MemberHistory as MemberHistory_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { MemberGroups as MemberGroups_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { DependentSelect as DependentSelect_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { MemberDates as MemberDates_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { YesNoCell as YesNoCell_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { BillingStart as BillingStart_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { MemberCell as MemberCell_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { MemberField as MemberField_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { AmountCell as AmountCell_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { AmountField as AmountField_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { InstantCell as InstantCell_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { MemberPrivacy as MemberPrivacy_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { GroupBadgesCell as GroupBadgesCell_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { ListGuard as ListGuard_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { KeepTicks as KeepTicks_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { SaveMember as SaveMember_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { AccountView as AccountView_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { AccountTab as AccountTab_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { MemberList as MemberList_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { RequestReview as RequestReview_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { RequestStatusCell as RequestStatusCell_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { RequestTabs as RequestTabs_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { SaveWhenModified as SaveWhenModified_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { InvitationState as InvitationState_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { InvitationStatusCell as InvitationStatusCell_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { SaveWhileNew as SaveWhileNew_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { GroupNameCell as GroupNameCell_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { GroupField as GroupField_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { WriteToGroup as WriteToGroup_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { GroupMembers as GroupMembers_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { ColorField as ColorField_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { GroupCountCell as GroupCountCell_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { DeleteGroup as DeleteGroup_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { MailingPage as MailingPage_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { AudienceField as AudienceField_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { RscEntryLexicalCell as RscEntryLexicalCell_44fe37237e0ebf4470c9990d8cb7b07e } from '@payloadcms/richtext-lexical/rsc'
import { RscEntryLexicalField as RscEntryLexicalField_44fe37237e0ebf4470c9990d8cb7b07e } from '@payloadcms/richtext-lexical/rsc'
import { LexicalDiffComponent as LexicalDiffComponent_44fe37237e0ebf4470c9990d8cb7b07e } from '@payloadcms/richtext-lexical/rsc'
import { PlaceholderFeature as PlaceholderFeature_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { FixedToolbarFeatureClient as FixedToolbarFeatureClient_e70f5e05f09f93e00b997edb1ef0c864 } from '@payloadcms/richtext-lexical/client'
import { LinkFeatureClient as LinkFeatureClient_e70f5e05f09f93e00b997edb1ef0c864 } from '@payloadcms/richtext-lexical/client'
import { HorizontalRuleFeatureClient as HorizontalRuleFeatureClient_e70f5e05f09f93e00b997edb1ef0c864 } from '@payloadcms/richtext-lexical/client'
import { BlockquoteFeatureClient as BlockquoteFeatureClient_e70f5e05f09f93e00b997edb1ef0c864 } from '@payloadcms/richtext-lexical/client'
import { OrderedListFeatureClient as OrderedListFeatureClient_e70f5e05f09f93e00b997edb1ef0c864 } from '@payloadcms/richtext-lexical/client'
import { UnorderedListFeatureClient as UnorderedListFeatureClient_e70f5e05f09f93e00b997edb1ef0c864 } from '@payloadcms/richtext-lexical/client'
import { UnderlineFeatureClient as UnderlineFeatureClient_e70f5e05f09f93e00b997edb1ef0c864 } from '@payloadcms/richtext-lexical/client'
import { BoldFeatureClient as BoldFeatureClient_e70f5e05f09f93e00b997edb1ef0c864 } from '@payloadcms/richtext-lexical/client'
import { ItalicFeatureClient as ItalicFeatureClient_e70f5e05f09f93e00b997edb1ef0c864 } from '@payloadcms/richtext-lexical/client'
import { HeadingFeatureClient as HeadingFeatureClient_e70f5e05f09f93e00b997edb1ef0c864 } from '@payloadcms/richtext-lexical/client'
import { ParagraphFeatureClient as ParagraphFeatureClient_e70f5e05f09f93e00b997edb1ef0c864 } from '@payloadcms/richtext-lexical/client'
import { AttachmentsField as AttachmentsField_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { MailingReview as MailingReview_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { MailingStatusCell as MailingStatusCell_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { SaveMailing as SaveMailing_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { DeliveryStatusCell as DeliveryStatusCell_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { ImportPage as ImportPage_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { ImportStatusCell as ImportStatusCell_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { ImportCountsCell as ImportCountsCell_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { FeeTitleCell as FeeTitleCell_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { FeeTitle as FeeTitle_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { FeeStatusCell as FeeStatusCell_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { RunNotices as RunNotices_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { FeeTabs as FeeTabs_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { PaymentReview as PaymentReview_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { InvoiceReview as InvoiceReview_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { InvoiceTabs as InvoiceTabs_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { StatementPage as StatementPage_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { EntryPage as EntryPage_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { EntryStatusCell as EntryStatusCell_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { EntryTabs as EntryTabs_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { BatchReview as BatchReview_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { SaveBatch as SaveBatch_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { MandateEnd as MandateEnd_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { DiscountsField as DiscountsField_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { MonthField as MonthField_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { OpenTab as OpenTab_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { CodeField as CodeField_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { LogoField as LogoField_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { AreaLinkField as AreaLinkField_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { ClubArchive as ClubArchive_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { PaymentAccount as PaymentAccount_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { JoinLinkField as JoinLinkField_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { InlineToolbarFeatureClient as InlineToolbarFeatureClient_e70f5e05f09f93e00b997edb1ef0c864 } from '@payloadcms/richtext-lexical/client'
import { ChecklistFeatureClient as ChecklistFeatureClient_e70f5e05f09f93e00b997edb1ef0c864 } from '@payloadcms/richtext-lexical/client'
import { IndentFeatureClient as IndentFeatureClient_e70f5e05f09f93e00b997edb1ef0c864 } from '@payloadcms/richtext-lexical/client'
import { AlignFeatureClient as AlignFeatureClient_e70f5e05f09f93e00b997edb1ef0c864 } from '@payloadcms/richtext-lexical/client'
import { InlineCodeFeatureClient as InlineCodeFeatureClient_e70f5e05f09f93e00b997edb1ef0c864 } from '@payloadcms/richtext-lexical/client'
import { SuperscriptFeatureClient as SuperscriptFeatureClient_e70f5e05f09f93e00b997edb1ef0c864 } from '@payloadcms/richtext-lexical/client'
import { SubscriptFeatureClient as SubscriptFeatureClient_e70f5e05f09f93e00b997edb1ef0c864 } from '@payloadcms/richtext-lexical/client'
import { StrikethroughFeatureClient as StrikethroughFeatureClient_e70f5e05f09f93e00b997edb1ef0c864 } from '@payloadcms/richtext-lexical/client'
import { JoinFieldPicker as JoinFieldPicker_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { WaysField as WaysField_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { JoinFieldRowLabel as JoinFieldRowLabel_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { JoinSnippetField as JoinSnippetField_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { OptionsField as OptionsField_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { SetsField as SetsField_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { RoleSetCell as RoleSetCell_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { SaveRole as SaveRole_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { RightsField as RightsField_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { FieldLimitsField as FieldLimitsField_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { PagesField as PagesField_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { FeatureCell as FeatureCell_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { FeatureField as FeatureField_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { AuditEntryView as AuditEntryView_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { AuditActorCell as AuditActorCell_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { AuditTitleCell as AuditTitleCell_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { AuditChangesCell as AuditChangesCell_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { AuditOutcomeCell as AuditOutcomeCell_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { FoundingReview as FoundingReview_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { OwnAddressField as OwnAddressField_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { UserRoleCell as UserRoleCell_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { UserInClub as UserInClub_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { FactorOfLogin as FactorOfLogin_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { LinkedProviders as LinkedProviders_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { LoginNameCell as LoginNameCell_d50df4adbc95fc1804fe98499874d267 } from 'payload-club/client'
import { ClubNav as ClubNav_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { ClubLogo as ClubLogo_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { PageGuard as PageGuard_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { ClubSwitcher as ClubSwitcher_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { LinkToArea as LinkToArea_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { SignInButtons as SignInButtons_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { RegisterLink as RegisterLink_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { ViewLinks as ViewLinks_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { AreaNavLink as AreaNavLink_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { AreaNotice as AreaNotice_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { SetupNotice as SetupNotice_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { ClubDashboard as ClubDashboard_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { WaitingNotice as WaitingNotice_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { OnboardingDashboard as OnboardingDashboard_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { DeniedView as DeniedView_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { RightsView as RightsView_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { DuplicatesView as DuplicatesView_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { OnboardingView as OnboardingView_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { FeeReportView as FeeReportView_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { BankView as BankView_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { ReportsView as ReportsView_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { ImportView as ImportView_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { PlanView as PlanView_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { DoctorView as DoctorView_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { GuideView as GuideView_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { OpenCollectionCards as OpenCollectionCards_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { CollectionCards as CollectionCards_f9c02e79a4aed9a3924487c0cd4cafb1 } from '@payloadcms/next/rsc'
import { MembersOfLogin as MembersOfLogin_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { OwnMembership as OwnMembership_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { DuplicatesLink as DuplicatesLink_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { LookedAfterGroups as LookedAfterGroups_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { GroupRoleHolders as GroupRoleHolders_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { OwnGroups as OwnGroups_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { GroupOfMember as GroupOfMember_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { GroupActions as GroupActions_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { OpenApplications as OpenApplications_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { InviteActions as InviteActions_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { InvitationOfMember as InvitationOfMember_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { OverdueNotice as OverdueNotice_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { NewMandates as NewMandates_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { FeeOverview as FeeOverview_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { MemberBalance as MemberBalance_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { PaymentOfMember as PaymentOfMember_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { OwnFees as OwnFees_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { FeeMemberActions as FeeMemberActions_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { UnclearNotice as UnclearNotice_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { BankLink as BankLink_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { MailNotices as MailNotices_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { WriteToMember as WriteToMember_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { WriteToMembers as WriteToMembers_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { TransferActions as TransferActions_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { PlanNotice as PlanNotice_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { WaitingClaims as WaitingClaims_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'
import { DoctorNotice as DoctorNotice_f82f1ab07a89b6736763a7424407cb37 } from 'payload-club/rsc'

/** @type import('payload').ImportMap */
export const importMap = {
  "payload-club/client#UsageBadge": UsageBadge_d50df4adbc95fc1804fe98499874d267,
  "/exercises/TrainingPlan.tsx#TrainingPlan": TrainingPlan_af7b5a651475c3d15cc1f873549d04e0,
  "payload-club/rsc#MemberSummary": MemberSummary_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#MemberStanding": MemberStanding_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#BounceNotice": BounceNotice_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#MemberEmailField": MemberEmailField_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/client#CalendarDateCell": CalendarDateCell_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#CalendarDateField": CalendarDateField_d50df4adbc95fc1804fe98499874d267,
  "payload-club/rsc#CustomValuesField": CustomValuesField_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#MemberFees": MemberFees_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#MemberConsents": MemberConsents_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#MemberHistory": MemberHistory_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#MemberGroups": MemberGroups_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/client#DependentSelect": DependentSelect_d50df4adbc95fc1804fe98499874d267,
  "payload-club/rsc#MemberDates": MemberDates_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/client#YesNoCell": YesNoCell_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#BillingStart": BillingStart_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#MemberCell": MemberCell_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#MemberField": MemberField_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#AmountCell": AmountCell_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#AmountField": AmountField_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#InstantCell": InstantCell_d50df4adbc95fc1804fe98499874d267,
  "payload-club/rsc#MemberPrivacy": MemberPrivacy_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/client#GroupBadgesCell": GroupBadgesCell_d50df4adbc95fc1804fe98499874d267,
  "payload-club/rsc#ListGuard": ListGuard_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/client#KeepTicks": KeepTicks_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#SaveMember": SaveMember_d50df4adbc95fc1804fe98499874d267,
  "payload-club/rsc#AccountView": AccountView_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#AccountTab": AccountTab_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#MemberList": MemberList_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#RequestReview": RequestReview_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/client#RequestStatusCell": RequestStatusCell_d50df4adbc95fc1804fe98499874d267,
  "payload-club/rsc#RequestTabs": RequestTabs_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/client#SaveWhenModified": SaveWhenModified_d50df4adbc95fc1804fe98499874d267,
  "payload-club/rsc#InvitationState": InvitationState_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/client#InvitationStatusCell": InvitationStatusCell_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#SaveWhileNew": SaveWhileNew_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#GroupNameCell": GroupNameCell_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#GroupField": GroupField_d50df4adbc95fc1804fe98499874d267,
  "payload-club/rsc#WriteToGroup": WriteToGroup_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#GroupMembers": GroupMembers_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/client#ColorField": ColorField_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#GroupCountCell": GroupCountCell_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#DeleteGroup": DeleteGroup_d50df4adbc95fc1804fe98499874d267,
  "payload-club/rsc#MailingPage": MailingPage_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#AudienceField": AudienceField_f82f1ab07a89b6736763a7424407cb37,
  "@payloadcms/richtext-lexical/rsc#RscEntryLexicalCell": RscEntryLexicalCell_44fe37237e0ebf4470c9990d8cb7b07e,
  "@payloadcms/richtext-lexical/rsc#RscEntryLexicalField": RscEntryLexicalField_44fe37237e0ebf4470c9990d8cb7b07e,
  "@payloadcms/richtext-lexical/rsc#LexicalDiffComponent": LexicalDiffComponent_44fe37237e0ebf4470c9990d8cb7b07e,
  "payload-club/client#PlaceholderFeature": PlaceholderFeature_d50df4adbc95fc1804fe98499874d267,
  "@payloadcms/richtext-lexical/client#FixedToolbarFeatureClient": FixedToolbarFeatureClient_e70f5e05f09f93e00b997edb1ef0c864,
  "@payloadcms/richtext-lexical/client#LinkFeatureClient": LinkFeatureClient_e70f5e05f09f93e00b997edb1ef0c864,
  "@payloadcms/richtext-lexical/client#HorizontalRuleFeatureClient": HorizontalRuleFeatureClient_e70f5e05f09f93e00b997edb1ef0c864,
  "@payloadcms/richtext-lexical/client#BlockquoteFeatureClient": BlockquoteFeatureClient_e70f5e05f09f93e00b997edb1ef0c864,
  "@payloadcms/richtext-lexical/client#OrderedListFeatureClient": OrderedListFeatureClient_e70f5e05f09f93e00b997edb1ef0c864,
  "@payloadcms/richtext-lexical/client#UnorderedListFeatureClient": UnorderedListFeatureClient_e70f5e05f09f93e00b997edb1ef0c864,
  "@payloadcms/richtext-lexical/client#UnderlineFeatureClient": UnderlineFeatureClient_e70f5e05f09f93e00b997edb1ef0c864,
  "@payloadcms/richtext-lexical/client#BoldFeatureClient": BoldFeatureClient_e70f5e05f09f93e00b997edb1ef0c864,
  "@payloadcms/richtext-lexical/client#ItalicFeatureClient": ItalicFeatureClient_e70f5e05f09f93e00b997edb1ef0c864,
  "@payloadcms/richtext-lexical/client#HeadingFeatureClient": HeadingFeatureClient_e70f5e05f09f93e00b997edb1ef0c864,
  "@payloadcms/richtext-lexical/client#ParagraphFeatureClient": ParagraphFeatureClient_e70f5e05f09f93e00b997edb1ef0c864,
  "payload-club/client#AttachmentsField": AttachmentsField_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#MailingReview": MailingReview_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#MailingStatusCell": MailingStatusCell_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#SaveMailing": SaveMailing_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#DeliveryStatusCell": DeliveryStatusCell_d50df4adbc95fc1804fe98499874d267,
  "payload-club/rsc#ImportPage": ImportPage_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/client#ImportStatusCell": ImportStatusCell_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#ImportCountsCell": ImportCountsCell_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#FeeTitleCell": FeeTitleCell_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#FeeTitle": FeeTitle_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#FeeStatusCell": FeeStatusCell_d50df4adbc95fc1804fe98499874d267,
  "payload-club/rsc#RunNotices": RunNotices_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#FeeTabs": FeeTabs_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#PaymentReview": PaymentReview_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#InvoiceReview": InvoiceReview_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#InvoiceTabs": InvoiceTabs_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#StatementPage": StatementPage_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#EntryPage": EntryPage_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/client#EntryStatusCell": EntryStatusCell_d50df4adbc95fc1804fe98499874d267,
  "payload-club/rsc#EntryTabs": EntryTabs_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#BatchReview": BatchReview_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/client#SaveBatch": SaveBatch_d50df4adbc95fc1804fe98499874d267,
  "payload-club/rsc#MandateEnd": MandateEnd_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/client#DiscountsField": DiscountsField_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#MonthField": MonthField_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#OpenTab": OpenTab_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#CodeField": CodeField_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#LogoField": LogoField_d50df4adbc95fc1804fe98499874d267,
  "payload-club/rsc#AreaLinkField": AreaLinkField_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#ClubArchive": ClubArchive_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#PaymentAccount": PaymentAccount_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#JoinLinkField": JoinLinkField_f82f1ab07a89b6736763a7424407cb37,
  "@payloadcms/richtext-lexical/client#InlineToolbarFeatureClient": InlineToolbarFeatureClient_e70f5e05f09f93e00b997edb1ef0c864,
  "@payloadcms/richtext-lexical/client#ChecklistFeatureClient": ChecklistFeatureClient_e70f5e05f09f93e00b997edb1ef0c864,
  "@payloadcms/richtext-lexical/client#IndentFeatureClient": IndentFeatureClient_e70f5e05f09f93e00b997edb1ef0c864,
  "@payloadcms/richtext-lexical/client#AlignFeatureClient": AlignFeatureClient_e70f5e05f09f93e00b997edb1ef0c864,
  "@payloadcms/richtext-lexical/client#InlineCodeFeatureClient": InlineCodeFeatureClient_e70f5e05f09f93e00b997edb1ef0c864,
  "@payloadcms/richtext-lexical/client#SuperscriptFeatureClient": SuperscriptFeatureClient_e70f5e05f09f93e00b997edb1ef0c864,
  "@payloadcms/richtext-lexical/client#SubscriptFeatureClient": SubscriptFeatureClient_e70f5e05f09f93e00b997edb1ef0c864,
  "@payloadcms/richtext-lexical/client#StrikethroughFeatureClient": StrikethroughFeatureClient_e70f5e05f09f93e00b997edb1ef0c864,
  "payload-club/rsc#JoinFieldPicker": JoinFieldPicker_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/client#WaysField": WaysField_d50df4adbc95fc1804fe98499874d267,
  "payload-club/rsc#JoinFieldRowLabel": JoinFieldRowLabel_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#JoinSnippetField": JoinSnippetField_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/client#OptionsField": OptionsField_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#SetsField": SetsField_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#RoleSetCell": RoleSetCell_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#SaveRole": SaveRole_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#RightsField": RightsField_d50df4adbc95fc1804fe98499874d267,
  "payload-club/rsc#FieldLimitsField": FieldLimitsField_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/client#PagesField": PagesField_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#FeatureCell": FeatureCell_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#FeatureField": FeatureField_d50df4adbc95fc1804fe98499874d267,
  "payload-club/rsc#AuditEntryView": AuditEntryView_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/client#AuditActorCell": AuditActorCell_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#AuditTitleCell": AuditTitleCell_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#AuditChangesCell": AuditChangesCell_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#AuditOutcomeCell": AuditOutcomeCell_d50df4adbc95fc1804fe98499874d267,
  "payload-club/rsc#FoundingReview": FoundingReview_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/client#OwnAddressField": OwnAddressField_d50df4adbc95fc1804fe98499874d267,
  "payload-club/client#UserRoleCell": UserRoleCell_d50df4adbc95fc1804fe98499874d267,
  "payload-club/rsc#UserInClub": UserInClub_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#FactorOfLogin": FactorOfLogin_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#LinkedProviders": LinkedProviders_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/client#LoginNameCell": LoginNameCell_d50df4adbc95fc1804fe98499874d267,
  "payload-club/rsc#ClubNav": ClubNav_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#ClubLogo": ClubLogo_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#PageGuard": PageGuard_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#ClubSwitcher": ClubSwitcher_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#LinkToArea": LinkToArea_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#SignInButtons": SignInButtons_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#RegisterLink": RegisterLink_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#ViewLinks": ViewLinks_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#AreaNavLink": AreaNavLink_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#AreaNotice": AreaNotice_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#SetupNotice": SetupNotice_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#ClubDashboard": ClubDashboard_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#WaitingNotice": WaitingNotice_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#OnboardingDashboard": OnboardingDashboard_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#DeniedView": DeniedView_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#RightsView": RightsView_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#DuplicatesView": DuplicatesView_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#OnboardingView": OnboardingView_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#FeeReportView": FeeReportView_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#BankView": BankView_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#ReportsView": ReportsView_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#ImportView": ImportView_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#PlanView": PlanView_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#DoctorView": DoctorView_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#GuideView": GuideView_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#OpenCollectionCards": OpenCollectionCards_f82f1ab07a89b6736763a7424407cb37,
  "@payloadcms/next/rsc#CollectionCards": CollectionCards_f9c02e79a4aed9a3924487c0cd4cafb1,
  "payload-club/rsc#MembersOfLogin": MembersOfLogin_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#OwnMembership": OwnMembership_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#DuplicatesLink": DuplicatesLink_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#LookedAfterGroups": LookedAfterGroups_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#GroupRoleHolders": GroupRoleHolders_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#OwnGroups": OwnGroups_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#GroupOfMember": GroupOfMember_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#GroupActions": GroupActions_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#OpenApplications": OpenApplications_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#InviteActions": InviteActions_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#InvitationOfMember": InvitationOfMember_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#OverdueNotice": OverdueNotice_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#NewMandates": NewMandates_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#FeeOverview": FeeOverview_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#MemberBalance": MemberBalance_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#PaymentOfMember": PaymentOfMember_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#OwnFees": OwnFees_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#FeeMemberActions": FeeMemberActions_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#UnclearNotice": UnclearNotice_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#BankLink": BankLink_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#MailNotices": MailNotices_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#WriteToMember": WriteToMember_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#WriteToMembers": WriteToMembers_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#TransferActions": TransferActions_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#PlanNotice": PlanNotice_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#WaitingClaims": WaitingClaims_f82f1ab07a89b6736763a7424407cb37,
  "payload-club/rsc#DoctorNotice": DoctorNotice_f82f1ab07a89b6736763a7424407cb37
}
