-- CreateEnum
CREATE TYPE "role" AS ENUM ('VIEWER', 'PLANNER', 'APPROVER', 'ADMIN');

-- CreateEnum
CREATE TYPE "unit_system" AS ENUM ('METRIC', 'US');

-- CreateEnum
CREATE TYPE "shipment_state" AS ENUM ('OPEN', 'ALLOCATED', 'DISPATCHED', 'CANCELLED');

-- CreateEnum
CREATE TYPE "goal" AS ENUM ('FILL', 'COST');

-- CreateEnum
CREATE TYPE "run_state" AS ENUM ('QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'CANCELLED');

-- CreateEnum
CREATE TYPE "plan_version_state" AS ENUM ('DRAFT', 'SUBMITTED', 'APPROVED', 'REJECTED', 'SUPERSEDED', 'REVOKED', 'DISPATCHED');

-- CreateEnum
CREATE TYPE "plan_version_origin" AS ENUM ('RUN', 'EDIT', 'RESTORE');

-- CreateEnum
CREATE TYPE "review_decision" AS ENUM ('APPROVED', 'REJECTED', 'REVOKED');

-- CreateTable
CREATE TABLE "users" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "email_verified" BOOLEAN NOT NULL DEFAULT false,
    "image" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "users_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "sessions" (
    "id" UUID NOT NULL,
    "user_id" UUID NOT NULL,
    "token" TEXT NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,
    "ip_address" TEXT,
    "user_agent" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "sessions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "accounts" (
    "id" UUID NOT NULL,
    "user_id" UUID NOT NULL,
    "account_id" TEXT NOT NULL,
    "provider_id" TEXT NOT NULL,
    "access_token" TEXT,
    "refresh_token" TEXT,
    "id_token" TEXT,
    "access_token_expires_at" TIMESTAMPTZ(3),
    "refresh_token_expires_at" TIMESTAMPTZ(3),
    "scope" TEXT,
    "password" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "accounts_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "verifications" (
    "id" UUID NOT NULL,
    "identifier" TEXT NOT NULL,
    "value" TEXT NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "verifications_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "secrets" (
    "name" TEXT NOT NULL,
    "value" TEXT NOT NULL,

    CONSTRAINT "secrets_pkey" PRIMARY KEY ("name")
);

-- CreateTable
CREATE TABLE "teams" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "unit_system" "unit_system" NOT NULL DEFAULT 'METRIC',
    "currency" TEXT NOT NULL DEFAULT 'EUR',
    "time_zone" TEXT NOT NULL DEFAULT 'UTC',
    "required_approvals" INTEGER NOT NULL DEFAULT 1,
    "allow_self_approval" BOOLEAN NOT NULL DEFAULT false,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "teams_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "members" (
    "id" UUID NOT NULL,
    "team_id" UUID NOT NULL,
    "user_id" UUID NOT NULL,
    "role" "role" NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "members_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "invitations" (
    "id" UUID NOT NULL,
    "team_id" UUID NOT NULL,
    "email" TEXT NOT NULL,
    "role" "role" NOT NULL,
    "token_hash" TEXT NOT NULL,
    "invited_by_id" UUID NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,
    "accepted_at" TIMESTAMPTZ(3),
    "revoked_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "invitations_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "incompatible_categories" (
    "team_id" UUID NOT NULL,
    "first" TEXT NOT NULL,
    "second" TEXT NOT NULL,

    CONSTRAINT "incompatible_categories_pkey" PRIMARY KEY ("team_id","first","second")
);

