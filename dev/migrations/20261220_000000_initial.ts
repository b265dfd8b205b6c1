import { type MigrateDownArgs, type MigrateUpArgs, sql } from '@payloadcms/db-postgres'

export async function up({ db }: MigrateUpArgs): Promise<void> {
  await db.execute(sql`
   CREATE TYPE "public"."enum_exercises_visibility" AS ENUM('private', 'club', 'official');
  CREATE TYPE "public"."enum_join_requests_status" AS ENUM('pending_confirmation', 'submitted', 'approved', 'rejected');
  CREATE TYPE "public"."enum_join_requests_source" AS ENUM('form', 'invitation', 'oidc', 'account');
  CREATE TYPE "public"."enum_join_requests_locale" AS ENUM('en', 'de');
  CREATE TYPE "public"."enum_join_requests_login_outcome" AS ENUM('created', 'linked', 'exists');
  CREATE TYPE "public"."enum_invitations_locale" AS ENUM('en', 'de');
  CREATE TYPE "public"."enum_invitations_status" AS ENUM('pending', 'accepted', 'revoked');
  CREATE TYPE "public"."enum_member_imports_status" AS ENUM('running', 'previewed', 'done', 'failed', 'undone');
  CREATE TYPE "public"."enum_fee_cycles_status" AS ENUM('unpaid', 'collecting', 'paid', 'waived');
  CREATE TYPE "public"."enum_debit_batches_status" AS ENUM('open', 'settled', 'cancelled');
  CREATE TYPE "public"."enum_fee_types_interval" AS ENUM('monthly', 'quarterly', 'half_yearly', 'yearly');
  CREATE TYPE "public"."enum_fee_types_first_cycle" AS ENUM('full', 'prorated', 'skip');
  CREATE TYPE "public"."enum_clubs_locale" AS ENUM('en', 'de');
  CREATE TYPE "public"."enum_clubs_join_form_mandate" AS ENUM('off', 'optional', 'required');
  CREATE TYPE "public"."enum_custom_fields_type" AS ENUM('text', 'integer', 'boolean', 'date', 'email', 'select');
  CREATE TYPE "public"."enum_permission_sets_based_on" AS ENUM('own_data', 'read_only', 'normal_user', 'admin');
  CREATE TYPE "public"."enum_audit_log_staff_level" AS ENUM('editor', 'admin', 'superadmin');
  CREATE TYPE "public"."enum_audit_log_action" AS ENUM('create', 'read', 'update', 'delete');
  CREATE TYPE "public"."enum_audit_log_outcome" AS ENUM('done', 'refused');
  CREATE TYPE "public"."enum_club_requests_locale" AS ENUM('en', 'de');
  CREATE TYPE "public"."enum_club_requests_status" AS ENUM('submitted', 'approved', 'rejected');
  CREATE TYPE "public"."enum_subscriptions_status" AS ENUM('trial', 'active', 'past_due', 'cancelled');
  CREATE TYPE "public"."enum_platform_staff_level" AS ENUM('editor', 'admin', 'superadmin');
  CREATE TYPE "public"."enum_payload_jobs_log_task_slug" AS ENUM('inline', 'club-send-mail', 'club-purge-join-requests', 'club-purge-audit-log', 'club-purge-import-reports', 'club-charge-fees');
  CREATE TYPE "public"."enum_payload_jobs_log_state" AS ENUM('failed', 'succeeded');
  CREATE TYPE "public"."enum_payload_jobs_task_slug" AS ENUM('inline', 'club-send-mail', 'club-purge-join-requests', 'club-purge-audit-log', 'club-purge-import-reports', 'club-charge-fees');
  CREATE TABLE "exercises" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"title" varchar NOT NULL,
  	"minutes" numeric DEFAULT 10 NOT NULL,
  	"description" varchar,
  	"visibility" "enum_exercises_visibility" DEFAULT 'club' NOT NULL,
  	"club_id" uuid NOT NULL,
  	"owner_id" uuid,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL
  );
  
  CREATE TABLE "members" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"display_name" varchar,
  	"sort_name" varchar,
  	"first_name" varchar,
  	"last_name" varchar,
  	"email" varchar,
  	"phone" varchar,
  	"birth_date" varchar,
  	"street" varchar,
  	"house_number" varchar,
  	"postal_code" varchar,
  	"city" varchar,
  	"country" varchar,
  	"custom_fields" jsonb,
  	"notes" varchar,
  	"member_number" varchar,
  	"join_date" varchar,
  	"exit_date" varchar,
  	"fee_type_id" uuid,
  	"bill_from" varchar,
  	"user_id" uuid,
  	"erased_at" timestamp(3) with time zone,
  	"club_id" uuid NOT NULL,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	CONSTRAINT "members_named" CHECK (coalesce(first_name, last_name, email) is not null),
  	CONSTRAINT "members_exit_after_join" CHECK (exit_date >= join_date),
  	CONSTRAINT "members_birth_date_form" CHECK (translate(birth_date, '123456789', '000000000') = '0000-00-00'),
  	CONSTRAINT "members_join_date_form" CHECK (translate(join_date, '123456789', '000000000') = '0000-00-00'),
  	CONSTRAINT "members_exit_date_form" CHECK (translate(exit_date, '123456789', '000000000') = '0000-00-00'),
  	CONSTRAINT "members_bill_from_form" CHECK (translate(bill_from, '123456789', '000000000') = '0000-00-00')
  );
  
  CREATE TABLE "members_rels" (
  	"id" serial PRIMARY KEY NOT NULL,
  	"order" integer,
  	"parent_id" uuid NOT NULL,
  	"path" varchar NOT NULL,
  	"users_id" uuid
  );
  
  CREATE TABLE "join_requests" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"display_name" varchar,
  	"status" "enum_join_requests_status" DEFAULT 'pending_confirmation' NOT NULL,
  	"email" varchar NOT NULL,
  	"first_name" varchar,
  	"last_name" varchar,
  	"form_data" jsonb,
  	"schema_version" numeric DEFAULT 1,
  	"source" "enum_join_requests_source" DEFAULT 'form' NOT NULL,
  	"locale" "enum_join_requests_locale" DEFAULT 'en' NOT NULL,
  	"confirmation_sent_at" timestamp(3) with time zone,
  	"mail_failed_at" timestamp(3) with time zone,
  	"expires_at" timestamp(3) with time zone,
  	"submitted_at" timestamp(3) with time zone,
  	"token_hash" varchar,
  	"applicant_key" varchar,
  	"approved_at" timestamp(3) with time zone,
  	"rejected_at" timestamp(3) with time zone,
  	"reviewed_by_id" uuid,
  	"reviewed_by_display" varchar,
  	"silent" boolean DEFAULT false,
  	"member_id" uuid,
  	"user_id" uuid,
  	"invitation_id" uuid,
  	"login_outcome" "enum_join_requests_login_outcome",
  	"club_id" uuid NOT NULL,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL
  );
  
  CREATE TABLE "invitations" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"email" varchar,
  	"locale" "enum_invitations_locale",
  	"member_id" uuid,
  	"role_id" uuid,
  	"skip_approval" boolean DEFAULT false,
  	"status" "enum_invitations_status" DEFAULT 'pending' NOT NULL,
  	"expires_at" timestamp(3) with time zone,
  	"sent_at" timestamp(3) with time zone,
  	"mail_failed_at" timestamp(3) with time zone,
  	"accepted_at" timestamp(3) with time zone,
  	"invited_by_id" uuid,
  	"token_hash" varchar,
  	"club_id" uuid NOT NULL,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL
  );
  
  CREATE TABLE "groups" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"name" varchar NOT NULL,
  	"parent_id" uuid,
  	"description" varchar,
  	"active" boolean DEFAULT true,
  	"open_to_join" boolean DEFAULT false,
  	"color" varchar,
  	"icon" varchar,
  	"founded_on" varchar,
  	"dissolved_on" varchar,
  	"slug" varchar,
  	"sort_name" varchar,
  	"club_id" uuid NOT NULL,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	CONSTRAINT "groups_not_own_parent" CHECK (parent_id <> id),
  	CONSTRAINT "groups_dissolved_after_founding" CHECK (dissolved_on >= founded_on)
  );
  
  CREATE TABLE "member_groups" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"member_id" uuid NOT NULL,
  	"group_id" uuid NOT NULL,
  	"position" varchar,
  	"leads" boolean DEFAULT false,
  	"club_id" uuid NOT NULL,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL
  );
  
  CREATE TABLE "member_imports" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"file_name" varchar,
  	"status" "enum_member_imports_status" DEFAULT 'running' NOT NULL,
  	"dry_run" boolean DEFAULT false,
  	"progress" numeric DEFAULT 0,
  	"counts" jsonb,
  	"problems" jsonb,
  	"notes" jsonb,
  	"file" jsonb,
  	"made_groups" jsonb,
  	"kept" jsonb,
  	"finished_at" timestamp(3) with time zone,
  	"club_id" uuid NOT NULL,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL
  );
  
  CREATE TABLE "fee_cycles" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"period" varchar,
  	"member_id" uuid NOT NULL,
  	"fee_type_id" uuid,
  	"period_start" varchar NOT NULL,
  	"period_end" varchar,
  	"amount" numeric,
  	"status" "enum_fee_cycles_status" DEFAULT 'unpaid' NOT NULL,
  	"paid_on" varchar,
  	"return_reason" varchar,
  	"batch_id" uuid,
  	"reminded_at" timestamp(3) with time zone,
  	"club_id" uuid NOT NULL,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	CONSTRAINT "fee_cycles_amount_form" CHECK (amount is not null and amount >= 0 and amount = trunc(amount)),
  	CONSTRAINT "fee_cycles_typed" CHECK (fee_type_id is not null),
  	CONSTRAINT "fee_cycles_period_form" CHECK ((period_start ~ '^[0-9]{4}-(0[1-9]|1[0-2])-01$' and period_end > period_start and period_end <= left(period_start, 4) || '-12-31') is true),
  	CONSTRAINT "fee_cycles_in_batch" CHECK (case status when 'collecting' then batch_id is not null when 'paid' then true else batch_id is null end)
  );
  
  CREATE TABLE "debit_batches" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"reference" varchar,
  	"collection_date" varchar,
  	"status" "enum_debit_batches_status" DEFAULT 'open' NOT NULL,
  	"count" numeric,
  	"total" numeric,
  	"skipped" jsonb,
  	"announced_at" timestamp(3) with time zone,
  	"club_id" uuid NOT NULL,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL
  );
  
  CREATE TABLE "mandates" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"member_id" uuid NOT NULL,
  	"account_holder" varchar,
  	"iban" varchar NOT NULL,
  	"bic" varchar,
  	"signed_on" varchar,
  	"revoked_on" varchar,
  	"earlier_debit_on" varchar,
  	"reference" varchar,
  	"street" varchar,
  	"house_number" varchar,
  	"postal_code" varchar,
  	"city" varchar,
  	"country" varchar,
  	"club_id" uuid NOT NULL,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	CONSTRAINT "mandates_complete" CHECK (reference is not null and account_holder is not null and signed_on is not null)
  );
  
  CREATE TABLE "fee_types" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"name" varchar NOT NULL,
  	"amount" numeric NOT NULL,
  	"interval" "enum_fee_types_interval" DEFAULT 'yearly' NOT NULL,
  	"first_cycle" "enum_fee_types_first_cycle" DEFAULT 'full' NOT NULL,
  	"description" varchar,
  	"club_id" uuid NOT NULL,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	CONSTRAINT "fee_types_amount_form" CHECK (amount is not null and amount >= 0 and amount = trunc(amount))
  );
  
  CREATE TABLE "clubs_join_form_fields" (
  	"_order" integer NOT NULL,
  	"_parent_id" uuid NOT NULL,
  	"id" varchar PRIMARY KEY NOT NULL,
  	"name" varchar NOT NULL,
  	"required" boolean DEFAULT false
  );
  
  CREATE TABLE "clubs" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"name" varchar NOT NULL,
  	"slug" varchar,
  	"locale" "enum_clubs_locale" DEFAULT 'en' NOT NULL,
  	"time_zone" varchar DEFAULT 'Europe/Berlin' NOT NULL,
  	"currency" varchar DEFAULT 'EUR' NOT NULL,
  	"listed" boolean DEFAULT false,
  	"allow_self_profile" boolean DEFAULT true,
  	"allow_invitations" boolean DEFAULT true,
  	"allow_oidc" boolean DEFAULT true,
  	"default_fee_type_id" uuid,
  	"sepa_creditor_name" varchar,
  	"sepa_creditor_id" varchar,
  	"sepa_iban" varchar,
  	"sepa_bic" varchar,
  	"join_form_enabled" boolean DEFAULT false,
  	"join_form_create_account" boolean DEFAULT false,
  	"join_form_mandate" "enum_clubs_join_form_mandate" DEFAULT 'off',
  	"join_form_intro" jsonb,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL
  );
  
  CREATE TABLE "custom_fields" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"name" varchar NOT NULL,
  	"type" "enum_custom_fields_type" DEFAULT 'text' NOT NULL,
  	"options" jsonb,
  	"description" varchar,
  	"required" boolean DEFAULT false,
  	"immutable" boolean DEFAULT false,
  	"readable_by" jsonb,
  	"writable_by" jsonb,
  	"slug" varchar,
  	"club_id" uuid NOT NULL,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL
  );
  
  CREATE TABLE "roles" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"name" varchar NOT NULL,
  	"permission_set" varchar NOT NULL,
  	"custom_set_id" uuid,
  	"description" varchar,
  	"capabilities" jsonb,
  	"key" varchar,
  	"is_system" boolean DEFAULT false,
  	"club_id" uuid NOT NULL,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL
  );
  
  CREATE TABLE "role_assignments" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"user_id" uuid NOT NULL,
  	"role_id" uuid NOT NULL,
  	"club_id" uuid NOT NULL,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL
  );
  
  CREATE TABLE "permission_sets" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"name" varchar NOT NULL,
  	"based_on" "enum_permission_sets_based_on" DEFAULT 'own_data' NOT NULL,
  	"description" varchar,
  	"rights" jsonb,
  	"pages" jsonb,
  	"club_id" uuid NOT NULL,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL
  );
  
  CREATE TABLE "member_budgets" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"user_id" uuid NOT NULL,
  	"feature" varchar NOT NULL,
  	"limit" numeric NOT NULL,
  	"club_id" uuid NOT NULL,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	CONSTRAINT "member_budgets_not_negative" CHECK ("limit" >= 0)
  );
  
  CREATE TABLE "audit_log" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"at" timestamp(3) with time zone NOT NULL,
  	"actor_id" uuid,
  	"actor_display" varchar,
  	"staff_level" "enum_audit_log_staff_level",
  	"action" "enum_audit_log_action" NOT NULL,
  	"resource" varchar NOT NULL,
  	"document" varchar,
  	"title" varchar,
  	"member" varchar,
  	"changes" jsonb,
  	"outcome" "enum_audit_log_outcome" NOT NULL,
  	"reason" varchar,
  	"club_id" uuid NOT NULL
  );
  
  CREATE TABLE "club_requests" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"name" varchar,
  	"message" varchar,
  	"locale" "enum_club_requests_locale" NOT NULL,
  	"time_zone" varchar DEFAULT 'Europe/Berlin' NOT NULL,
  	"user_id" uuid NOT NULL,
  	"status" "enum_club_requests_status" DEFAULT 'submitted' NOT NULL,
  	"reason" varchar,
  	"decided_at" timestamp(3) with time zone,
  	"club_id" uuid,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL
  );
  
  CREATE TABLE "plans_limits" (
  	"_order" integer NOT NULL,
  	"_parent_id" uuid NOT NULL,
  	"id" varchar PRIMARY KEY NOT NULL,
  	"feature" varchar NOT NULL,
  	"limit" numeric
  );
  
  CREATE TABLE "plans" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"name" varchar NOT NULL,
  	"slug" varchar,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL
  );
  
  CREATE TABLE "subscriptions_limits" (
  	"_order" integer NOT NULL,
  	"_parent_id" uuid NOT NULL,
  	"id" varchar PRIMARY KEY NOT NULL,
  	"feature" varchar NOT NULL,
  	"limit" numeric
  );
  
  CREATE TABLE "subscriptions" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"plan_id" uuid NOT NULL,
  	"status" "enum_subscriptions_status" DEFAULT 'active' NOT NULL,
  	"ends_on" varchar,
  	"club_id" uuid NOT NULL,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	CONSTRAINT "subscriptions_ends_on_form" CHECK (translate(ends_on, '123456789', '000000000') = '0000-00-00')
  );
  
  CREATE TABLE "platform_staff" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"user_id" uuid NOT NULL,
  	"level" "enum_platform_staff_level" NOT NULL,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL
  );
  
  CREATE TABLE "users_sessions" (
  	"_order" integer NOT NULL,
  	"_parent_id" uuid NOT NULL,
  	"id" varchar PRIMARY KEY NOT NULL,
  	"created_at" timestamp(3) with time zone,
  	"expires_at" timestamp(3) with time zone NOT NULL
  );
  
  CREATE TABLE "users" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"email" varchar NOT NULL,
  	"reset_password_token" varchar,
  	"reset_password_expiration" timestamp(3) with time zone,
  	"salt" varchar,
  	"hash" varchar,
  	"reset_password_requested_at" timestamp(3) with time zone,
  	"login_attempts" numeric DEFAULT 0,
  	"lock_until" timestamp(3) with time zone
  );
  
  CREATE TABLE "payload_kv" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"key" varchar NOT NULL,
  	"data" jsonb NOT NULL
  );
  
  CREATE TABLE "payload_jobs_log" (
  	"_order" integer NOT NULL,
  	"_parent_id" uuid NOT NULL,
  	"id" varchar PRIMARY KEY NOT NULL,
  	"executed_at" timestamp(3) with time zone NOT NULL,
  	"completed_at" timestamp(3) with time zone NOT NULL,
  	"task_slug" "enum_payload_jobs_log_task_slug" NOT NULL,
  	"task_i_d" varchar NOT NULL,
  	"input" jsonb,
  	"output" jsonb,
  	"state" "enum_payload_jobs_log_state" NOT NULL,
  	"error" jsonb
  );
  
  CREATE TABLE "payload_jobs" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"input" jsonb,
  	"completed_at" timestamp(3) with time zone,
  	"total_tried" numeric DEFAULT 0,
  	"has_error" boolean DEFAULT false,
  	"error" jsonb,
  	"task_slug" "enum_payload_jobs_task_slug",
  	"queue" varchar DEFAULT 'default',
  	"wait_until" timestamp(3) with time zone,
  	"processing" boolean DEFAULT false,
  	"meta" jsonb,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL
  );
  
  CREATE TABLE "payload_locked_documents" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"global_slug" varchar,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL
  );
  
  CREATE TABLE "payload_locked_documents_rels" (
  	"id" serial PRIMARY KEY NOT NULL,
  	"order" integer,
  	"parent_id" uuid NOT NULL,
  	"path" varchar NOT NULL,
  	"users_id" uuid
  );
  
  CREATE TABLE "payload_preferences" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"key" varchar,
  	"value" jsonb,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL
  );
  
  CREATE TABLE "payload_preferences_rels" (
  	"id" serial PRIMARY KEY NOT NULL,
  	"order" integer,
  	"parent_id" uuid NOT NULL,
  	"path" varchar NOT NULL,
  	"users_id" uuid
  );
  
  CREATE TABLE "payload_migrations" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"name" varchar,
  	"batch" numeric,
  	"updated_at" timestamp(3) with time zone DEFAULT now() NOT NULL,
  	"created_at" timestamp(3) with time zone DEFAULT now() NOT NULL
  );
  
  CREATE TABLE "payload_jobs_stats" (
  	"id" uuid PRIMARY KEY NOT NULL,
  	"stats" jsonb,
  	"updated_at" timestamp(3) with time zone,
  	"created_at" timestamp(3) with time zone
  );
  
  CREATE TABLE "club_rate_limits" (
  	"key" varchar PRIMARY KEY NOT NULL,
  	"points" integer DEFAULT 0 NOT NULL,
  	"expire" numeric
  );
  
  CREATE TABLE "club_member_search" (
  	"member_id" uuid PRIMARY KEY NOT NULL,
  	"club_id" uuid NOT NULL,
  	"name" varchar NOT NULL,
  	"text" varchar NOT NULL,
  	"parts" jsonb NOT NULL,
  	"typo_keys" jsonb NOT NULL
  );
  
  CREATE TABLE "club_identities" (
  	"user_id" uuid NOT NULL,
  	"issuer" varchar NOT NULL,
  	"subject" varchar NOT NULL
  );
  
  CREATE TABLE "club_login_links" (
  	"user_id" uuid PRIMARY KEY NOT NULL,
  	"token_hash" varchar NOT NULL,
  	"credentials" varchar NOT NULL,
  	"expires_at" timestamp(3) with time zone NOT NULL
  );
  
  CREATE TABLE "club_debits" (
  	"batch_id" uuid NOT NULL,
  	"position" integer NOT NULL,
  	"cycle_id" uuid,
  	"mandate_id" uuid,
  	"amount" numeric NOT NULL,
  	"live" boolean NOT NULL,
  	"return_reason" varchar
  );
  
  CREATE TABLE "club_import_rows" (
  	"import_id" uuid NOT NULL,
  	"club_id" uuid NOT NULL,
  	"row" integer NOT NULL,
  	"action" varchar NOT NULL,
  	"member_id" uuid,
  	"name" varchar,
  	"changes" jsonb,
  	"fingerprint" varchar,
  	"undo" jsonb,
  	"stamp" timestamp(3) with time zone
  );
  
  CREATE TABLE "club_debit_files" (
  	"batch_id" uuid PRIMARY KEY NOT NULL,
  	"xml" text NOT NULL
  );
  
  CREATE TABLE "club_usage" (
  	"club_id" uuid NOT NULL,
  	"feature" varchar NOT NULL,
  	"holder" varchar NOT NULL,
  	"period" varchar NOT NULL,
  	"used" numeric NOT NULL
  );
  
  CREATE TABLE "club_counters" (
  	"key" varchar PRIMARY KEY NOT NULL,
  	"value" numeric NOT NULL
  );
  
  ALTER TABLE "exercises" ADD CONSTRAINT "exercises_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "exercises" ADD CONSTRAINT "exercises_owner_id_users_id_fk" FOREIGN KEY ("owner_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "members" ADD CONSTRAINT "members_fee_type_id_fee_types_id_fk" FOREIGN KEY ("fee_type_id") REFERENCES "public"."fee_types"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "members" ADD CONSTRAINT "members_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "members" ADD CONSTRAINT "members_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "members_rels" ADD CONSTRAINT "members_rels_parent_fk" FOREIGN KEY ("parent_id") REFERENCES "public"."members"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "members_rels" ADD CONSTRAINT "members_rels_users_fk" FOREIGN KEY ("users_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "join_requests" ADD CONSTRAINT "join_requests_reviewed_by_id_users_id_fk" FOREIGN KEY ("reviewed_by_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "join_requests" ADD CONSTRAINT "join_requests_member_id_members_id_fk" FOREIGN KEY ("member_id") REFERENCES "public"."members"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "join_requests" ADD CONSTRAINT "join_requests_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "join_requests" ADD CONSTRAINT "join_requests_invitation_id_invitations_id_fk" FOREIGN KEY ("invitation_id") REFERENCES "public"."invitations"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "join_requests" ADD CONSTRAINT "join_requests_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "invitations" ADD CONSTRAINT "invitations_member_id_members_id_fk" FOREIGN KEY ("member_id") REFERENCES "public"."members"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "invitations" ADD CONSTRAINT "invitations_role_id_roles_id_fk" FOREIGN KEY ("role_id") REFERENCES "public"."roles"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "invitations" ADD CONSTRAINT "invitations_invited_by_id_users_id_fk" FOREIGN KEY ("invited_by_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "invitations" ADD CONSTRAINT "invitations_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "groups" ADD CONSTRAINT "groups_parent_id_groups_id_fk" FOREIGN KEY ("parent_id") REFERENCES "public"."groups"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "groups" ADD CONSTRAINT "groups_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "member_groups" ADD CONSTRAINT "member_groups_member_id_members_id_fk" FOREIGN KEY ("member_id") REFERENCES "public"."members"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "member_groups" ADD CONSTRAINT "member_groups_group_id_groups_id_fk" FOREIGN KEY ("group_id") REFERENCES "public"."groups"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "member_groups" ADD CONSTRAINT "member_groups_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "member_imports" ADD CONSTRAINT "member_imports_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "fee_cycles" ADD CONSTRAINT "fee_cycles_member_id_members_id_fk" FOREIGN KEY ("member_id") REFERENCES "public"."members"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "fee_cycles" ADD CONSTRAINT "fee_cycles_fee_type_id_fee_types_id_fk" FOREIGN KEY ("fee_type_id") REFERENCES "public"."fee_types"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "fee_cycles" ADD CONSTRAINT "fee_cycles_batch_id_debit_batches_id_fk" FOREIGN KEY ("batch_id") REFERENCES "public"."debit_batches"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "fee_cycles" ADD CONSTRAINT "fee_cycles_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "debit_batches" ADD CONSTRAINT "debit_batches_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "mandates" ADD CONSTRAINT "mandates_member_id_members_id_fk" FOREIGN KEY ("member_id") REFERENCES "public"."members"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "mandates" ADD CONSTRAINT "mandates_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "fee_types" ADD CONSTRAINT "fee_types_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "clubs_join_form_fields" ADD CONSTRAINT "clubs_join_form_fields_parent_id_fk" FOREIGN KEY ("_parent_id") REFERENCES "public"."clubs"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "clubs" ADD CONSTRAINT "clubs_default_fee_type_id_fee_types_id_fk" FOREIGN KEY ("default_fee_type_id") REFERENCES "public"."fee_types"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "custom_fields" ADD CONSTRAINT "custom_fields_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "roles" ADD CONSTRAINT "roles_custom_set_id_permission_sets_id_fk" FOREIGN KEY ("custom_set_id") REFERENCES "public"."permission_sets"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "roles" ADD CONSTRAINT "roles_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "role_assignments" ADD CONSTRAINT "role_assignments_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "role_assignments" ADD CONSTRAINT "role_assignments_role_id_roles_id_fk" FOREIGN KEY ("role_id") REFERENCES "public"."roles"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "role_assignments" ADD CONSTRAINT "role_assignments_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "permission_sets" ADD CONSTRAINT "permission_sets_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "member_budgets" ADD CONSTRAINT "member_budgets_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "member_budgets" ADD CONSTRAINT "member_budgets_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "audit_log" ADD CONSTRAINT "audit_log_actor_id_users_id_fk" FOREIGN KEY ("actor_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "club_requests" ADD CONSTRAINT "club_requests_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_requests" ADD CONSTRAINT "club_requests_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "plans_limits" ADD CONSTRAINT "plans_limits_parent_id_fk" FOREIGN KEY ("_parent_id") REFERENCES "public"."plans"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "subscriptions_limits" ADD CONSTRAINT "subscriptions_limits_parent_id_fk" FOREIGN KEY ("_parent_id") REFERENCES "public"."subscriptions"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "subscriptions" ADD CONSTRAINT "subscriptions_plan_id_plans_id_fk" FOREIGN KEY ("plan_id") REFERENCES "public"."plans"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "subscriptions" ADD CONSTRAINT "subscriptions_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE restrict ON UPDATE no action;
  ALTER TABLE "platform_staff" ADD CONSTRAINT "platform_staff_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "users_sessions" ADD CONSTRAINT "users_sessions_parent_id_fk" FOREIGN KEY ("_parent_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "payload_jobs_log" ADD CONSTRAINT "payload_jobs_log_parent_id_fk" FOREIGN KEY ("_parent_id") REFERENCES "public"."payload_jobs"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "payload_locked_documents_rels" ADD CONSTRAINT "payload_locked_documents_rels_parent_fk" FOREIGN KEY ("parent_id") REFERENCES "public"."payload_locked_documents"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "payload_locked_documents_rels" ADD CONSTRAINT "payload_locked_documents_rels_users_fk" FOREIGN KEY ("users_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "payload_preferences_rels" ADD CONSTRAINT "payload_preferences_rels_parent_fk" FOREIGN KEY ("parent_id") REFERENCES "public"."payload_preferences"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "payload_preferences_rels" ADD CONSTRAINT "payload_preferences_rels_users_fk" FOREIGN KEY ("users_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_member_search" ADD CONSTRAINT "club_member_search_member_id_members_id_fk" FOREIGN KEY ("member_id") REFERENCES "public"."members"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_identities" ADD CONSTRAINT "club_identities_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_login_links" ADD CONSTRAINT "club_login_links_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_debits" ADD CONSTRAINT "club_debits_batch_id_debit_batches_id_fk" FOREIGN KEY ("batch_id") REFERENCES "public"."debit_batches"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_debits" ADD CONSTRAINT "club_debits_cycle_id_fee_cycles_id_fk" FOREIGN KEY ("cycle_id") REFERENCES "public"."fee_cycles"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "club_debits" ADD CONSTRAINT "club_debits_mandate_id_mandates_id_fk" FOREIGN KEY ("mandate_id") REFERENCES "public"."mandates"("id") ON DELETE set null ON UPDATE no action;
  ALTER TABLE "club_debit_files" ADD CONSTRAINT "club_debit_files_batch_id_debit_batches_id_fk" FOREIGN KEY ("batch_id") REFERENCES "public"."debit_batches"("id") ON DELETE cascade ON UPDATE no action;
  ALTER TABLE "club_usage" ADD CONSTRAINT "club_usage_club_id_clubs_id_fk" FOREIGN KEY ("club_id") REFERENCES "public"."clubs"("id") ON DELETE cascade ON UPDATE no action;
  CREATE INDEX "exercises_visibility_idx" ON "exercises" USING btree ("visibility");
  CREATE INDEX "exercises_club_idx" ON "exercises" USING btree ("club_id");
  CREATE INDEX "exercises_owner_idx" ON "exercises" USING btree ("owner_id");
  CREATE INDEX "exercises_updated_at_idx" ON "exercises" USING btree ("updated_at");
  CREATE INDEX "exercises_created_at_idx" ON "exercises" USING btree ("created_at");
  CREATE INDEX "members_fee_type_idx" ON "members" USING btree ("fee_type_id");
  CREATE INDEX "members_club_idx" ON "members" USING btree ("club_id");
  CREATE UNIQUE INDEX "members_number_key" ON "members" USING btree (club_id, member_number varchar_pattern_ops);
  CREATE INDEX "members_by_email" ON "members" USING btree (email varchar_pattern_ops);
  CREATE UNIQUE INDEX "members_one_a_login" ON "members" USING btree (user_id, club_id) WHERE user_id is not null;
  CREATE INDEX "members_by_name" ON "members" USING btree (club_id, sort_name, id);
  CREATE INDEX "members_highest_number" ON "members" USING btree (club_id, (member_number::bigint)) WHERE length(member_number) between 1 and 15 and ltrim(member_number, '0123456789') = '';
  CREATE INDEX "members_rels_order_idx" ON "members_rels" USING btree ("order");
  CREATE INDEX "members_rels_parent_idx" ON "members_rels" USING btree ("parent_id");
  CREATE INDEX "members_rels_path_idx" ON "members_rels" USING btree ("path");
  CREATE INDEX "members_rels_users_id_idx" ON "members_rels" USING btree ("users_id");
  CREATE INDEX "join_requests_email_idx" ON "join_requests" USING btree ("email");
  CREATE UNIQUE INDEX "join_requests_token_hash_idx" ON "join_requests" USING btree ("token_hash");
  CREATE INDEX "join_requests_reviewed_by_idx" ON "join_requests" USING btree ("reviewed_by_id");
  CREATE UNIQUE INDEX "join_requests_member_idx" ON "join_requests" USING btree ("member_id");
  CREATE INDEX "join_requests_user_idx" ON "join_requests" USING btree ("user_id");
  CREATE INDEX "join_requests_invitation_idx" ON "join_requests" USING btree ("invitation_id");
  CREATE INDEX "join_requests_club_idx" ON "join_requests" USING btree ("club_id");
  CREATE INDEX "join_requests_updated_at_idx" ON "join_requests" USING btree ("updated_at");
  CREATE INDEX "join_requests_created_at_idx" ON "join_requests" USING btree ("created_at");
  CREATE INDEX "join_requests_by_status" ON "join_requests" USING btree (club_id, status);
  CREATE UNIQUE INDEX "join_requests_one_open" ON "join_requests" USING btree (club_id, applicant_key) WHERE status in ('pending_confirmation', 'submitted');
  CREATE INDEX "invitations_member_idx" ON "invitations" USING btree ("member_id");
  CREATE INDEX "invitations_role_idx" ON "invitations" USING btree ("role_id");
  CREATE INDEX "invitations_invited_by_idx" ON "invitations" USING btree ("invited_by_id");
  CREATE UNIQUE INDEX "invitations_token_hash_idx" ON "invitations" USING btree ("token_hash");
  CREATE INDEX "invitations_club_idx" ON "invitations" USING btree ("club_id");
  CREATE INDEX "invitations_updated_at_idx" ON "invitations" USING btree ("updated_at");
  CREATE INDEX "invitations_created_at_idx" ON "invitations" USING btree ("created_at");
  CREATE UNIQUE INDEX "invitations_one_open" ON "invitations" USING btree (club_id, email) WHERE status = 'pending';
  CREATE INDEX "groups_parent_idx" ON "groups" USING btree ("parent_id");
  CREATE INDEX "groups_club_idx" ON "groups" USING btree ("club_id");
  CREATE INDEX "groups_updated_at_idx" ON "groups" USING btree ("updated_at");
  CREATE INDEX "groups_created_at_idx" ON "groups" USING btree ("created_at");
  CREATE UNIQUE INDEX "groups_name_key" ON "groups" USING btree (club_id, replace(lower(name), 'ß', 'ss'));
  CREATE UNIQUE INDEX "groups_slug_key" ON "groups" USING btree (club_id, slug);
  CREATE INDEX "member_groups_member_idx" ON "member_groups" USING btree ("member_id");
  CREATE INDEX "member_groups_group_idx" ON "member_groups" USING btree ("group_id");
  CREATE INDEX "member_groups_club_idx" ON "member_groups" USING btree ("club_id");
  CREATE INDEX "member_groups_updated_at_idx" ON "member_groups" USING btree ("updated_at");
  CREATE INDEX "member_groups_created_at_idx" ON "member_groups" USING btree ("created_at");
  CREATE UNIQUE INDEX "member_groups_one_a_group" ON "member_groups" USING btree (group_id, member_id);
  CREATE INDEX "member_imports_club_idx" ON "member_imports" USING btree ("club_id");
  CREATE INDEX "member_imports_updated_at_idx" ON "member_imports" USING btree ("updated_at");
  CREATE INDEX "member_imports_created_at_idx" ON "member_imports" USING btree ("created_at");
  CREATE INDEX "fee_cycles_member_idx" ON "fee_cycles" USING btree ("member_id");
  CREATE INDEX "fee_cycles_fee_type_idx" ON "fee_cycles" USING btree ("fee_type_id");
  CREATE INDEX "fee_cycles_batch_idx" ON "fee_cycles" USING btree ("batch_id");
  CREATE INDEX "fee_cycles_club_idx" ON "fee_cycles" USING btree ("club_id");
  CREATE INDEX "fee_cycles_updated_at_idx" ON "fee_cycles" USING btree ("updated_at");
  CREATE INDEX "fee_cycles_created_at_idx" ON "fee_cycles" USING btree ("created_at");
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
  CREATE INDEX "fee_cycles_by_period" ON "fee_cycles" USING btree (club_id, period_start);
  CREATE INDEX "debit_batches_club_idx" ON "debit_batches" USING btree ("club_id");
  CREATE INDEX "debit_batches_updated_at_idx" ON "debit_batches" USING btree ("updated_at");
  CREATE INDEX "debit_batches_created_at_idx" ON "debit_batches" USING btree ("created_at");
  CREATE INDEX "mandates_member_idx" ON "mandates" USING btree ("member_id");
  CREATE INDEX "mandates_club_idx" ON "mandates" USING btree ("club_id");
  CREATE INDEX "mandates_updated_at_idx" ON "mandates" USING btree ("updated_at");
  CREATE INDEX "mandates_created_at_idx" ON "mandates" USING btree ("created_at");
  CREATE UNIQUE INDEX "mandates_reference_key" ON "mandates" USING btree (club_id, upper(reference));
  CREATE INDEX "fee_types_club_idx" ON "fee_types" USING btree ("club_id");
  CREATE INDEX "fee_types_updated_at_idx" ON "fee_types" USING btree ("updated_at");
  CREATE INDEX "fee_types_created_at_idx" ON "fee_types" USING btree ("created_at");
  CREATE UNIQUE INDEX "fee_types_name_key" ON "fee_types" USING btree (club_id, replace(lower(name), 'ß', 'ss'));
  CREATE INDEX "clubs_join_form_fields_order_idx" ON "clubs_join_form_fields" USING btree ("_order");
  CREATE INDEX "clubs_join_form_fields_parent_id_idx" ON "clubs_join_form_fields" USING btree ("_parent_id");
  CREATE UNIQUE INDEX "clubs_slug_idx" ON "clubs" USING btree ("slug");
  CREATE INDEX "clubs_default_fee_type_idx" ON "clubs" USING btree ("default_fee_type_id");
  CREATE INDEX "clubs_updated_at_idx" ON "clubs" USING btree ("updated_at");
  CREATE INDEX "clubs_created_at_idx" ON "clubs" USING btree ("created_at");
  CREATE INDEX "custom_fields_club_idx" ON "custom_fields" USING btree ("club_id");
  CREATE INDEX "custom_fields_updated_at_idx" ON "custom_fields" USING btree ("updated_at");
  CREATE INDEX "custom_fields_created_at_idx" ON "custom_fields" USING btree ("created_at");
  CREATE UNIQUE INDEX "custom_fields_name_key" ON "custom_fields" USING btree (club_id, replace(lower(name), 'ß', 'ss'));
  CREATE UNIQUE INDEX "custom_fields_slug_key" ON "custom_fields" USING btree (club_id, slug);
  CREATE INDEX "roles_custom_set_idx" ON "roles" USING btree ("custom_set_id");
  CREATE INDEX "roles_club_idx" ON "roles" USING btree ("club_id");
  CREATE INDEX "roles_updated_at_idx" ON "roles" USING btree ("updated_at");
  CREATE INDEX "roles_created_at_idx" ON "roles" USING btree ("created_at");
  CREATE UNIQUE INDEX "roles_name_key" ON "roles" USING btree (club_id, replace(lower(name), 'ß', 'ss'));
  CREATE UNIQUE INDEX "roles_key_key" ON "roles" USING btree (club_id, key);
  CREATE INDEX "role_assignments_user_idx" ON "role_assignments" USING btree ("user_id");
  CREATE INDEX "role_assignments_role_idx" ON "role_assignments" USING btree ("role_id");
  CREATE INDEX "role_assignments_club_idx" ON "role_assignments" USING btree ("club_id");
  CREATE INDEX "role_assignments_updated_at_idx" ON "role_assignments" USING btree ("updated_at");
  CREATE INDEX "role_assignments_created_at_idx" ON "role_assignments" USING btree ("created_at");
  CREATE UNIQUE INDEX "role_assignments_one_a_club" ON "role_assignments" USING btree (club_id, user_id);
  CREATE INDEX "permission_sets_club_idx" ON "permission_sets" USING btree ("club_id");
  CREATE INDEX "permission_sets_updated_at_idx" ON "permission_sets" USING btree ("updated_at");
  CREATE INDEX "permission_sets_created_at_idx" ON "permission_sets" USING btree ("created_at");
  CREATE UNIQUE INDEX "permission_sets_name_key" ON "permission_sets" USING btree (club_id, replace(lower(name), 'ß', 'ss'));
  CREATE INDEX "member_budgets_user_idx" ON "member_budgets" USING btree ("user_id");
  CREATE INDEX "member_budgets_club_idx" ON "member_budgets" USING btree ("club_id");
  CREATE INDEX "member_budgets_updated_at_idx" ON "member_budgets" USING btree ("updated_at");
  CREATE INDEX "member_budgets_created_at_idx" ON "member_budgets" USING btree ("created_at");
  CREATE UNIQUE INDEX "member_budgets_one_a_feature" ON "member_budgets" USING btree (club_id, user_id, feature);
  CREATE INDEX "audit_log_actor_idx" ON "audit_log" USING btree ("actor_id");
  CREATE INDEX "audit_log_by_time" ON "audit_log" USING btree (club_id, at);
  CREATE INDEX "audit_log_by_document" ON "audit_log" USING btree (document varchar_pattern_ops);
  CREATE INDEX "audit_log_by_member" ON "audit_log" USING btree (member varchar_pattern_ops);
  CREATE INDEX "club_requests_user_idx" ON "club_requests" USING btree ("user_id");
  CREATE INDEX "club_requests_club_idx" ON "club_requests" USING btree ("club_id");
  CREATE INDEX "club_requests_updated_at_idx" ON "club_requests" USING btree ("updated_at");
  CREATE INDEX "club_requests_created_at_idx" ON "club_requests" USING btree ("created_at");
  CREATE UNIQUE INDEX "club_requests_one_open" ON "club_requests" USING btree (user_id) WHERE status = 'submitted';
  CREATE INDEX "plans_limits_order_idx" ON "plans_limits" USING btree ("_order");
  CREATE INDEX "plans_limits_parent_id_idx" ON "plans_limits" USING btree ("_parent_id");
  CREATE UNIQUE INDEX "plans_slug_idx" ON "plans" USING btree ("slug");
  CREATE INDEX "plans_updated_at_idx" ON "plans" USING btree ("updated_at");
  CREATE INDEX "plans_created_at_idx" ON "plans" USING btree ("created_at");
  CREATE INDEX "subscriptions_limits_order_idx" ON "subscriptions_limits" USING btree ("_order");
  CREATE INDEX "subscriptions_limits_parent_id_idx" ON "subscriptions_limits" USING btree ("_parent_id");
  CREATE INDEX "subscriptions_plan_idx" ON "subscriptions" USING btree ("plan_id");
  CREATE INDEX "subscriptions_club_idx" ON "subscriptions" USING btree ("club_id");
  CREATE INDEX "subscriptions_updated_at_idx" ON "subscriptions" USING btree ("updated_at");
  CREATE INDEX "subscriptions_created_at_idx" ON "subscriptions" USING btree ("created_at");
  CREATE UNIQUE INDEX "platform_staff_user_idx" ON "platform_staff" USING btree ("user_id");
  CREATE INDEX "platform_staff_updated_at_idx" ON "platform_staff" USING btree ("updated_at");
  CREATE INDEX "platform_staff_created_at_idx" ON "platform_staff" USING btree ("created_at");
  CREATE INDEX "users_sessions_order_idx" ON "users_sessions" USING btree ("_order");
  CREATE INDEX "users_sessions_parent_id_idx" ON "users_sessions" USING btree ("_parent_id");
  CREATE INDEX "users_updated_at_idx" ON "users" USING btree ("updated_at");
  CREATE INDEX "users_created_at_idx" ON "users" USING btree ("created_at");
  CREATE UNIQUE INDEX "users_email_idx" ON "users" USING btree ("email");
  CREATE UNIQUE INDEX "payload_kv_key_idx" ON "payload_kv" USING btree ("key");
  CREATE INDEX "payload_jobs_log_order_idx" ON "payload_jobs_log" USING btree ("_order");
  CREATE INDEX "payload_jobs_log_parent_id_idx" ON "payload_jobs_log" USING btree ("_parent_id");
  CREATE INDEX "payload_jobs_completed_at_idx" ON "payload_jobs" USING btree ("completed_at");
  CREATE INDEX "payload_jobs_total_tried_idx" ON "payload_jobs" USING btree ("total_tried");
  CREATE INDEX "payload_jobs_has_error_idx" ON "payload_jobs" USING btree ("has_error");
  CREATE INDEX "payload_jobs_task_slug_idx" ON "payload_jobs" USING btree ("task_slug");
  CREATE INDEX "payload_jobs_queue_idx" ON "payload_jobs" USING btree ("queue");
  CREATE INDEX "payload_jobs_wait_until_idx" ON "payload_jobs" USING btree ("wait_until");
  CREATE INDEX "payload_jobs_processing_idx" ON "payload_jobs" USING btree ("processing");
  CREATE INDEX "payload_jobs_updated_at_idx" ON "payload_jobs" USING btree ("updated_at");
  CREATE INDEX "payload_jobs_created_at_idx" ON "payload_jobs" USING btree ("created_at");
  CREATE INDEX "payload_locked_documents_global_slug_idx" ON "payload_locked_documents" USING btree ("global_slug");
  CREATE INDEX "payload_locked_documents_updated_at_idx" ON "payload_locked_documents" USING btree ("updated_at");
  CREATE INDEX "payload_locked_documents_created_at_idx" ON "payload_locked_documents" USING btree ("created_at");
  CREATE INDEX "payload_locked_documents_rels_order_idx" ON "payload_locked_documents_rels" USING btree ("order");
  CREATE INDEX "payload_locked_documents_rels_parent_idx" ON "payload_locked_documents_rels" USING btree ("parent_id");
  CREATE INDEX "payload_locked_documents_rels_path_idx" ON "payload_locked_documents_rels" USING btree ("path");
  CREATE INDEX "payload_locked_documents_rels_users_id_idx" ON "payload_locked_documents_rels" USING btree ("users_id");
  CREATE INDEX "payload_preferences_key_idx" ON "payload_preferences" USING btree ("key");
  CREATE INDEX "payload_preferences_updated_at_idx" ON "payload_preferences" USING btree ("updated_at");
  CREATE INDEX "payload_preferences_created_at_idx" ON "payload_preferences" USING btree ("created_at");
  CREATE INDEX "payload_preferences_rels_order_idx" ON "payload_preferences_rels" USING btree ("order");
  CREATE INDEX "payload_preferences_rels_parent_idx" ON "payload_preferences_rels" USING btree ("parent_id");
  CREATE INDEX "payload_preferences_rels_path_idx" ON "payload_preferences_rels" USING btree ("path");
  CREATE INDEX "payload_preferences_rels_users_id_idx" ON "payload_preferences_rels" USING btree ("users_id");
  CREATE INDEX "payload_migrations_updated_at_idx" ON "payload_migrations" USING btree ("updated_at");
  CREATE INDEX "payload_migrations_created_at_idx" ON "payload_migrations" USING btree ("created_at");
  CREATE INDEX "club_member_search_by_club" ON "club_member_search" USING btree (club_id);
  CREATE INDEX "club_member_search_by_text" ON "club_member_search" USING gin (text gin_trgm_ops);
  CREATE INDEX "club_member_search_by_typo" ON "club_member_search" USING gin (typo_keys);
  CREATE UNIQUE INDEX "club_identities_one_owner" ON "club_identities" USING btree (issuer, subject);
  CREATE INDEX "club_identities_by_user" ON "club_identities" USING btree (user_id);
  CREATE UNIQUE INDEX "club_login_links_by_token" ON "club_login_links" USING btree (token_hash);
  CREATE UNIQUE INDEX "club_debits_in_order" ON "club_debits" USING btree (batch_id, position);
  CREATE UNIQUE INDEX "club_debits_one_live" ON "club_debits" USING btree (cycle_id) WHERE live;
  CREATE INDEX "club_debits_by_cycle" ON "club_debits" USING btree (cycle_id);
  CREATE INDEX "club_debits_by_mandate" ON "club_debits" USING btree (mandate_id);
  CREATE INDEX "club_import_rows_in_order" ON "club_import_rows" USING btree (import_id, "row");
  CREATE INDEX "club_import_rows_known" ON "club_import_rows" USING btree (club_id) WHERE fingerprint is not null;
  CREATE UNIQUE INDEX "club_usage_one_counter" ON "club_usage" USING btree (club_id, feature, holder);`)
}

