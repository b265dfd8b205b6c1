import { type MigrateDownArgs, type MigrateUpArgs, sql } from '@payloadcms/db-postgres'

export async function up({ db }: MigrateUpArgs): Promise<void> {
  await db.execute(sql`
   CREATE TYPE "public"."enum_members_earlier_memberships_exit_reason" AS ENUM('resigned', 'excluded', 'deceased', 'other');
  CREATE TYPE "public"."enum_members_gender" AS ENUM('female', 'male', 'diverse');
  CREATE TYPE "public"."enum_members_locale" AS ENUM('en', 'de');
  CREATE TYPE "public"."enum_members_exit_reason" AS ENUM('resigned', 'excluded', 'deceased', 'other');
  CREATE TYPE "public"."enum_club_mailings_kind" AS ENUM('news', 'official');
  CREATE TYPE "public"."enum_club_mailings_reply_to" AS ENUM('club', 'writer');
  CREATE TYPE "public"."enum_club_mailings_status" AS ENUM('draft', 'scheduled', 'sending', 'sent', 'cancelled');
  CREATE TYPE "public"."enum_mail_deliveries_status" AS ENUM('waiting', 'sent', 'failed', 'skipped', 'cancelled');
  CREATE TYPE "public"."enum_mail_deliveries_reason" AS ENUM('no_address', 'unsubscribed', 'bounced', 'not_current', 'address_changed', 'mailbox_full', 'rejected', 'too_large', 'deferred');
  CREATE TYPE "public"."enum_fee_cycles_kind" AS ENUM('fee', 'group', 'once');
  CREATE TYPE "public"."enum_fee_payments_method" AS ENUM('transfer', 'cash', 'debit', 'card', 'other');
  CREATE TYPE "public"."enum_bank_statements_status" AS ENUM('running', 'previewed', 'done', 'failed', 'undone');
  CREATE TYPE "public"."enum_bank_entries_kind" AS ENUM('collection', 'return', 'reversal');
  CREATE TYPE "public"."enum_bank_entries_status" AS ENUM('matched', 'suggested', 'open', 'ignored');
  CREATE TYPE "public"."enum_bank_entries_reason" AS ENUM('debit', 'batch', 'return', 'reference', 'invoice', 'iban', 'name', 'member_number', 'entered', 'confirmed', 'always', 'itemised');
  CREATE TYPE "public"."enum_clubs_entry_review_form" AS ENUM('always', 'never');
  CREATE TYPE "public"."enum_clubs_entry_review_invitation" AS ENUM('as_set', 'always', 'never');
  CREATE TYPE "public"."enum_clubs_entry_review_oidc" AS ENUM('as_set', 'always', 'never');
  CREATE TYPE "public"."enum_clubs_entry_review_account" AS ENUM('always', 'never');
  CREATE TYPE "public"."enum_clubs_notice_to" AS ENUM('any_day', 'month_end', 'quarter_end', 'half_year_end', 'year_end');
  ALTER TYPE "public"."enum_payload_jobs_log_task_slug" ADD VALUE 'club-forget-erased';
  ALTER TYPE "public"."enum_payload_jobs_log_task_slug" ADD VALUE 'club-forget-bank-entries';
  ALTER TYPE "public"."enum_payload_jobs_log_task_slug" ADD VALUE 'club-forget-old-mail';
  ALTER TYPE "public"."enum_payload_jobs_log_task_slug" ADD VALUE 'club-compare-payments';
  ALTER TYPE "public"."enum_payload_jobs_log_task_slug" ADD VALUE 'club-forget-old-links';
  ALTER TYPE "public"."enum_payload_jobs_task_slug" ADD VALUE 'club-forget-erased';
  ALTER TYPE "public"."enum_payload_jobs_task_slug" ADD VALUE 'club-forget-bank-entries';
  ALTER TYPE "public"."enum_payload_jobs_task_slug" ADD VALUE 'club-forget-old-mail';
  ALTER TYPE "public"."enum_payload_jobs_task_slug" ADD VALUE 'club-compare-payments';
  ALTER TYPE "public"."enum_payload_jobs_task_slug" ADD VALUE 'club-forget-old-links';
  CREATE TABLE "members_earlier_memberships" (
  	"_order" integer NOT NULL,
  	"_parent_id" uuid NOT NULL,
  	"id" varchar PRIMARY KEY NOT NULL,
  	"join_date" varchar,
  	"exit_date" varchar NOT NULL,
  	"exit_reason" "enum_members_earlier_memberships_exit_reason"
  );
  
  CREATE TABLE "club_mailings" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"audience_everyone" boolean DEFAULT false,
  	"audience_subgroups" boolean DEFAULT false,
  	"audience_where" jsonb,
  	"subject" varchar,
  	"body" jsonb,
  	"attachments" jsonb,
  	"kind" "enum_club_mailings_kind" DEFAULT 'news',
  	"reply_to" "enum_club_mailings_reply_to" DEFAULT 'club',
  	"send_at" timestamp(3) with time zone,
  	"status" "enum_club_mailings_status" DEFAULT 'draft' NOT NULL,
  	"counts_sent" numeric DEFAULT 0,
  	"counts_failed" numeric DEFAULT 0,
  	"counts_skipped" numeric DEFAULT 0,
  	"addresses" numeric DEFAULT 0,
  	"waiting" numeric DEFAULT 0,
  	"problem" varchar,
  	"started_at" timestamp(3) with time zone,
  	"writer_id" uuid,
  	"sent_by_id" uuid,
  	"club_id" uuid NOT NULL,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL
  );
  
  CREATE TABLE "club_mailings_rels" (
  	"id" serial PRIMARY KEY NOT NULL,
  	"order" integer,
  	"parent_id" uuid NOT NULL,
  	"path" varchar NOT NULL,
  	"groups_id" uuid,
  	"members_id" uuid
  );
  
  CREATE TABLE "mail_deliveries" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"mailing_id" uuid NOT NULL,
  	"email" varchar,
  	"status" "enum_mail_deliveries_status" NOT NULL,
  	"reason" "enum_mail_deliveries_reason",
  	"sent_at" timestamp(3) with time zone,
  	"club_id" uuid NOT NULL,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL
  );
  
  CREATE TABLE "mail_deliveries_rels" (
  	"id" serial PRIMARY KEY NOT NULL,
  	"order" integer,
  	"parent_id" uuid NOT NULL,
  	"path" varchar NOT NULL,
  	"members_id" uuid
  );
  
  CREATE TABLE "fee_payments_allocations" (
  	"_order" integer NOT NULL,
  	"_parent_id" uuid NOT NULL,
  	"id" varchar PRIMARY KEY NOT NULL,
  	"cycle_id" uuid,
  	"amount" numeric NOT NULL
  );
  
  CREATE TABLE "fee_payments" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"member_id" uuid NOT NULL,
  	"amount" numeric NOT NULL,
  	"paid_on" varchar,
  	"method" "enum_fee_payments_method" DEFAULT 'transfer' NOT NULL,
  	"note" varchar,
  	"credit" numeric,
  	"reversed_on" varchar,
  	"reverses_id" uuid,
  	"club_id" uuid NOT NULL,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	CONSTRAINT "fee_payments_amount_form" CHECK (amount <> 0 and amount = trunc(amount)),
  	CONSTRAINT "fee_payments_complete" CHECK (paid_on is not null and credit is not null)
  );
  
  CREATE TABLE "fee_invoices" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"number" varchar,
  	"member_id" uuid,
  	"total" numeric,
  	"issued_on" varchar,
  	"due_on" varchar,
  	"cancelled_on" varchar,
  	"by_post" boolean DEFAULT false,
  	"club_id" uuid NOT NULL,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	CONSTRAINT "fee_invoices_complete" CHECK (number is not null and member_id is not null and total is not null)
  );
  
  CREATE TABLE "fee_invoices_rels" (
  	"id" serial PRIMARY KEY NOT NULL,
  	"order" integer,
  	"parent_id" uuid NOT NULL,
  	"path" varchar NOT NULL,
  	"fee_cycles_id" uuid
  );
  
  CREATE TABLE "bank_statements" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"file_name" varchar,
  	"status" "enum_bank_statements_status" DEFAULT 'running' NOT NULL,
  	"progress" numeric DEFAULT 0,
  	"format" varchar,
  	"currency" varchar,
  	"period_start" varchar,
  	"period_end" varchar,
  	"credits" numeric,
  	"debits" numeric,
  	"counts" jsonb,
  	"problems" jsonb,
  	"notes" jsonb,
  	"periods" jsonb,
  	"preview" jsonb,
  	"finished_at" timestamp(3) with time zone,
  	"club_id" uuid NOT NULL,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL
  );
  
  CREATE TABLE "bank_entries" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"statement_id" uuid NOT NULL,
  	"account" varchar,
  	"booked_on" varchar,
  	"amount" numeric NOT NULL,
  	"currency" varchar,
  	"name" varchar,
  	"iban" varchar,
  	"text" varchar,
  	"end_to_end_id" varchar,
  	"return_code" varchar,
  	"kind" "enum_bank_entries_kind",
  	"status" "enum_bank_entries_status" DEFAULT 'open' NOT NULL,
  	"reason" "enum_bank_entries_reason",
  	"member_id" uuid,
  	"suggestions" jsonb,
  	"batch_id" uuid,
  	"position" numeric,
  	"origin" jsonb,
  	"rule_key" varchar,
  	"club_id" uuid NOT NULL,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	CONSTRAINT "bank_entries_complete" CHECK (booked_on is not null and currency is not null and amount <> 0)
  );
  
  CREATE TABLE "clubs_rels" (
  	"id" serial PRIMARY KEY NOT NULL,
  	"order" integer,
  	"parent_id" uuid NOT NULL,
  	"path" varchar NOT NULL,
  	"groups_id" uuid
  );
  
  CREATE TABLE "club_signs" (
  	"name" varchar PRIMARY KEY NOT NULL,
  	"at" timestamp(3) with time zone NOT NULL,
  	"note" text NOT NULL
  );
  
  CREATE TABLE "club_held_addresses" (
  	"id" varchar PRIMARY KEY NOT NULL,
  	"email" varchar NOT NULL,
  	"user_id" uuid,
  	"details" jsonb,
  	"created_at" timestamp(3) with time zone NOT NULL
  );
  
  CREATE TABLE "club_bulk_mail" (
  	"id" varchar PRIMARY KEY NOT NULL,
  	"club_id" uuid NOT NULL,
  	"turn" numeric NOT NULL,
  	"input" jsonb NOT NULL,
  	"failures" integer DEFAULT 0 NOT NULL,
  	"created_at" timestamp(3) with time zone NOT NULL,
  	"due_at" timestamp(3) with time zone,
  	"claim" varchar
  );
  
  CREATE TABLE "club_bulk_pause" (
  	"id" integer PRIMARY KEY NOT NULL,
  	"cause" varchar NOT NULL,
  	"until" timestamp(3) with time zone NOT NULL,
  	"failures" integer NOT NULL
  );
  
  CREATE TABLE "club_bulk_sent" (
  	"at" timestamp(3) with time zone NOT NULL,
  	"count" integer NOT NULL
  );
  
  CREATE TABLE "club_runs" (
  	"id" varchar PRIMARY KEY NOT NULL,
  	"club_id" uuid NOT NULL,
  	"user_id" uuid,
  	"language" varchar NOT NULL,
  	"kind" varchar NOT NULL,
  	"input" text,
  	"status" varchar NOT NULL,
  	"progress" integer DEFAULT 0 NOT NULL,
  	"tries" integer DEFAULT 0 NOT NULL,
  	"result" jsonb,
  	"problem" jsonb,
  	"created_at" timestamp(3) with time zone NOT NULL,
  	"finished_at" timestamp(3) with time zone
  );
  
  CREATE TABLE "club_logos" (
  	"key" varchar PRIMARY KEY NOT NULL,
  	"base64" text NOT NULL
  );
  
  CREATE TABLE "club_login_addresses" (
  	"user_id" uuid PRIMARY KEY NOT NULL,
  	"proved" varchar,
  	"wanted" varchar,
  	"token_hash" varchar,
  	"expires_at" timestamp(3) with time zone
  );
  
  CREATE TABLE "club_second_factors" (
  	"user_id" uuid PRIMARY KEY NOT NULL,
  	"secret" varchar,
  	"next_secret" varchar,
  	"recovery_hashes" jsonb,
  	"used_steps" jsonb,
  	"failures" integer DEFAULT 0 NOT NULL,
  	"locked_until" timestamp(3) with time zone
  );
  
  CREATE TABLE "club_sessions" (
  	"id" varchar PRIMARY KEY NOT NULL,
  	"user_id" uuid NOT NULL,
  	"device" varchar,
  	"verified_at" timestamp(3) with time zone
  );
  
  CREATE TABLE "club_distinct_members" (
  	"member_id" uuid NOT NULL,
  	"other_id" uuid NOT NULL
  );
  
  CREATE TABLE "club_invoice_files" (
  	"invoice_id" uuid PRIMARY KEY NOT NULL,
  	"content" jsonb NOT NULL,
  	"base64" text
  );
  
  CREATE TABLE "club_debit_file_parts" (
  	"batch_id" uuid NOT NULL,
  	"place" integer NOT NULL,
  	"xml" text NOT NULL
  );
  
  CREATE TABLE "club_bank_links" (
  	"payment_id" uuid PRIMARY KEY NOT NULL,
  	"entry_id" uuid NOT NULL,
  	"is_own" boolean NOT NULL
  );
  
  CREATE TABLE "club_bank_layouts" (
  	"club_id" uuid NOT NULL,
  	"layout" varchar NOT NULL,
  	"choices" jsonb NOT NULL
  );
  
  CREATE TABLE "club_former_references" (
  	"reference" varchar PRIMARY KEY NOT NULL,
  	"member_id" uuid NOT NULL
  );
  
  CREATE TABLE "club_mail_files" (
  	"key" varchar PRIMARY KEY NOT NULL,
  	"club_id" uuid NOT NULL,
  	"name" varchar NOT NULL,
  	"size" integer NOT NULL,
  	"base64" text NOT NULL,
  	"created_at" timestamp(3) with time zone NOT NULL
  );
  
  CREATE TABLE "club_refused_logins" (
  	"user_id" uuid NOT NULL,
  	"club_id" uuid NOT NULL,
  	"email" varchar NOT NULL
  );
  
  CREATE TABLE "club_checkouts" (
  	"id" varchar PRIMARY KEY NOT NULL,
  	"club_id" uuid NOT NULL,
  	"account" varchar,
  	"url" varchar NOT NULL,
  	"status" varchar NOT NULL,
  	"created_at" timestamp(3) with time zone NOT NULL,
  	"member_id" uuid,
  	"amount" numeric,
  	"currency" varchar,
  	"payment" varchar,
  	"booked_id" uuid,
  	"losses" jsonb,
  	"plan_id" uuid,
  	"subscription" varchar,
  	"customer" varchar
  );
  
  CREATE TABLE "club_payment_events" (
  	"id" varchar PRIMARY KEY NOT NULL,
  	"notice" jsonb NOT NULL,
  	"failures" integer DEFAULT 0 NOT NULL,
  	"due_at" timestamp(3) with time zone NOT NULL,
  	"created_at" timestamp(3) with time zone NOT NULL
  );
  
  CREATE TABLE "club_payment_accounts" (
  	"club_id" uuid PRIMARY KEY NOT NULL,
  	"account" varchar NOT NULL,
  	"is_ready" boolean NOT NULL
  );
  
  CREATE TABLE "club_sign_in_links" (
  	"id" varchar PRIMARY KEY NOT NULL,
  	"email" varchar NOT NULL,
  	"club_id" uuid,
  	"return_to" varchar,
  	"created_at" timestamp(3) with time zone NOT NULL,
  	"user_id" uuid,
  	"token_hash" varchar,
  	"expires_at" timestamp(3) with time zone
  );
  
  CREATE TABLE "club_claims" (
  	"id" varchar PRIMARY KEY NOT NULL,
  	"club_id" uuid NOT NULL,
  	"email" varchar NOT NULL,
  	"language" varchar NOT NULL,
  	"created_at" timestamp(3) with time zone NOT NULL
  );
  
  ALTER TABLE "members" DROP CONSTRAINT "members_named";
  ALTER TABLE "fee_cycles" DROP CONSTRAINT "fee_cycles_typed";
  ALTER TABLE "fee_cycles" DROP CONSTRAINT "fee_cycles_period_form";
  DROP INDEX "members_club_idx";
  DROP INDEX "fee_cycles_month_01";
  DROP INDEX "fee_cycles_month_02";
  DROP INDEX "fee_cycles_month_03";
  DROP INDEX "fee_cycles_month_04";
  DROP INDEX "fee_cycles_month_05";
  DROP INDEX "fee_cycles_month_06";
  DROP INDEX "fee_cycles_month_07";
  DROP INDEX "fee_cycles_month_08";
  DROP INDEX "fee_cycles_month_09";
  DROP INDEX "fee_cycles_month_10";
  DROP INDEX "fee_cycles_month_11";
  DROP INDEX "fee_cycles_month_12";
  DROP INDEX "club_debits_in_order";
  DROP INDEX "club_debits_one_live";
  DROP INDEX "join_requests_member_idx";
  ALTER TABLE "members" ADD COLUMN "title" varchar;
  ALTER TABLE "members" ADD COLUMN "gender" "enum_members_gender";
  ALTER TABLE "members" ADD COLUMN "organization" varchar;
  ALTER TABLE "members" ADD COLUMN "mobile" varchar;
  ALTER TABLE "members" ADD COLUMN "locale" "enum_members_locale";
  ALTER TABLE "members" ADD COLUMN "consents" jsonb;
  ALTER TABLE "members" ADD COLUMN "exit_reason" "enum_members_exit_reason";
  ALTER TABLE "members" ADD COLUMN "wants_news" boolean DEFAULT true;
  ALTER TABLE "members" ADD COLUMN "payer_id" uuid;
  ALTER TABLE "members" ADD COLUMN "fee_amount" numeric;
  ALTER TABLE "members" ADD COLUMN "payment_reference" varchar;
  ALTER TABLE "members" ADD COLUMN "email_bounced_at" timestamp(3) with time zone;
  ALTER TABLE "join_requests" ADD COLUMN "guardian_name" varchar;
  ALTER TABLE "join_requests" ADD COLUMN "guardian_email" varchar;
  ALTER TABLE "join_requests" ADD COLUMN "guardian_confirmed_at" timestamp(3) with time zone;
  ALTER TABLE "join_requests" ADD COLUMN "guardian_user_id" uuid;
  ALTER TABLE "join_requests" ADD COLUMN "consents" jsonb;
  ALTER TABLE "groups" ADD COLUMN "fee_type_id" uuid;
  ALTER TABLE "groups" ADD COLUMN "fee_since" varchar;
  ALTER TABLE "member_groups" ADD COLUMN "role_id" uuid;
  ALTER TABLE "member_imports" ADD COLUMN "started_by_id" uuid;
  ALTER TABLE "fee_cycles" ADD COLUMN "kind" "enum_fee_cycles_kind" DEFAULT 'fee' NOT NULL;
  ALTER TABLE "fee_cycles" ADD COLUMN "group_id" uuid;
  ALTER TABLE "fee_cycles" ADD COLUMN "label" varchar;
  ALTER TABLE "fee_cycles" ADD COLUMN "due_on" varchar;
  ALTER TABLE "fee_cycles" ADD COLUMN "paid_amount" numeric DEFAULT 0;
  ALTER TABLE "fee_cycles" ADD COLUMN "invoice_id" uuid;
  ALTER TABLE "fee_cycles" ADD COLUMN "reminder_level" numeric DEFAULT 0;
  ALTER TABLE "debit_batches" ADD COLUMN "combine" boolean;
  ALTER TABLE "mandates" ADD COLUMN "debit_notice_days" numeric;
  ALTER TABLE "mandates" ADD COLUMN "consent_at" timestamp(3) with time zone;
  ALTER TABLE "mandates" ADD COLUMN "consent_wording" varchar;
  ALTER TABLE "mandates" ADD COLUMN "return_code" varchar;
  ALTER TABLE "mandates" ADD COLUMN "asked_at" timestamp(3) with time zone;
  ALTER TABLE "fee_types" ADD COLUMN "max_age" numeric;
  ALTER TABLE "fee_types" ADD COLUMN "next_type_id" uuid;
  ALTER TABLE "fee_types" ADD COLUMN "sibling_discounts" jsonb;
  ALTER TABLE "fee_types" ADD COLUMN "covers_household" boolean DEFAULT false;
  ALTER TABLE "fee_types" ADD COLUMN "joining_fee" numeric;
  ALTER TABLE "fee_types" ADD COLUMN "free_from_month" numeric;
  ALTER TABLE "fee_types" ADD COLUMN "on_join_form" boolean DEFAULT false;
  ALTER TABLE "fee_types" ADD COLUMN "joining_fee_since" varchar;
  ALTER TABLE "clubs_join_form_fields" ADD COLUMN "ways" jsonb;
  ALTER TABLE "clubs" ADD COLUMN "email" varchar;
  ALTER TABLE "clubs" ADD COLUMN "color" varchar;
  ALTER TABLE "clubs" ADD COLUMN "logo" varchar;
  ALTER TABLE "clubs" ADD COLUMN "informal" boolean DEFAULT false;
  ALTER TABLE "clubs" ADD COLUMN "allow_claim" boolean DEFAULT false;
  ALTER TABLE "clubs" ADD COLUMN "require_second_factor" boolean DEFAULT false;
  ALTER TABLE "clubs" ADD COLUMN "fees_year_start" numeric DEFAULT 1;
  ALTER TABLE "clubs" ADD COLUMN "fees_due_after_days" numeric DEFAULT 0;
  ALTER TABLE "clubs" ADD COLUMN "fees_return_fee" numeric;
  ALTER TABLE "clubs" ADD COLUMN "allow_online_payment" boolean DEFAULT true;
  ALTER TABLE "clubs" ADD COLUMN "debit_notice_days" numeric DEFAULT 14;
  ALTER TABLE "clubs" ADD COLUMN "address_street" varchar;
  ALTER TABLE "clubs" ADD COLUMN "address_house_number" varchar;
  ALTER TABLE "clubs" ADD COLUMN "address_postal_code" varchar;
  ALTER TABLE "clubs" ADD COLUMN "address_city" varchar;
  ALTER TABLE "clubs" ADD COLUMN "address_country" varchar;
  ALTER TABLE "clubs" ADD COLUMN "entry_statutes_wording" varchar;
  ALTER TABLE "clubs" ADD COLUMN "entry_statutes_url" varchar;
  ALTER TABLE "clubs" ADD COLUMN "entry_privacy_notice_wording" varchar;
  ALTER TABLE "clubs" ADD COLUMN "entry_privacy_notice_url" varchar;
  ALTER TABLE "clubs" ADD COLUMN "entry_origins" varchar;
  ALTER TABLE "clubs" ADD COLUMN "entry_review_form" "enum_clubs_entry_review_form" DEFAULT 'always';
  ALTER TABLE "clubs" ADD COLUMN "entry_review_invitation" "enum_clubs_entry_review_invitation" DEFAULT 'as_set';
  ALTER TABLE "clubs" ADD COLUMN "entry_review_oidc" "enum_clubs_entry_review_oidc" DEFAULT 'as_set';
  ALTER TABLE "clubs" ADD COLUMN "entry_review_account" "enum_clubs_entry_review_account" DEFAULT 'always';
  ALTER TABLE "clubs" ADD COLUMN "notice_months" numeric DEFAULT 0;
  ALTER TABLE "clubs" ADD COLUMN "notice_to" "enum_clubs_notice_to" DEFAULT 'year_end';
  ALTER TABLE "role_assignments" ADD COLUMN "outlasts_membership" boolean DEFAULT false;
  ALTER TABLE "permission_sets" ADD COLUMN "fields" jsonb;
  ALTER TABLE "plans" ADD COLUMN "price_id" varchar;
  ALTER TABLE "plans" ADD COLUMN "trial_days" numeric;
  ALTER TABLE "plans" ADD COLUMN "price" jsonb;
  ALTER TABLE "subscriptions" ADD COLUMN "provider_id" varchar;
  ALTER TABLE "subscriptions" ADD COLUMN "renews_on" varchar;
  ALTER TABLE "club_member_search" ADD COLUMN "sort_name" varchar;
  ALTER TABLE "club_member_search" ADD COLUMN "join_date" varchar;
  ALTER TABLE "club_member_search" ADD COLUMN "exit_date" varchar;
  ALTER TABLE "club_debits" ADD COLUMN "payer_id" uuid;
  ALTER TABLE "club_debits" ADD COLUMN "payment_id" uuid;
  ALTER TABLE "club_debits" ADD COLUMN "return_code" varchar;
  ALTER TABLE "club_debits" ADD COLUMN "return_fee_id" uuid;
  ALTER TABLE "club_import_rows" ADD COLUMN "cells" jsonb;
  ALTER TABLE "members_earlier_memberships" ADD CONSTRAINT "members_earlier_memberships_parent_id_fk" FOREIGN KEY ("_parent_id") REFERENCES "public"."members"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_mailings" ADD CONSTRAINT "club_mailings_writer_id_users_id_fk" FOREIGN KEY ("writer_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "club_mailings" ADD CONSTRAINT "club_mailings_sent_by_id_users_id_fk" FOREIGN KEY ("sent_by_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "club_mailings" ADD CONSTRAINT "club_mailings_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "club_mailings_rels" ADD CONSTRAINT "club_mailings_rels_parent_fk" FOREIGN KEY ("parent_id") REFERENCES "public"."club_mailings"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_mailings_rels" ADD CONSTRAINT "club_mailings_rels_groups_fk" FOREIGN KEY ("groups_id") REFERENCES "public"."groups"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_mailings_rels" ADD CONSTRAINT "club_mailings_rels_members_fk" FOREIGN KEY ("members_id") REFERENCES "public"."members"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "mail_deliveries" ADD CONSTRAINT "mail_deliveries_mailing_id_club_mailings_id_fk" FOREIGN KEY ("mailing_id") REFERENCES "public"."club_mailings"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "mail_deliveries" ADD CONSTRAINT "mail_deliveries_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "mail_deliveries_rels" ADD CONSTRAINT "mail_deliveries_rels_parent_fk" FOREIGN KEY ("parent_id") REFERENCES "public"."mail_deliveries"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "mail_deliveries_rels" ADD CONSTRAINT "mail_deliveries_rels_members_fk" FOREIGN KEY ("members_id") REFERENCES "public"."members"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "fee_payments_allocations" ADD CONSTRAINT "fee_payments_allocations_cycle_id_fee_cycles_id_fk" FOREIGN KEY ("cycle_id") REFERENCES "public"."fee_cycles"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "fee_payments_allocations" ADD CONSTRAINT "fee_payments_allocations_parent_id_fk" FOREIGN KEY ("_parent_id") REFERENCES "public"."fee_payments"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "fee_payments" ADD CONSTRAINT "fee_payments_member_id_members_id_fk" FOREIGN KEY ("member_id") REFERENCES "public"."members"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "fee_payments" ADD CONSTRAINT "fee_payments_reverses_id_fee_payments_id_fk" FOREIGN KEY ("reverses_id") REFERENCES "public"."fee_payments"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "fee_payments" ADD CONSTRAINT "fee_payments_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "fee_invoices" ADD CONSTRAINT "fee_invoices_member_id_members_id_fk" FOREIGN KEY ("member_id") REFERENCES "public"."members"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "fee_invoices" ADD CONSTRAINT "fee_invoices_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "fee_invoices_rels" ADD CONSTRAINT "fee_invoices_rels_parent_fk" FOREIGN KEY ("parent_id") REFERENCES "public"."fee_invoices"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "fee_invoices_rels" ADD CONSTRAINT "fee_invoices_rels_fee_cycles_fk" FOREIGN KEY ("fee_cycles_id") REFERENCES "public"."fee_cycles"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "bank_statements" ADD CONSTRAINT "bank_statements_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "bank_entries" ADD CONSTRAINT "bank_entries_statement_id_bank_statements_id_fk" FOREIGN KEY ("statement_id") REFERENCES "public"."bank_statements"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "bank_entries" ADD CONSTRAINT "bank_entries_member_id_members_id_fk" FOREIGN KEY ("member_id") REFERENCES "public"."members"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "bank_entries" ADD CONSTRAINT "bank_entries_batch_id_debit_batches_id_fk" FOREIGN KEY ("batch_id") REFERENCES "public"."debit_batches"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "bank_entries" ADD CONSTRAINT "bank_entries_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "clubs_rels" ADD CONSTRAINT "clubs_rels_parent_fk" FOREIGN KEY ("parent_id") REFERENCES "public"."clubs"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "clubs_rels" ADD CONSTRAINT "clubs_rels_groups_fk" FOREIGN KEY ("groups_id") REFERENCES "public"."groups"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_held_addresses" ADD CONSTRAINT "club_held_addresses_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_runs" ADD CONSTRAINT "club_runs_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_runs" ADD CONSTRAINT "club_runs_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "club_login_addresses" ADD CONSTRAINT "club_login_addresses_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_second_factors" ADD CONSTRAINT "club_second_factors_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_sessions" ADD CONSTRAINT "club_sessions_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_distinct_members" ADD CONSTRAINT "club_distinct_members_member_id_members_id_fk" FOREIGN KEY ("member_id") REFERENCES "public"."members"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_distinct_members" ADD CONSTRAINT "club_distinct_members_other_id_members_id_fk" FOREIGN KEY ("other_id") REFERENCES "public"."members"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_invoice_files" ADD CONSTRAINT "club_invoice_files_invoice_id_fee_invoices_id_fk" FOREIGN KEY ("invoice_id") REFERENCES "public"."fee_invoices"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_debit_file_parts" ADD CONSTRAINT "club_debit_file_parts_batch_id_debit_batches_id_fk" FOREIGN KEY ("batch_id") REFERENCES "public"."debit_batches"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_bank_links" ADD CONSTRAINT "club_bank_links_payment_id_fee_payments_id_fk" FOREIGN KEY ("payment_id") REFERENCES "public"."fee_payments"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_bank_links" ADD CONSTRAINT "club_bank_links_entry_id_bank_entries_id_fk" FOREIGN KEY ("entry_id") REFERENCES "public"."bank_entries"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_bank_layouts" ADD CONSTRAINT "club_bank_layouts_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_former_references" ADD CONSTRAINT "club_former_references_member_id_members_id_fk" FOREIGN KEY ("member_id") REFERENCES "public"."members"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_refused_logins" ADD CONSTRAINT "club_refused_logins_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_checkouts" ADD CONSTRAINT "club_checkouts_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_checkouts" ADD CONSTRAINT "club_checkouts_member_id_members_id_fk" FOREIGN KEY ("member_id") REFERENCES "public"."members"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_checkouts" ADD CONSTRAINT "club_checkouts_plan_id_plans_id_fk" FOREIGN KEY ("plan_id") REFERENCES "public"."plans"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "club_payment_accounts" ADD CONSTRAINT "club_payment_accounts_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_sign_in_links" ADD CONSTRAINT "club_sign_in_links_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_sign_in_links" ADD CONSTRAINT "club_sign_in_links_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_claims" ADD CONSTRAINT "club_claims_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE cascade ON UPDATE no action;
  CREATE INDEX "members_earlier_memberships_order_idx" ON "members_earlier_memberships" USING btree ("_order");
  CREATE INDEX "members_earlier_memberships_parent_id_idx" ON "members_earlier_memberships" USING btree ("_parent_id");
  CREATE INDEX "club_mailings_writer_idx" ON "club_mailings" USING btree ("writer_id");
  CREATE INDEX "club_mailings_sent_by_idx" ON "club_mailings" USING btree ("sent_by_id");
  CREATE INDEX "club_mailings_club_idx" ON "club_mailings" USING btree ("club_id");
  CREATE INDEX "club_mailings_updated_at_idx" ON "club_mailings" USING btree ("updated_at");
  CREATE INDEX "club_mailings_created_at_idx" ON "club_mailings" USING btree ("created_at");
  CREATE INDEX "club_mailings_due" ON "club_mailings" USING btree (send_at) WHERE status = 'scheduled';
  CREATE INDEX "club_mailings_rels_order_idx" ON "club_mailings_rels" USING btree ("order");
  CREATE INDEX "club_mailings_rels_parent_idx" ON "club_mailings_rels" USING btree ("parent_id");
  CREATE INDEX "club_mailings_rels_path_idx" ON "club_mailings_rels" USING btree ("path");
  CREATE INDEX "club_mailings_rels_groups_id_idx" ON "club_mailings_rels" USING btree ("groups_id");
  CREATE INDEX "club_mailings_rels_members_id_idx" ON "club_mailings_rels" USING btree ("members_id");
  CREATE INDEX "mail_deliveries_club_idx" ON "mail_deliveries" USING btree ("club_id");
  CREATE INDEX "mail_deliveries_created_at_idx" ON "mail_deliveries" USING btree ("created_at");
  CREATE INDEX "mail_deliveries_by_mailing" ON "mail_deliveries" USING btree (mailing_id, status);
  CREATE INDEX "mail_deliveries_rels_order_idx" ON "mail_deliveries_rels" USING btree ("order");
  CREATE INDEX "mail_deliveries_rels_parent_idx" ON "mail_deliveries_rels" USING btree ("parent_id");
  CREATE INDEX "mail_deliveries_rels_path_idx" ON "mail_deliveries_rels" USING btree ("path");
  CREATE INDEX "mail_deliveries_rels_members_id_idx" ON "mail_deliveries_rels" USING btree ("members_id");
  CREATE INDEX "fee_payments_allocations_order_idx" ON "fee_payments_allocations" USING btree ("_order");
  CREATE INDEX "fee_payments_allocations_parent_id_idx" ON "fee_payments_allocations" USING btree ("_parent_id");
  CREATE INDEX "fee_payments_allocations_cycle_idx" ON "fee_payments_allocations" USING btree ("cycle_id");
  CREATE INDEX "fee_payments_member_idx" ON "fee_payments" USING btree ("member_id");
  CREATE INDEX "fee_payments_club_idx" ON "fee_payments" USING btree ("club_id");
  CREATE INDEX "fee_payments_updated_at_idx" ON "fee_payments" USING btree ("updated_at");
  CREATE INDEX "fee_payments_created_at_idx" ON "fee_payments" USING btree ("created_at");
  CREATE UNIQUE INDEX "fee_payments_one_reversal" ON "fee_payments" USING btree (reverses_id);
  CREATE INDEX "fee_payments_by_day" ON "fee_payments" USING btree (club_id, paid_on);
  CREATE INDEX "fee_payments_with_credit" ON "fee_payments" USING btree (club_id, member_id) WHERE credit <> 0;
  CREATE INDEX "fee_invoices_member_idx" ON "fee_invoices" USING btree ("member_id");
  CREATE INDEX "fee_invoices_club_idx" ON "fee_invoices" USING btree ("club_id");
  CREATE INDEX "fee_invoices_updated_at_idx" ON "fee_invoices" USING btree ("updated_at");
  CREATE INDEX "fee_invoices_created_at_idx" ON "fee_invoices" USING btree ("created_at");
  CREATE UNIQUE INDEX "fee_invoices_number_key" ON "fee_invoices" USING btree (club_id, number);
  CREATE INDEX "fee_invoices_rels_order_idx" ON "fee_invoices_rels" USING btree ("order");
  CREATE INDEX "fee_invoices_rels_parent_idx" ON "fee_invoices_rels" USING btree ("parent_id");
  CREATE INDEX "fee_invoices_rels_path_idx" ON "fee_invoices_rels" USING btree ("path");
  CREATE INDEX "fee_invoices_rels_fee_cycles_id_idx" ON "fee_invoices_rels" USING btree ("fee_cycles_id");
  CREATE INDEX "bank_statements_club_idx" ON "bank_statements" USING btree ("club_id");
  CREATE INDEX "bank_statements_updated_at_idx" ON "bank_statements" USING btree ("updated_at");
  CREATE INDEX "bank_statements_created_at_idx" ON "bank_statements" USING btree ("created_at");
  CREATE INDEX "bank_entries_statement_idx" ON "bank_entries" USING btree ("statement_id");
  CREATE INDEX "bank_entries_club_idx" ON "bank_entries" USING btree ("club_id");
  CREATE INDEX "bank_entries_updated_at_idx" ON "bank_entries" USING btree ("updated_at");
  CREATE INDEX "bank_entries_created_at_idx" ON "bank_entries" USING btree ("created_at");
  CREATE INDEX "bank_entries_by_day" ON "bank_entries" USING btree (club_id, booked_on);
  CREATE INDEX "bank_entries_by_member" ON "bank_entries" USING btree (member_id) WHERE member_id is not null;
  CREATE INDEX "bank_entries_by_batch" ON "bank_entries" USING btree (batch_id) WHERE batch_id is not null;
  CREATE INDEX "bank_entries_unclear" ON "bank_entries" USING btree (club_id, booked_on) WHERE status in ('open', 'suggested');
  CREATE INDEX "clubs_rels_order_idx" ON "clubs_rels" USING btree ("order");
  CREATE INDEX "clubs_rels_parent_idx" ON "clubs_rels" USING btree ("parent_id");
  CREATE INDEX "clubs_rels_path_idx" ON "clubs_rels" USING btree ("path");
  CREATE INDEX "clubs_rels_groups_id_idx" ON "clubs_rels" USING btree ("groups_id");
  CREATE INDEX "club_bulk_mail_in_turn" ON "club_bulk_mail" USING btree (turn) WHERE claim is null;
  CREATE INDEX "club_bulk_mail_by_club" ON "club_bulk_mail" USING btree (club_id, turn);
  CREATE INDEX "club_bulk_mail_claimed" ON "club_bulk_mail" USING btree (claim) WHERE claim is not null;
  CREATE INDEX "club_runs_by_club" ON "club_runs" USING btree (club_id, created_at);
  CREATE INDEX "club_runs_open" ON "club_runs" USING btree (club_id) WHERE finished_at is null;
  CREATE UNIQUE INDEX "club_login_addresses_by_token" ON "club_login_addresses" USING btree (token_hash);
  CREATE INDEX "club_sessions_by_user" ON "club_sessions" USING btree (user_id);
  CREATE INDEX "club_distinct_members_by_member" ON "club_distinct_members" USING btree (member_id);
  CREATE INDEX "club_distinct_members_by_other" ON "club_distinct_members" USING btree (other_id);
  CREATE UNIQUE INDEX "club_debit_file_parts_in_order" ON "club_debit_file_parts" USING btree (batch_id, place);
  CREATE INDEX "club_bank_links_by_entry" ON "club_bank_links" USING btree (entry_id);
  CREATE UNIQUE INDEX "club_bank_layouts_key" ON "club_bank_layouts" USING btree (club_id, layout);
  CREATE INDEX "club_former_references_by_member" ON "club_former_references" USING btree (member_id);
  CREATE INDEX "club_refused_logins_by_user" ON "club_refused_logins" USING btree (user_id);
  CREATE INDEX "club_refused_logins_by_email" ON "club_refused_logins" USING btree (club_id, email);
  CREATE INDEX "club_checkouts_by_club" ON "club_checkouts" USING btree (club_id, created_at);
  CREATE INDEX "club_checkouts_by_member" ON "club_checkouts" USING btree (member_id);
  CREATE UNIQUE INDEX "club_checkouts_by_payment" ON "club_checkouts" USING btree (payment);
  CREATE UNIQUE INDEX "club_checkouts_by_subscription" ON "club_checkouts" USING btree (subscription);
  CREATE UNIQUE INDEX "club_payment_accounts_one_club" ON "club_payment_accounts" USING btree (account);
  CREATE UNIQUE INDEX "club_sign_in_links_by_token" ON "club_sign_in_links" USING btree (token_hash);
  CREATE INDEX "club_sign_in_links_by_email" ON "club_sign_in_links" USING btree (email varchar_pattern_ops);
  CREATE UNIQUE INDEX "club_claims_one_an_address" ON "club_claims" USING btree (club_id, email);
  ALTER TABLE "members" ADD CONSTRAINT "members_payer_id_members_id_fk" FOREIGN KEY ("payer_id") REFERENCES "public"."members"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "join_requests" ADD CONSTRAINT "join_requests_guardian_user_id_users_id_fk" FOREIGN KEY ("guardian_user_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "groups" ADD CONSTRAINT "groups_fee_type_id_fee_types_id_fk" FOREIGN KEY ("fee_type_id") REFERENCES "public"."fee_types"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "member_groups" ADD CONSTRAINT "member_groups_role_id_roles_id_fk" FOREIGN KEY ("role_id") REFERENCES "public"."roles"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "member_imports" ADD CONSTRAINT "member_imports_started_by_id_users_id_fk" FOREIGN KEY ("started_by_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "fee_cycles" ADD CONSTRAINT "fee_cycles_group_id_groups_id_fk" FOREIGN KEY ("group_id") REFERENCES "public"."groups"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "fee_cycles" ADD CONSTRAINT "fee_cycles_invoice_id_fee_invoices_id_fk" FOREIGN KEY ("invoice_id") REFERENCES "public"."fee_invoices"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "fee_types" ADD CONSTRAINT "fee_types_next_type_id_fee_types_id_fk" FOREIGN KEY ("next_type_id") REFERENCES "public"."fee_types"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "club_debits" ADD CONSTRAINT "club_debits_payer_id_members_id_fk" FOREIGN KEY ("payer_id") REFERENCES "public"."members"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "club_debits" ADD CONSTRAINT "club_debits_payment_id_fee_payments_id_fk" FOREIGN KEY ("payment_id") REFERENCES "public"."fee_payments"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "club_debits" ADD CONSTRAINT "club_debits_return_fee_id_fee_cycles_id_fk" FOREIGN KEY ("return_fee_id") REFERENCES "public"."fee_cycles"("id") ON DELETE set null ON UPDATE no action;
  CREATE INDEX "members_bounced" ON "members" USING btree (club_id) WHERE email_bounced_at is not null;
  CREATE INDEX "members_by_dates" ON "members" USING btree (club_id, exit_date, join_date);
  CREATE INDEX "members_by_exit" ON "members" USING btree (club_id, exit_date, id) WHERE exit_date is not null;
  CREATE INDEX "members_by_payer" ON "members" USING btree (payer_id) WHERE payer_id is not null;
  CREATE INDEX "join_requests_guardian_guardian_user_idx" ON "join_requests" USING btree ("guardian_user_id");
  CREATE INDEX "groups_fee_type_idx" ON "groups" USING btree ("fee_type_id");
  CREATE INDEX "member_groups_by_role" ON "member_groups" USING btree (role_id, member_id) WHERE role_id is not null;
  CREATE INDEX "member_imports_started_by_idx" ON "member_imports" USING btree ("started_by_id");
  CREATE UNIQUE INDEX "fee_cycles_in_01" ON "fee_cycles" USING btree (member_id, left(case when substr(period_start, 6, 2) <= '01' then period_start else period_end end, 4), coalesce(group_id::text, '')) WHERE case when left(period_start, 4) = left(period_end, 4) then substr(period_start, 6, 2) <= '01' and substr(period_end, 6, 2) >= '01' else substr(period_start, 6, 2) <= '01' or substr(period_end, 6, 2) >= '01' end and (kind = 'fee' or kind = 'group' and group_id is not null);
  CREATE UNIQUE INDEX "fee_cycles_in_02" ON "fee_cycles" USING btree (member_id, left(case when substr(period_start, 6, 2) <= '02' then period_start else period_end end, 4), coalesce(group_id::text, '')) WHERE case when left(period_start, 4) = left(period_end, 4) then substr(period_start, 6, 2) <= '02' and substr(period_end, 6, 2) >= '02' else substr(period_start, 6, 2) <= '02' or substr(period_end, 6, 2) >= '02' end and (kind = 'fee' or kind = 'group' and group_id is not null);
  CREATE UNIQUE INDEX "fee_cycles_in_03" ON "fee_cycles" USING btree (member_id, left(case when substr(period_start, 6, 2) <= '03' then period_start else period_end end, 4), coalesce(group_id::text, '')) WHERE case when left(period_start, 4) = left(period_end, 4) then substr(period_start, 6, 2) <= '03' and substr(period_end, 6, 2) >= '03' else substr(period_start, 6, 2) <= '03' or substr(period_end, 6, 2) >= '03' end and (kind = 'fee' or kind = 'group' and group_id is not null);
  CREATE UNIQUE INDEX "fee_cycles_in_04" ON "fee_cycles" USING btree (member_id, left(case when substr(period_start, 6, 2) <= '04' then period_start else period_end end, 4), coalesce(group_id::text, '')) WHERE case when left(period_start, 4) = left(period_end, 4) then substr(period_start, 6, 2) <= '04' and substr(period_end, 6, 2) >= '04' else substr(period_start, 6, 2) <= '04' or substr(period_end, 6, 2) >= '04' end and (kind = 'fee' or kind = 'group' and group_id is not null);
  CREATE UNIQUE INDEX "fee_cycles_in_05" ON "fee_cycles" USING btree (member_id, left(case when substr(period_start, 6, 2) <= '05' then period_start else period_end end, 4), coalesce(group_id::text, '')) WHERE case when left(period_start, 4) = left(period_end, 4) then substr(period_start, 6, 2) <= '05' and substr(period_end, 6, 2) >= '05' else substr(period_start, 6, 2) <= '05' or substr(period_end, 6, 2) >= '05' end and (kind = 'fee' or kind = 'group' and group_id is not null);
  CREATE UNIQUE INDEX "fee_cycles_in_06" ON "fee_cycles" USING btree (member_id, left(case when substr(period_start, 6, 2) <= '06' then period_start else period_end end, 4), coalesce(group_id::text, '')) WHERE case when left(period_start, 4) = left(period_end, 4) then substr(period_start, 6, 2) <= '06' and substr(period_end, 6, 2) >= '06' else substr(period_start, 6, 2) <= '06' or substr(period_end, 6, 2) >= '06' end and (kind = 'fee' or kind = 'group' and group_id is not null);
  CREATE UNIQUE INDEX "fee_cycles_in_07" ON "fee_cycles" USING btree (member_id, left(case when substr(period_start, 6, 2) <= '07' then period_start else period_end end, 4), coalesce(group_id::text, '')) WHERE case when left(period_start, 4) = left(period_end, 4) then substr(period_start, 6, 2) <= '07' and substr(period_end, 6, 2) >= '07' else substr(period_start, 6, 2) <= '07' or substr(period_end, 6, 2) >= '07' end and (kind = 'fee' or kind = 'group' and group_id is not null);
  CREATE UNIQUE INDEX "fee_cycles_in_08" ON "fee_cycles" USING btree (member_id, left(case when substr(period_start, 6, 2) <= '08' then period_start else period_end end, 4), coalesce(group_id::text, '')) WHERE case when left(period_start, 4) = left(period_end, 4) then substr(period_start, 6, 2) <= '08' and substr(period_end, 6, 2) >= '08' else substr(period_start, 6, 2) <= '08' or substr(period_end, 6, 2) >= '08' end and (kind = 'fee' or kind = 'group' and group_id is not null);
  CREATE UNIQUE INDEX "fee_cycles_in_09" ON "fee_cycles" USING btree (member_id, left(case when substr(period_start, 6, 2) <= '09' then period_start else period_end end, 4), coalesce(group_id::text, '')) WHERE case when left(period_start, 4) = left(period_end, 4) then substr(period_start, 6, 2) <= '09' and substr(period_end, 6, 2) >= '09' else substr(period_start, 6, 2) <= '09' or substr(period_end, 6, 2) >= '09' end and (kind = 'fee' or kind = 'group' and group_id is not null);
  CREATE UNIQUE INDEX "fee_cycles_in_10" ON "fee_cycles" USING btree (member_id, left(case when substr(period_start, 6, 2) <= '10' then period_start else period_end end, 4), coalesce(group_id::text, '')) WHERE case when left(period_start, 4) = left(period_end, 4) then substr(period_start, 6, 2) <= '10' and substr(period_end, 6, 2) >= '10' else substr(period_start, 6, 2) <= '10' or substr(period_end, 6, 2) >= '10' end and (kind = 'fee' or kind = 'group' and group_id is not null);
  CREATE UNIQUE INDEX "fee_cycles_in_11" ON "fee_cycles" USING btree (member_id, left(case when substr(period_start, 6, 2) <= '11' then period_start else period_end end, 4), coalesce(group_id::text, '')) WHERE case when left(period_start, 4) = left(period_end, 4) then substr(period_start, 6, 2) <= '11' and substr(period_end, 6, 2) >= '11' else substr(period_start, 6, 2) <= '11' or substr(period_end, 6, 2) >= '11' end and (kind = 'fee' or kind = 'group' and group_id is not null);
  CREATE UNIQUE INDEX "fee_cycles_in_12" ON "fee_cycles" USING btree (member_id, left(case when substr(period_start, 6, 2) <= '12' then period_start else period_end end, 4), coalesce(group_id::text, '')) WHERE case when left(period_start, 4) = left(period_end, 4) then substr(period_start, 6, 2) <= '12' and substr(period_end, 6, 2) >= '12' else substr(period_start, 6, 2) <= '12' or substr(period_end, 6, 2) >= '12' end and (kind = 'fee' or kind = 'group' and group_id is not null);
  CREATE INDEX "fee_cycles_by_group" ON "fee_cycles" USING btree (group_id) WHERE group_id is not null;
  CREATE INDEX "fee_cycles_by_invoice" ON "fee_cycles" USING btree (invoice_id) WHERE invoice_id is not null;
  CREATE INDEX "fee_types_next_type_idx" ON "fee_types" USING btree ("next_type_id");
  CREATE UNIQUE INDEX "subscriptions_one_a_provider_id" ON "subscriptions" USING btree (provider_id);
  CREATE INDEX "club_debits_by_position" ON "club_debits" USING btree (batch_id, position);
  CREATE UNIQUE INDEX "club_debits_one_live_unpaid" ON "club_debits" USING btree (cycle_id) WHERE live and payment_id is null;
  CREATE INDEX "club_debits_by_payer" ON "club_debits" USING btree (payer_id);
  CREATE INDEX "club_debits_by_payment" ON "club_debits" USING btree (payment_id);
  CREATE INDEX "club_debits_by_fee" ON "club_debits" USING btree (return_fee_id) WHERE return_fee_id is not null;
  CREATE INDEX "club_import_rows_by_member" ON "club_import_rows" USING btree (import_id, member_id) WHERE changes ? 'payer';
  CREATE INDEX "join_requests_member_idx" ON "join_requests" USING btree ("member_id");
  ALTER TABLE "members" ADD CONSTRAINT "members_named" CHECK (coalesce(first_name, last_name, email, organization) is not null);
  ALTER TABLE "fee_cycles" ADD CONSTRAINT "fee_cycles_not_overpaid" CHECK (paid_amount between 0 and amount);
  ALTER TABLE "fee_cycles" ADD CONSTRAINT "fee_cycles_has_type" CHECK (fee_type_id is not null or kind = 'once');
  ALTER TABLE "fee_cycles" ADD CONSTRAINT "fee_cycles_period_shape" CHECK ((kind = 'once' and period_end = period_start
            or period_start ~ '^[0-9]{4}-(0[1-9]|1[0-2])-01$' and period_end > period_start
            and period_end < (left(period_start, 4)::int + 1)::text || substr(period_start, 5)) is true);`)
}

