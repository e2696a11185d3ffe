-- CreateTable
CREATE TABLE "shipment_tallies" (
    "team_id" UUID NOT NULL,
    "state" "shipment_state" NOT NULL,
    "stripe" INTEGER NOT NULL,
    "count" INTEGER NOT NULL,
    "weight_kg" DECIMAL(30,3) NOT NULL,
    "volume_m3" DECIMAL(30,6) NOT NULL,
    "loading_metres" DECIMAL(30,3) NOT NULL,

    CONSTRAINT "shipment_tallies_pkey" PRIMARY KEY ("team_id","state","stripe")
);

-- CreateIndex
CREATE INDEX "audit_events_actor_id_idx" ON "audit_events"("actor_id");

-- CreateIndex
CREATE INDEX "audit_events_api_token_id_idx" ON "audit_events"("api_token_id");

-- CreateIndex
CREATE INDEX "batches_created_by_id_idx" ON "batches"("created_by_id");

-- CreateIndex
CREATE INDEX "comments_team_id_idx" ON "comments"("team_id");

-- CreateIndex
CREATE INDEX "comments_author_id_idx" ON "comments"("author_id");

-- CreateIndex
CREATE INDEX "notifications_recipient_id_idx" ON "notifications"("recipient_id");

-- CreateIndex
CREATE INDEX "notifications_actor_id_idx" ON "notifications"("actor_id");

-- CreateIndex
CREATE INDEX "plan_versions_author_id_idx" ON "plan_versions"("author_id");

-- CreateIndex
CREATE INDEX "plan_versions_original_author_id_idx" ON "plan_versions"("original_author_id");

-- CreateIndex
CREATE INDEX "plan_versions_submitted_by_id_idx" ON "plan_versions"("submitted_by_id");

-- CreateIndex
CREATE INDEX "plans_created_by_id_idx" ON "plans"("created_by_id");

-- CreateIndex
CREATE INDEX "reviews_reviewer_id_idx" ON "reviews"("reviewer_id");

-- CreateIndex
CREATE INDEX "runs_team_id_started_at_idx" ON "runs"("team_id", "started_at");

-- CreateIndex
CREATE INDEX "runs_started_by_id_idx" ON "runs"("started_by_id");

-- AddForeignKey
ALTER TABLE "shipment_tallies" ADD CONSTRAINT "shipment_tallies_team_id_fkey" FOREIGN KEY ("team_id") REFERENCES "teams"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- The totals of closed shipments, so that a list of them all need not sum them all.

CREATE FUNCTION tally_shipment() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO shipment_tallies AS tally (team_id, state, stripe, count, weight_kg, volume_m3, loading_metres)
  SELECT NEW.team_id, state, hashtext(NEW.id::text) & 127, sum(sign), sum(sign * weight), sum(sign * volume), sum(sign * floor)
  FROM (VALUES
    (OLD.state, -1, OLD.weight_kg, OLD.volume_m3, OLD.loading_metres),
    (NEW.state, 1, NEW.weight_kg, NEW.volume_m3, NEW.loading_metres)
  ) AS sides (state, sign, weight, volume, floor)
  WHERE state <> 'OPEN' GROUP BY state
  ON CONFLICT (team_id, state, stripe) DO UPDATE SET
    count = tally.count + excluded.count,
    weight_kg = tally.weight_kg + excluded.weight_kg,
    volume_m3 = tally.volume_m3 + excluded.volume_m3,
    loading_metres = tally.loading_metres + excluded.loading_metres;
  RETURN NULL;
END $$;

CREATE TRIGGER tally_new_shipment AFTER INSERT ON shipments FOR EACH ROW
  WHEN (NEW.state <> 'OPEN') EXECUTE FUNCTION tally_shipment();
CREATE TRIGGER tally_changed_shipment AFTER UPDATE ON shipments FOR EACH ROW
  WHEN (OLD.state <> 'OPEN' OR NEW.state <> 'OPEN') EXECUTE FUNCTION tally_shipment();

INSERT INTO shipment_tallies (team_id, state, stripe, count, weight_kg, volume_m3, loading_metres)
SELECT team_id, state, 0, count(*), sum(weight_kg), sum(volume_m3), sum(loading_metres)
FROM shipments WHERE state <> 'OPEN' GROUP BY team_id, state;

-- Finding a closed shipment. Open ones are few enough to read, and leaving them out keeps imports quick.

CREATE INDEX shipments_closed_by_customer ON shipments (team_id, lower(customer)) WHERE state <> 'OPEN';
CREATE INDEX shipments_closed_by_destination ON shipments (team_id, lower(destination)) WHERE state <> 'OPEN';

CREATE FUNCTION shipment_text(reference text, description text, customer text, destination text, group_name text)
RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN lower(
  reference || chr(31) || coalesce(description, '') || chr(31) || coalesce(customer, '') || chr(31)
    || coalesce(destination, '') || chr(31) || coalesce(group_name, '')
);

-- Where pg_trgm is missing or forbidden, a search gives the same answer by reading every row.
DO $$
BEGIN
  CREATE EXTENSION IF NOT EXISTS pg_trgm;
  CREATE INDEX shipments_closed_by_text ON shipments
    USING gin (shipment_text(reference, description, customer, destination, group_name) gin_trgm_ops) WHERE state <> 'OPEN';
EXCEPTION WHEN OTHERS THEN
  RAISE WARNING 'Closed shipments are not indexed for searching: %', SQLERRM;
END $$;

-- An announcement also names who acted, whose own page has no need of it.

CREATE OR REPLACE FUNCTION announce_event() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_notify('loadwright', json_build_object(
    'teamId', NEW.team_id, 'eventId', NEW.id, 'planId', NEW.plan_id, 'actorId', NEW.actor_id
  )::text);
  RETURN NULL;
END $$;