-- CreateTable
CREATE TABLE "batches" (
    "id" UUID NOT NULL,
    "team_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "file_hash" TEXT,
    "created_by_id" UUID NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "batches_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "shipments" (
    "id" UUID NOT NULL,
    "team_id" UUID NOT NULL,
    "batch_id" UUID NOT NULL,
    "reference" TEXT NOT NULL,
    "description" TEXT,
    "customer" TEXT,
    "destination" TEXT,
    "weight_kg" DECIMAL(18,3) NOT NULL,
    "volume_m3" DECIMAL(18,6) NOT NULL,
    "loading_metres" DECIMAL(18,3) NOT NULL DEFAULT 0,
    "pieces" INTEGER NOT NULL DEFAULT 1,
    "splittable" BOOLEAN NOT NULL DEFAULT false,
    "must_load" BOOLEAN NOT NULL DEFAULT false,
    "priority" INTEGER NOT NULL DEFAULT 0,
    "categories" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "group_name" TEXT,
    "requires" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "length_m" DECIMAL(18,3),
    "width_m" DECIMAL(18,3),
    "height_m" DECIMAL(18,3),
    "ready_date" DATE,
    "due_date" DATE,
    "metadata" JSONB,
    "allocated_pieces" INTEGER NOT NULL DEFAULT 0,
    "dispatched_pieces" INTEGER NOT NULL DEFAULT 0,
    "state" "shipment_state" NOT NULL DEFAULT 'OPEN',
    "cancelled_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "shipments_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "shipment_conflicts" (
    "shipment_id" UUID NOT NULL,
    "other_id" UUID NOT NULL,

    CONSTRAINT "shipment_conflicts_pkey" PRIMARY KEY ("shipment_id","other_id")
);

-- CreateTable
CREATE TABLE "vehicles" (
    "id" UUID NOT NULL,
    "team_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "max_weight_kg" DECIMAL(18,3) NOT NULL,
    "max_volume_m3" DECIMAL(18,6) NOT NULL,
    "max_loading_metres" DECIMAL(18,3),
    "count" INTEGER,
    "cost" DECIMAL(20,4),
    "weight_factor" DECIMAL(10,9) NOT NULL DEFAULT 1,
    "volume_factor" DECIMAL(10,9) NOT NULL DEFAULT 1,
    "min_weight_kg" DECIMAL(18,3) NOT NULL DEFAULT 0,
    "min_volume_m3" DECIMAL(18,6) NOT NULL DEFAULT 0,
    "features" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "length_m" DECIMAL(18,3),
    "width_m" DECIMAL(18,3),
    "height_m" DECIMAL(18,3),
    "max_destinations" INTEGER,
    "metadata" JSONB,
    "archived_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "vehicles_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "vehicle_count_overrides" (
    "vehicle_id" UUID NOT NULL,
    "date" DATE NOT NULL,
    "count" INTEGER,

    CONSTRAINT "vehicle_count_overrides_pkey" PRIMARY KEY ("vehicle_id","date")
);

-- CreateTable
CREATE TABLE "plans" (
    "id" UUID NOT NULL,
    "team_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "departure_date" DATE NOT NULL,
    "created_by_id" UUID NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "plans_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "plan_shipments" (
    "plan_id" UUID NOT NULL,
    "shipment_id" UUID NOT NULL,

    CONSTRAINT "plan_shipments_pkey" PRIMARY KEY ("plan_id","shipment_id")
);

-- CreateTable
CREATE TABLE "plan_vehicles" (
    "plan_id" UUID NOT NULL,
    "vehicle_id" UUID NOT NULL,
    "count" INTEGER,

    CONSTRAINT "plan_vehicles_pkey" PRIMARY KEY ("plan_id","vehicle_id")
);

-- CreateTable
CREATE TABLE "plan_pins" (
    "plan_id" UUID NOT NULL,
    "shipment_id" UUID NOT NULL,
    "vehicle_id" UUID NOT NULL,
    "unit" INTEGER NOT NULL,
    "pieces" INTEGER,

    CONSTRAINT "plan_pins_pkey" PRIMARY KEY ("plan_id","shipment_id","vehicle_id","unit")
);

-- CreateTable
CREATE TABLE "frozen_problems" (
    "id" UUID NOT NULL,
    "team_id" UUID NOT NULL,
    "format_version" INTEGER NOT NULL,
    "document" JSONB NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "frozen_problems_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "runs" (
    "id" UUID NOT NULL,
    "team_id" UUID NOT NULL,
    "plan_id" UUID NOT NULL,
    "problem_id" UUID NOT NULL,
    "started_by_id" UUID NOT NULL,
    "start_from_version_id" UUID,
    "state" "run_state" NOT NULL DEFAULT 'QUEUED',
    "goal" "goal" NOT NULL,
    "weight_share" DOUBLE PRECISION NOT NULL,
    "settings" JSONB NOT NULL,
    "attempt" INTEGER NOT NULL DEFAULT 0,
    "heartbeat_at" TIMESTAMPTZ(3),
    "stop_requested_at" TIMESTAMPTZ(3),
    "progress" JSONB NOT NULL DEFAULT '[]',
    "trace" JSONB,
    "stop_reason" TEXT,
    "elapsed_ms" INTEGER,
    "failure_code" TEXT,
    "failure_message" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "started_at" TIMESTAMPTZ(3),
    "finished_at" TIMESTAMPTZ(3),

    CONSTRAINT "runs_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "plan_versions" (
    "id" UUID NOT NULL,
    "team_id" UUID NOT NULL,
    "plan_id" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "problem_id" UUID NOT NULL,
    "origin" "plan_version_origin" NOT NULL,
    "run_id" UUID,
    "parent_id" UUID,
    "author_id" UUID NOT NULL,
    "note" TEXT,
    "goal" "goal" NOT NULL,
    "proven_optimal" BOOLEAN NOT NULL,
    "objective" DOUBLE PRECISION NOT NULL,
    "bound" DOUBLE PRECISION,
    "cost" DECIMAL(20,4),
    "load_count" INTEGER NOT NULL,
    "weight_kg" DECIMAL(18,3) NOT NULL,
    "volume_m3" DECIMAL(18,6) NOT NULL,
    "max_weight_kg" DECIMAL(18,3) NOT NULL,
    "max_volume_m3" DECIMAL(18,6) NOT NULL,
    "loaded_pieces" BIGINT NOT NULL,
    "left_pieces" BIGINT NOT NULL,
    "state" "plan_version_state" NOT NULL DEFAULT 'DRAFT',
    "submission" INTEGER NOT NULL DEFAULT 0,
    "submitted_by_id" UUID,
    "submitted_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "plan_versions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "loads" (
    "id" UUID NOT NULL,
    "team_id" UUID NOT NULL,
    "version_id" UUID NOT NULL,
    "vehicle_id" UUID NOT NULL,
    "unit" INTEGER NOT NULL,
    "vehicle_name" TEXT NOT NULL,
    "max_weight_kg" DECIMAL(18,3) NOT NULL,
    "max_volume_m3" DECIMAL(18,6) NOT NULL,
    "max_loading_metres" DECIMAL(18,3),
    "usable_weight_kg" DECIMAL(18,3) NOT NULL,
    "usable_volume_m3" DECIMAL(18,6) NOT NULL,
    "cost" DECIMAL(20,4),
    "weight_kg" DECIMAL(18,3) NOT NULL,
    "volume_m3" DECIMAL(18,6) NOT NULL,
    "loading_metres" DECIMAL(18,3) NOT NULL,
    "pieces" BIGINT NOT NULL,
    "binding_limit" TEXT NOT NULL,

    CONSTRAINT "loads_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "load_lines" (
    "team_id" UUID NOT NULL,
    "load_id" UUID NOT NULL,
    "shipment_id" UUID NOT NULL,
    "reference" TEXT NOT NULL,
    "description" TEXT,
    "customer" TEXT,
    "destination" TEXT,
    "pieces" INTEGER NOT NULL,
    "weight_kg" DECIMAL(18,3) NOT NULL,
    "volume_m3" DECIMAL(18,6) NOT NULL,
    "loading_metres" DECIMAL(18,3) NOT NULL,

    CONSTRAINT "load_lines_pkey" PRIMARY KEY ("load_id","shipment_id")
);

-- CreateTable
CREATE TABLE "left_lines" (
    "team_id" UUID NOT NULL,
    "version_id" UUID NOT NULL,
    "shipment_id" UUID NOT NULL,
    "reference" TEXT NOT NULL,
    "description" TEXT,
    "customer" TEXT,
    "destination" TEXT,
    "pieces" INTEGER NOT NULL,
    "weight_kg" DECIMAL(18,3) NOT NULL,
    "volume_m3" DECIMAL(18,6) NOT NULL,
    "loading_metres" DECIMAL(18,3) NOT NULL,
    "reason" TEXT NOT NULL,
    "message" TEXT NOT NULL,

    CONSTRAINT "left_lines_pkey" PRIMARY KEY ("version_id","shipment_id")
);

-- CreateTable
CREATE TABLE "reviews" (
    "id" UUID NOT NULL,
    "version_id" UUID NOT NULL,
    "submission" INTEGER NOT NULL,
    "reviewer_id" UUID NOT NULL,
    "decision" "review_decision" NOT NULL,
    "comment" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "reviews_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "allocations" (
    "version_id" UUID NOT NULL,
    "shipment_id" UUID NOT NULL,
    "pieces" INTEGER NOT NULL,
    "dispatched" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "allocations_pkey" PRIMARY KEY ("version_id","shipment_id")
);

-- CreateTable
CREATE TABLE "shortfalls" (
    "load_id" UUID NOT NULL,
    "shipment_id" UUID NOT NULL,
    "pieces" INTEGER NOT NULL,

    CONSTRAINT "shortfalls_pkey" PRIMARY KEY ("load_id","shipment_id")
);

-- CreateTable
CREATE TABLE "audit_events" (
    "id" UUID NOT NULL,
    "team_id" UUID NOT NULL,
    "actor_id" UUID,
    "action" TEXT NOT NULL,
    "subject_id" UUID NOT NULL,
    "plan_id" UUID,
    "details" JSONB NOT NULL DEFAULT '{}',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "audit_events_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "users_email_key" ON "users"("email");

-- CreateIndex
CREATE UNIQUE INDEX "sessions_token_key" ON "sessions"("token");

-- CreateIndex
CREATE INDEX "sessions_user_id_idx" ON "sessions"("user_id");

-- CreateIndex
CREATE INDEX "accounts_user_id_idx" ON "accounts"("user_id");

-- CreateIndex
CREATE UNIQUE INDEX "accounts_provider_id_account_id_key" ON "accounts"("provider_id", "account_id");

-- CreateIndex
CREATE INDEX "verifications_identifier_idx" ON "verifications"("identifier");

-- CreateIndex
CREATE INDEX "members_user_id_idx" ON "members"("user_id");

-- CreateIndex
CREATE UNIQUE INDEX "members_team_id_user_id_key" ON "members"("team_id", "user_id");

-- CreateIndex
CREATE UNIQUE INDEX "invitations_token_hash_key" ON "invitations"("token_hash");

-- CreateIndex
CREATE INDEX "invitations_team_id_idx" ON "invitations"("team_id");

-- CreateIndex
CREATE INDEX "batches_team_id_id_idx" ON "batches"("team_id", "id");

-- CreateIndex
CREATE INDEX "shipments_team_id_id_idx" ON "shipments"("team_id", "id");

-- CreateIndex
CREATE INDEX "shipments_team_id_state_id_idx" ON "shipments"("team_id", "state", "id");

-- CreateIndex
CREATE INDEX "shipments_team_id_group_name_idx" ON "shipments"("team_id", "group_name");

-- CreateIndex
CREATE UNIQUE INDEX "shipments_batch_id_reference_key" ON "shipments"("batch_id", "reference");

-- CreateIndex
CREATE INDEX "shipment_conflicts_other_id_idx" ON "shipment_conflicts"("other_id");

-- CreateIndex
CREATE INDEX "vehicles_team_id_id_idx" ON "vehicles"("team_id", "id");

-- CreateIndex
CREATE INDEX "plans_team_id_departure_date_id_idx" ON "plans"("team_id", "departure_date", "id");

-- CreateIndex
CREATE INDEX "plan_shipments_shipment_id_idx" ON "plan_shipments"("shipment_id");

-- CreateIndex
CREATE INDEX "plan_vehicles_vehicle_id_idx" ON "plan_vehicles"("vehicle_id");

-- CreateIndex
CREATE INDEX "frozen_problems_team_id_idx" ON "frozen_problems"("team_id");

-- CreateIndex
CREATE INDEX "runs_plan_id_id_idx" ON "runs"("plan_id", "id");

-- CreateIndex
CREATE INDEX "runs_state_team_id_idx" ON "runs"("state", "team_id");

-- CreateIndex
CREATE INDEX "runs_problem_id_idx" ON "runs"("problem_id");

-- CreateIndex
CREATE INDEX "runs_start_from_version_id_idx" ON "runs"("start_from_version_id");

-- CreateIndex
CREATE UNIQUE INDEX "plan_versions_run_id_key" ON "plan_versions"("run_id");

-- CreateIndex
CREATE INDEX "plan_versions_team_id_state_id_idx" ON "plan_versions"("team_id", "state", "id");

-- CreateIndex
CREATE INDEX "plan_versions_problem_id_idx" ON "plan_versions"("problem_id");

-- CreateIndex
CREATE INDEX "plan_versions_parent_id_idx" ON "plan_versions"("parent_id");

-- CreateIndex
CREATE UNIQUE INDEX "plan_versions_plan_id_number_key" ON "plan_versions"("plan_id", "number");

-- CreateIndex
CREATE INDEX "loads_vehicle_id_idx" ON "loads"("vehicle_id");

-- CreateIndex
CREATE UNIQUE INDEX "loads_version_id_vehicle_id_unit_key" ON "loads"("version_id", "vehicle_id", "unit");

-- CreateIndex
CREATE INDEX "load_lines_shipment_id_idx" ON "load_lines"("shipment_id");

-- CreateIndex
CREATE INDEX "left_lines_shipment_id_idx" ON "left_lines"("shipment_id");

-- CreateIndex
CREATE UNIQUE INDEX "reviews_version_id_submission_reviewer_id_decision_key" ON "reviews"("version_id", "submission", "reviewer_id", "decision");

-- CreateIndex
CREATE INDEX "allocations_shipment_id_idx" ON "allocations"("shipment_id");

-- CreateIndex
CREATE INDEX "audit_events_team_id_id_idx" ON "audit_events"("team_id", "id");

-- CreateIndex
CREATE INDEX "audit_events_plan_id_id_idx" ON "audit_events"("plan_id", "id");

-- AddForeignKey
ALTER TABLE "sessions" ADD CONSTRAINT "sessions_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "accounts" ADD CONSTRAINT "accounts_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "members" ADD CONSTRAINT "members_team_id_fkey" FOREIGN KEY ("team_id") REFERENCES "teams"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "members" ADD CONSTRAINT "members_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "invitations" ADD CONSTRAINT "invitations_team_id_fkey" FOREIGN KEY ("team_id") REFERENCES "teams"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "invitations" ADD CONSTRAINT "invitations_invited_by_id_fkey" FOREIGN KEY ("invited_by_id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "incompatible_categories" ADD CONSTRAINT "incompatible_categories_team_id_fkey" FOREIGN KEY ("team_id") REFERENCES "teams"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "batches" ADD CONSTRAINT "batches_team_id_fkey" FOREIGN KEY ("team_id") REFERENCES "teams"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "batches" ADD CONSTRAINT "batches_created_by_id_fkey" FOREIGN KEY ("created_by_id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "shipments" ADD CONSTRAINT "shipments_team_id_fkey" FOREIGN KEY ("team_id") REFERENCES "teams"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "shipments" ADD CONSTRAINT "shipments_batch_id_fkey" FOREIGN KEY ("batch_id") REFERENCES "batches"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "shipment_conflicts" ADD CONSTRAINT "shipment_conflicts_shipment_id_fkey" FOREIGN KEY ("shipment_id") REFERENCES "shipments"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "shipment_conflicts" ADD CONSTRAINT "shipment_conflicts_other_id_fkey" FOREIGN KEY ("other_id") REFERENCES "shipments"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "vehicles" ADD CONSTRAINT "vehicles_team_id_fkey" FOREIGN KEY ("team_id") REFERENCES "teams"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "vehicle_count_overrides" ADD CONSTRAINT "vehicle_count_overrides_vehicle_id_fkey" FOREIGN KEY ("vehicle_id") REFERENCES "vehicles"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "plans" ADD CONSTRAINT "plans_team_id_fkey" FOREIGN KEY ("team_id") REFERENCES "teams"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "plans" ADD CONSTRAINT "plans_created_by_id_fkey" FOREIGN KEY ("created_by_id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "plan_shipments" ADD CONSTRAINT "plan_shipments_plan_id_fkey" FOREIGN KEY ("plan_id") REFERENCES "plans"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "plan_shipments" ADD CONSTRAINT "plan_shipments_shipment_id_fkey" FOREIGN KEY ("shipment_id") REFERENCES "shipments"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "plan_vehicles" ADD CONSTRAINT "plan_vehicles_plan_id_fkey" FOREIGN KEY ("plan_id") REFERENCES "plans"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "plan_vehicles" ADD CONSTRAINT "plan_vehicles_vehicle_id_fkey" FOREIGN KEY ("vehicle_id") REFERENCES "vehicles"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "plan_pins" ADD CONSTRAINT "plan_pins_plan_id_shipment_id_fkey" FOREIGN KEY ("plan_id", "shipment_id") REFERENCES "plan_shipments"("plan_id", "shipment_id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "plan_pins" ADD CONSTRAINT "plan_pins_plan_id_vehicle_id_fkey" FOREIGN KEY ("plan_id", "vehicle_id") REFERENCES "plan_vehicles"("plan_id", "vehicle_id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "frozen_problems" ADD CONSTRAINT "frozen_problems_team_id_fkey" FOREIGN KEY ("team_id") REFERENCES "teams"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "runs" ADD CONSTRAINT "runs_team_id_fkey" FOREIGN KEY ("team_id") REFERENCES "teams"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "runs" ADD CONSTRAINT "runs_plan_id_fkey" FOREIGN KEY ("plan_id") REFERENCES "plans"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "runs" ADD CONSTRAINT "runs_problem_id_fkey" FOREIGN KEY ("problem_id") REFERENCES "frozen_problems"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "runs" ADD CONSTRAINT "runs_started_by_id_fkey" FOREIGN KEY ("started_by_id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "runs" ADD CONSTRAINT "runs_start_from_version_id_fkey" FOREIGN KEY ("start_from_version_id") REFERENCES "plan_versions"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "plan_versions" ADD CONSTRAINT "plan_versions_team_id_fkey" FOREIGN KEY ("team_id") REFERENCES "teams"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "plan_versions" ADD CONSTRAINT "plan_versions_plan_id_fkey" FOREIGN KEY ("plan_id") REFERENCES "plans"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "plan_versions" ADD CONSTRAINT "plan_versions_problem_id_fkey" FOREIGN KEY ("problem_id") REFERENCES "frozen_problems"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "plan_versions" ADD CONSTRAINT "plan_versions_run_id_fkey" FOREIGN KEY ("run_id") REFERENCES "runs"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "plan_versions" ADD CONSTRAINT "plan_versions_parent_id_fkey" FOREIGN KEY ("parent_id") REFERENCES "plan_versions"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "plan_versions" ADD CONSTRAINT "plan_versions_author_id_fkey" FOREIGN KEY ("author_id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "plan_versions" ADD CONSTRAINT "plan_versions_submitted_by_id_fkey" FOREIGN KEY ("submitted_by_id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "loads" ADD CONSTRAINT "loads_version_id_fkey" FOREIGN KEY ("version_id") REFERENCES "plan_versions"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "loads" ADD CONSTRAINT "loads_vehicle_id_fkey" FOREIGN KEY ("vehicle_id") REFERENCES "vehicles"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "load_lines" ADD CONSTRAINT "load_lines_load_id_fkey" FOREIGN KEY ("load_id") REFERENCES "loads"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "load_lines" ADD CONSTRAINT "load_lines_shipment_id_fkey" FOREIGN KEY ("shipment_id") REFERENCES "shipments"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "left_lines" ADD CONSTRAINT "left_lines_version_id_fkey" FOREIGN KEY ("version_id") REFERENCES "plan_versions"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "left_lines" ADD CONSTRAINT "left_lines_shipment_id_fkey" FOREIGN KEY ("shipment_id") REFERENCES "shipments"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "reviews" ADD CONSTRAINT "reviews_version_id_fkey" FOREIGN KEY ("version_id") REFERENCES "plan_versions"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "reviews" ADD CONSTRAINT "reviews_reviewer_id_fkey" FOREIGN KEY ("reviewer_id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "allocations" ADD CONSTRAINT "allocations_version_id_fkey" FOREIGN KEY ("version_id") REFERENCES "plan_versions"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "allocations" ADD CONSTRAINT "allocations_shipment_id_fkey" FOREIGN KEY ("shipment_id") REFERENCES "shipments"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "shortfalls" ADD CONSTRAINT "shortfalls_load_id_shipment_id_fkey" FOREIGN KEY ("load_id", "shipment_id") REFERENCES "load_lines"("load_id", "shipment_id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "audit_events" ADD CONSTRAINT "audit_events_team_id_fkey" FOREIGN KEY ("team_id") REFERENCES "teams"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "audit_events" ADD CONSTRAINT "audit_events_actor_id_fkey" FOREIGN KEY ("actor_id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "audit_events" ADD CONSTRAINT "audit_events_plan_id_fkey" FOREIGN KEY ("plan_id") REFERENCES "plans"("id") ON DELETE CASCADE ON UPDATE CASCADE;