export async function down({ db }: MigrateDownArgs): Promise<void> {
  await db.execute(sql`
   ALTER TABLE "members_earlier_memberships" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "club_mailings" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "club_mailings_rels" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "mail_deliveries" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "mail_deliveries_rels" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "fee_payments_allocations" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "fee_payments" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "fee_invoices" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "fee_invoices_rels" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "bank_statements" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "bank_entries" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "clubs_rels" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "club_signs" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "club_held_addresses" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "club_bulk_mail" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "club_bulk_pause" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "club_bulk_sent" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "club_runs" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "club_logos" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "club_login_addresses" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "club_second_factors" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "club_sessions" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "club_distinct_members" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "club_invoice_files" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "club_debit_file_parts" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "club_bank_links" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "club_bank_layouts" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "club_former_references" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "club_mail_files" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "club_refused_logins" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "club_checkouts" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "club_payment_events" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "club_payment_accounts" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "club_sign_in_links" DISABLE ROW LEVEL SECURITY;
  ALTER TABLE "club_claims" DISABLE ROW LEVEL SECURITY;
  DROP TABLE "members_earlier_memberships" CASCADE;
  DROP TABLE "club_mailings" CASCADE;
  DROP TABLE "club_mailings_rels" CASCADE;
  DROP TABLE "mail_deliveries" CASCADE;
  DROP TABLE "mail_deliveries_rels" CASCADE;
  DROP TABLE "fee_payments_allocations" CASCADE;
  DROP TABLE "fee_payments" CASCADE;
  DROP TABLE "fee_invoices" CASCADE;
  DROP TABLE "fee_invoices_rels" CASCADE;
  DROP TABLE "bank_statements" CASCADE;
  DROP TABLE "bank_entries" CASCADE;
  DROP TABLE "clubs_rels" CASCADE;
  DROP TABLE "club_signs" CASCADE;
  DROP TABLE "club_held_addresses" CASCADE;
  DROP TABLE "club_bulk_mail" CASCADE;
  DROP TABLE "club_bulk_pause" CASCADE;
  DROP TABLE "club_bulk_sent" CASCADE;
  DROP TABLE "club_runs" CASCADE;
  DROP TABLE "club_logos" CASCADE;
  DROP TABLE "club_login_addresses" CASCADE;
  DROP TABLE "club_second_factors" CASCADE;
  DROP TABLE "club_sessions" CASCADE;
  DROP TABLE "club_distinct_members" CASCADE;
  DROP TABLE "club_invoice_files" CASCADE;
  DROP TABLE "club_debit_file_parts" CASCADE;
  DROP TABLE "club_bank_links" CASCADE;
  DROP TABLE "club_bank_layouts" CASCADE;
  DROP TABLE "club_former_references" CASCADE;
  DROP TABLE "club_mail_files" CASCADE;
  DROP TABLE "club_refused_logins" CASCADE;
  DROP TABLE "club_checkouts" CASCADE;
  DROP TABLE "club_payment_events" CASCADE;
  DROP TABLE "club_payment_accounts" CASCADE;
  DROP TABLE "club_sign_in_links" CASCADE;
  DROP TABLE "club_claims" CASCADE;
  ALTER TABLE "members" DROP CONSTRAINT "members_named";
  ALTER TABLE "fee_cycles" DROP CONSTRAINT "fee_cycles_not_overpaid";
  ALTER TABLE "fee_cycles" DROP CONSTRAINT "fee_cycles_has_type";
  ALTER TABLE "fee_cycles" DROP CONSTRAINT "fee_cycles_period_shape";
  ALTER TABLE "members" DROP CONSTRAINT "members_payer_id_members_id_fk";
  
  ALTER TABLE "join_requests" DROP CONSTRAINT "join_requests_guardian_user_id_users_id_fk";
  
  ALTER TABLE "groups" DROP CONSTRAINT "groups_fee_type_id_fee_types_id_fk";
  
  ALTER TABLE "member_groups" DROP CONSTRAINT "member_groups_role_id_roles_id_fk";
  
  ALTER TABLE "member_imports" DROP CONSTRAINT "member_imports_started_by_id_users_id_fk";
  
  ALTER TABLE "fee_cycles" DROP CONSTRAINT "fee_cycles_group_id_groups_id_fk";
  
  ALTER TABLE "fee_cycles" DROP CONSTRAINT "fee_cycles_invoice_id_fee_invoices_id_fk";
  
  ALTER TABLE "fee_types" DROP CONSTRAINT "fee_types_next_type_id_fee_types_id_fk";
  
  ALTER TABLE "club_debits" DROP CONSTRAINT "club_debits_payer_id_members_id_fk";
  
  ALTER TABLE "club_debits" DROP CONSTRAINT "club_debits_payment_id_fee_payments_id_fk";
  
  ALTER TABLE "club_debits" DROP CONSTRAINT "club_debits_return_fee_id_fee_cycles_id_fk";
  
  ALTER TABLE "payload_jobs_log" ALTER COLUMN "task_slug" SET DATA TYPE text;
  DROP TYPE "public"."enum_payload_jobs_log_task_slug";
  CREATE TYPE "public"."enum_payload_jobs_log_task_slug" AS ENUM('inline', 'club-send-mail', 'club-purge-join-requests', 'club-purge-audit-log', 'club-purge-import-reports', 'club-charge-fees');
  ALTER TABLE "payload_jobs_log" ALTER COLUMN "task_slug" SET DATA TYPE "public"."enum_payload_jobs_log_task_slug" USING "task_slug"::"public"."enum_payload_jobs_log_task_slug";
  ALTER TABLE "payload_jobs" ALTER COLUMN "task_slug" SET DATA TYPE text;
  DROP TYPE "public"."enum_payload_jobs_task_slug";
  CREATE TYPE "public"."enum_payload_jobs_task_slug" AS ENUM('inline', 'club-send-mail', 'club-purge-join-requests', 'club-purge-audit-log', 'club-purge-import-reports', 'club-charge-fees');
  ALTER TABLE "payload_jobs" ALTER COLUMN "task_slug" SET DATA TYPE "public"."enum_payload_jobs_task_slug" USING "task_slug"::"public"."enum_payload_jobs_task_slug";
  DROP INDEX "members_bounced";
  DROP INDEX "members_by_dates";
  DROP INDEX "members_by_exit";
  DROP INDEX "members_by_payer";
  DROP INDEX "join_requests_guardian_guardian_user_idx";
  DROP INDEX "groups_fee_type_idx";
  DROP INDEX "member_groups_by_role";
  DROP INDEX "member_imports_started_by_idx";
  DROP INDEX "fee_cycles_in_01";
  DROP INDEX "fee_cycles_in_02";
  DROP INDEX "fee_cycles_in_03";
  DROP INDEX "fee_cycles_in_04";
  DROP INDEX "fee_cycles_in_05";
  DROP INDEX "fee_cycles_in_06";
  DROP INDEX "fee_cycles_in_07";
  DROP INDEX "fee_cycles_in_08";
  DROP INDEX "fee_cycles_in_09";
  DROP INDEX "fee_cycles_in_10";
  DROP INDEX "fee_cycles_in_11";
  DROP INDEX "fee_cycles_in_12";
  DROP INDEX "fee_cycles_by_group";
  DROP INDEX "fee_cycles_by_invoice";
  DROP INDEX "fee_types_next_type_idx";
  DROP INDEX "subscriptions_one_a_provider_id";
  DROP INDEX "club_debits_by_position";
  DROP INDEX "club_debits_one_live_unpaid";
  DROP INDEX "club_debits_by_payer";
  DROP INDEX "club_debits_by_payment";
  DROP INDEX "club_debits_by_fee";
  DROP INDEX "club_import_rows_by_member";
  DROP INDEX "join_requests_member_idx";
  CREATE INDEX "members_club_idx" ON "members" USING btree ("club_id");
  CREATE UNIQUE INDEX "fee_cycles_month_01" ON "fee_cycles" USING btree (member_id, left(period_start, 4)) WHERE substr(period_start, 6, 2) <= '01' and substr(period_end, 6, 2) >= '01';
  CREATE UNIQUE INDEX "fee_cycles_month_02" ON "fee_cycles" USING btree (member_id, left(period_start, 4)) WHERE substr(period_start, 6, 2) <= '02' and substr(period_end, 6, 2) >= '02';
  CREATE UNIQUE INDEX "fee_cycles_month_03" ON "fee_cycles" USING btree (member_id, left(period_start, 4)) WHERE substr(period_start, 6, 2) <= '03' and substr(period_end, 6, 2) >= '03';
  CREATE UNIQUE INDEX "fee_cycles_month_04" ON "fee_cycles" USING btree (member_id, left(period_start, 4)) WHERE substr(period_start, 6, 2) <= '04' and substr(period_end, 6, 2) >= '04';
  CREATE UNIQUE INDEX "fee_cycles_month_05" ON "fee_cycles" USING btree (member_id, left(period_start, 4)) WHERE substr(period_start, 6, 2) <= '05' and substr(period_end, 6, 2) >= '05';
  CREATE UNIQUE INDEX "fee_cycles_month_06" ON "fee_cycles" USING btree (member_id, left(period_start, 4)) WHERE substr(period_start, 6, 2) <= '06' and substr(period_end, 6, 2) >= '06';
  CREATE UNIQUE INDEX "fee_cycles_month_07" ON "fee_cycles" USING btree (member_id, left(period_start, 4)) WHERE substr(period_start, 6, 2) <= '07' and substr(period_end, 6, 2) >= '07';
  CREATE UNIQUE INDEX "fee_cycles_month_08" ON "fee_cycles" USING btree (member_id, left(period_start, 4)) WHERE substr(period_start, 6, 2) <= '08' and substr(period_end, 6, 2) >= '08';
  CREATE UNIQUE INDEX "fee_cycles_month_09" ON "fee_cycles" USING btree (member_id, left(period_start, 4)) WHERE substr(period_start, 6, 2) <= '09' and substr(period_end, 6, 2) >= '09';
  CREATE UNIQUE INDEX "fee_cycles_month_10" ON "fee_cycles" USING btree (member_id, left(period_start, 4)) WHERE substr(period_start, 6, 2) <= '10' and substr(period_end, 6, 2) >= '10';
  CREATE UNIQUE INDEX "fee_cycles_month_11" ON "fee_cycles" USING btree (member_id, left(period_start, 4)) WHERE substr(period_start, 6, 2) <= '11' and substr(period_end, 6, 2) >= '11';
  CREATE UNIQUE INDEX "fee_cycles_month_12" ON "fee_cycles" USING btree (member_id, left(period_start, 4)) WHERE substr(period_start, 6, 2) <= '12' and substr(period_end, 6, 2) >= '12';
  CREATE UNIQUE INDEX "club_debits_in_order" ON "club_debits" USING btree (batch_id, position);
  CREATE UNIQUE INDEX "club_debits_one_live" ON "club_debits" USING btree (cycle_id) WHERE live;
  CREATE UNIQUE INDEX "join_requests_member_idx" ON "join_requests" USING btree ("member_id");
  ALTER TABLE "members" DROP COLUMN "title";
  ALTER TABLE "members" DROP COLUMN "gender";
  ALTER TABLE "members" DROP COLUMN "organization";
  ALTER TABLE "members" DROP COLUMN "mobile";
  ALTER TABLE "members" DROP COLUMN "locale";
  ALTER TABLE "members" DROP COLUMN "consents";
  ALTER TABLE "members" DROP COLUMN "exit_reason";
  ALTER TABLE "members" DROP COLUMN "wants_news";
  ALTER TABLE "members" DROP COLUMN "payer_id";
  ALTER TABLE "members" DROP COLUMN "fee_amount";
  ALTER TABLE "members" DROP COLUMN "payment_reference";
  ALTER TABLE "members" DROP COLUMN "email_bounced_at";
  ALTER TABLE "join_requests" DROP COLUMN "guardian_name";
  ALTER TABLE "join_requests" DROP COLUMN "guardian_email";
  ALTER TABLE "join_requests" DROP COLUMN "guardian_confirmed_at";
  ALTER TABLE "join_requests" DROP COLUMN "guardian_user_id";
  ALTER TABLE "join_requests" DROP COLUMN "consents";
  ALTER TABLE "groups" DROP COLUMN "fee_type_id";
  ALTER TABLE "groups" DROP COLUMN "fee_since";
  ALTER TABLE "member_groups" DROP COLUMN "role_id";
  ALTER TABLE "member_imports" DROP COLUMN "started_by_id";
  ALTER TABLE "fee_cycles" DROP COLUMN "kind";
  ALTER TABLE "fee_cycles" DROP COLUMN "group_id";
  ALTER TABLE "fee_cycles" DROP COLUMN "label";
  ALTER TABLE "fee_cycles" DROP COLUMN "due_on";
  ALTER TABLE "fee_cycles" DROP COLUMN "paid_amount";
  ALTER TABLE "fee_cycles" DROP COLUMN "invoice_id";
  ALTER TABLE "fee_cycles" DROP COLUMN "reminder_level";
  ALTER TABLE "debit_batches" DROP COLUMN "combine";
  ALTER TABLE "mandates" DROP COLUMN "debit_notice_days";
  ALTER TABLE "mandates" DROP COLUMN "consent_at";
  ALTER TABLE "mandates" DROP COLUMN "consent_wording";
  ALTER TABLE "mandates" DROP COLUMN "return_code";
  ALTER TABLE "mandates" DROP COLUMN "asked_at";
  ALTER TABLE "fee_types" DROP COLUMN "max_age";
  ALTER TABLE "fee_types" DROP COLUMN "next_type_id";
  ALTER TABLE "fee_types" DROP COLUMN "sibling_discounts";
  ALTER TABLE "fee_types" DROP COLUMN "covers_household";
  ALTER TABLE "fee_types" DROP COLUMN "joining_fee";
  ALTER TABLE "fee_types" DROP COLUMN "free_from_month";
  ALTER TABLE "fee_types" DROP COLUMN "on_join_form";
  ALTER TABLE "fee_types" DROP COLUMN "joining_fee_since";
  ALTER TABLE "clubs_join_form_fields" DROP COLUMN "ways";
  ALTER TABLE "clubs" DROP COLUMN "email";
  ALTER TABLE "clubs" DROP COLUMN "color";
  ALTER TABLE "clubs" DROP COLUMN "logo";
  ALTER TABLE "clubs" DROP COLUMN "informal";
  ALTER TABLE "clubs" DROP COLUMN "allow_claim";
  ALTER TABLE "clubs" DROP COLUMN "require_second_factor";
  ALTER TABLE "clubs" DROP COLUMN "fees_year_start";
  ALTER TABLE "clubs" DROP COLUMN "fees_due_after_days";
  ALTER TABLE "clubs" DROP COLUMN "fees_return_fee";
  ALTER TABLE "clubs" DROP COLUMN "allow_online_payment";
  ALTER TABLE "clubs" DROP COLUMN "debit_notice_days";
  ALTER TABLE "clubs" DROP COLUMN "address_street";
  ALTER TABLE "clubs" DROP COLUMN "address_house_number";
  ALTER TABLE "clubs" DROP COLUMN "address_postal_code";
  ALTER TABLE "clubs" DROP COLUMN "address_city";
  ALTER TABLE "clubs" DROP COLUMN "address_country";
  ALTER TABLE "clubs" DROP COLUMN "entry_statutes_wording";
  ALTER TABLE "clubs" DROP COLUMN "entry_statutes_url";
  ALTER TABLE "clubs" DROP COLUMN "entry_privacy_notice_wording";
  ALTER TABLE "clubs" DROP COLUMN "entry_privacy_notice_url";
  ALTER TABLE "clubs" DROP COLUMN "entry_origins";
  ALTER TABLE "clubs" DROP COLUMN "entry_review_form";
  ALTER TABLE "clubs" DROP COLUMN "entry_review_invitation";
  ALTER TABLE "clubs" DROP COLUMN "entry_review_oidc";
  ALTER TABLE "clubs" DROP COLUMN "entry_review_account";
  ALTER TABLE "clubs" DROP COLUMN "notice_months";
  ALTER TABLE "clubs" DROP COLUMN "notice_to";
  ALTER TABLE "role_assignments" DROP COLUMN "outlasts_membership";
  ALTER TABLE "permission_sets" DROP COLUMN "fields";
  ALTER TABLE "plans" DROP COLUMN "price_id";
  ALTER TABLE "plans" DROP COLUMN "trial_days";
  ALTER TABLE "plans" DROP COLUMN "price";
  ALTER TABLE "subscriptions" DROP COLUMN "provider_id";
  ALTER TABLE "subscriptions" DROP COLUMN "renews_on";
  ALTER TABLE "club_member_search" DROP COLUMN "sort_name";
  ALTER TABLE "club_member_search" DROP COLUMN "join_date";
  ALTER TABLE "club_member_search" DROP COLUMN "exit_date";
  ALTER TABLE "club_debits" DROP COLUMN "payer_id";
  ALTER TABLE "club_debits" DROP COLUMN "payment_id";
  ALTER TABLE "club_debits" DROP COLUMN "return_code";
  ALTER TABLE "club_debits" DROP COLUMN "return_fee_id";
  ALTER TABLE "club_import_rows" DROP COLUMN "cells";
  ALTER TABLE "members" ADD CONSTRAINT "members_named" CHECK (coalesce(first_name, last_name, email) is not null);
  ALTER TABLE "fee_cycles" ADD CONSTRAINT "fee_cycles_typed" CHECK (fee_type_id is not null);
  ALTER TABLE "fee_cycles" ADD CONSTRAINT "fee_cycles_period_form" CHECK ((period_start ~ '^[0-9]{4}-(0[1-9]|1[0-2])-01$' and period_end > period_start and period_end <= left(period_start, 4) || '-12-31') is true);
  DROP TYPE "public"."enum_members_earlier_memberships_exit_reason";
  DROP TYPE "public"."enum_members_gender";
  DROP TYPE "public"."enum_members_locale";
  DROP TYPE "public"."enum_members_exit_reason";
  DROP TYPE "public"."enum_club_mailings_kind";
  DROP TYPE "public"."enum_club_mailings_reply_to";
  DROP TYPE "public"."enum_club_mailings_status";
  DROP TYPE "public"."enum_mail_deliveries_status";
  DROP TYPE "public"."enum_mail_deliveries_reason";
  DROP TYPE "public"."enum_fee_cycles_kind";
  DROP TYPE "public"."enum_fee_payments_method";
  DROP TYPE "public"."enum_bank_statements_status";
  DROP TYPE "public"."enum_bank_entries_kind";
  DROP TYPE "public"."enum_bank_entries_status";
  DROP TYPE "public"."enum_bank_entries_reason";
  DROP TYPE "public"."enum_clubs_entry_review_form";
  DROP TYPE "public"."enum_clubs_entry_review_invitation";
  DROP TYPE "public"."enum_clubs_entry_review_oidc";
  DROP TYPE "public"."enum_clubs_entry_review_account";
  DROP TYPE "public"."enum_clubs_notice_to";`)
}