export async function down({ db }: MigrateDownArgs): Promise<void> {
  await db.execute(sql`
   DROP TABLE "exercises" CASCADE;
  DROP TABLE "members" CASCADE;
  DROP TABLE "members_rels" CASCADE;
  DROP TABLE "join_requests" CASCADE;
  DROP TABLE "invitations" CASCADE;
  DROP TABLE "groups" CASCADE;
  DROP TABLE "member_groups" CASCADE;
  DROP TABLE "member_imports" CASCADE;
  DROP TABLE "fee_cycles" CASCADE;
  DROP TABLE "debit_batches" CASCADE;
  DROP TABLE "mandates" CASCADE;
  DROP TABLE "fee_types" CASCADE;
  DROP TABLE "clubs_join_form_fields" CASCADE;
  DROP TABLE "clubs" CASCADE;
  DROP TABLE "custom_fields" CASCADE;
  DROP TABLE "roles" CASCADE;
  DROP TABLE "role_assignments" CASCADE;
  DROP TABLE "permission_sets" CASCADE;
  DROP TABLE "member_budgets" CASCADE;
  DROP TABLE "audit_log" CASCADE;
  DROP TABLE "club_requests" CASCADE;
  DROP TABLE "plans_limits" CASCADE;
  DROP TABLE "plans" CASCADE;
  DROP TABLE "subscriptions_limits" CASCADE;
  DROP TABLE "subscriptions" CASCADE;
  DROP TABLE "platform_staff" CASCADE;
  DROP TABLE "users_sessions" CASCADE;
  DROP TABLE "users" CASCADE;
  DROP TABLE "payload_kv" CASCADE;
  DROP TABLE "payload_jobs_log" CASCADE;
  DROP TABLE "payload_jobs" CASCADE;
  DROP TABLE "payload_locked_documents" CASCADE;
  DROP TABLE "payload_locked_documents_rels" CASCADE;
  DROP TABLE "payload_preferences" CASCADE;
  DROP TABLE "payload_preferences_rels" CASCADE;
  DROP TABLE "payload_migrations" CASCADE;
  DROP TABLE "payload_jobs_stats" CASCADE;
  DROP TABLE "club_rate_limits" CASCADE;
  DROP TABLE "club_member_search" CASCADE;
  DROP TABLE "club_identities" CASCADE;
  DROP TABLE "club_login_links" CASCADE;
  DROP TABLE "club_debits" CASCADE;
  DROP TABLE "club_import_rows" CASCADE;
  DROP TABLE "club_debit_files" CASCADE;
  DROP TABLE "club_usage" CASCADE;
  DROP TABLE "club_counters" CASCADE;
  DROP TYPE "public"."enum_exercises_visibility";
  DROP TYPE "public"."enum_join_requests_status";
  DROP TYPE "public"."enum_join_requests_source";
  DROP TYPE "public"."enum_join_requests_locale";
  DROP TYPE "public"."enum_join_requests_login_outcome";
  DROP TYPE "public"."enum_invitations_locale";
  DROP TYPE "public"."enum_invitations_status";
  DROP TYPE "public"."enum_member_imports_status";
  DROP TYPE "public"."enum_fee_cycles_status";
  DROP TYPE "public"."enum_debit_batches_status";
  DROP TYPE "public"."enum_fee_types_interval";
  DROP TYPE "public"."enum_fee_types_first_cycle";
  DROP TYPE "public"."enum_clubs_locale";
  DROP TYPE "public"."enum_clubs_join_form_mandate";
  DROP TYPE "public"."enum_custom_fields_type";
  DROP TYPE "public"."enum_permission_sets_based_on";
  DROP TYPE "public"."enum_audit_log_staff_level";
  DROP TYPE "public"."enum_audit_log_action";
  DROP TYPE "public"."enum_audit_log_outcome";
  DROP TYPE "public"."enum_club_requests_locale";
  DROP TYPE "public"."enum_club_requests_status";
  DROP TYPE "public"."enum_subscriptions_status";
  DROP TYPE "public"."enum_platform_staff_level";
  DROP TYPE "public"."enum_payload_jobs_log_task_slug";
  DROP TYPE "public"."enum_payload_jobs_log_state";
  DROP TYPE "public"."enum_payload_jobs_task_slug";`)
}
