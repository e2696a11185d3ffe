-- History reads tables that a trigger derives, in place of a view that summed the lines afresh for each question.

DROP VIEW carried_loads;

-- CreateTable
CREATE TABLE "carried_loads" (
    "load_id" UUID NOT NULL,
    "team_id" UUID NOT NULL,
    "plan_id" UUID NOT NULL,
    "version_id" UUID NOT NULL,
    "vehicle_id" UUID NOT NULL,
    "planner_id" UUID NOT NULL,
    "weight_fill" DOUBLE PRECISION NOT NULL,
    "volume_fill" DOUBLE PRECISION NOT NULL,
    "fill" DOUBLE PRECISION NOT NULL,
    "departure_date" DATE NOT NULL,
    "fullest_by" TEXT NOT NULL,
    "weight_kg" DECIMAL(18,3) NOT NULL,
    "volume_m3" DECIMAL(18,6) NOT NULL,
    "loading_metres" DECIMAL(18,3) NOT NULL,
    "max_weight_kg" DECIMAL(18,3) NOT NULL,
    "max_volume_m3" DECIMAL(18,6) NOT NULL,
    "max_loading_metres" DECIMAL(18,3),
    "cost" DECIMAL(20,4),

    CONSTRAINT "carried_loads_pkey" PRIMARY KEY ("load_id")
);

-- CreateTable
CREATE TABLE "load_shares" (
    "load_id" UUID NOT NULL,
    "team_id" UUID NOT NULL,
    "vehicle_id" UUID NOT NULL,
    "planner_id" UUID NOT NULL,
    "weight_fill" DOUBLE PRECISION NOT NULL,
    "volume_fill" DOUBLE PRECISION NOT NULL,
    "fill" DOUBLE PRECISION NOT NULL,
    "weight_kg" DOUBLE PRECISION NOT NULL,
    "volume_m3" DOUBLE PRECISION NOT NULL,
    "loading_metres" DOUBLE PRECISION NOT NULL,
    "max_weight_kg" DOUBLE PRECISION NOT NULL,
    "max_volume_m3" DOUBLE PRECISION NOT NULL,
    "max_loading_metres" DOUBLE PRECISION,
    "cost" DOUBLE PRECISION,
    "departure_date" DATE NOT NULL,
    "first_of_destination" BOOLEAN NOT NULL,
    "first_of_customer" BOOLEAN NOT NULL,
    "destination" TEXT NOT NULL,
    "customer" TEXT NOT NULL,
    "fullest_by" TEXT NOT NULL,

    CONSTRAINT "load_shares_pkey" PRIMARY KEY ("load_id","destination","customer")
);

-- CreateIndex
CREATE INDEX "carried_loads_team_id_departure_date_load_id_idx" ON "carried_loads"("team_id", "departure_date", "load_id");

-- CreateIndex
CREATE INDEX "carried_loads_version_id_idx" ON "carried_loads"("version_id");

-- CreateIndex
CREATE INDEX "load_shares_team_id_departure_date_idx" ON "load_shares"("team_id", "departure_date");

-- CreateIndex
CREATE INDEX "load_shares_team_id_destination_departure_date_idx" ON "load_shares"("team_id", "destination", "departure_date");

-- CreateIndex
CREATE INDEX "load_shares_team_id_customer_departure_date_idx" ON "load_shares"("team_id", "customer", "departure_date");

-- AddForeignKey
ALTER TABLE "carried_loads" ADD CONSTRAINT "carried_loads_load_id_fkey" FOREIGN KEY ("load_id") REFERENCES "loads"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "load_shares" ADD CONSTRAINT "load_shares_load_id_fkey" FOREIGN KEY ("load_id") REFERENCES "carried_loads"("load_id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Pieces that were approved but did not leave, with their part of the line.

CREATE VIEW shortfall_lines AS
SELECT
  load_id, shipment_id, team_id, reference, description, customer, destination, shortfalls.pieces,
  round(weight_kg * shortfalls.pieces / load_lines.pieces, 3) AS weight_kg,
  round(volume_m3 * shortfalls.pieces / load_lines.pieces, 6) AS volume_m3,
  round(loading_metres * shortfalls.pieces / load_lines.pieces, 3) AS loading_metres
FROM shortfalls JOIN load_lines USING (load_id, shipment_id);

-- By index only: a plan that was made while these tables were empty would go on scanning them as they fill.
CREATE FUNCTION record_carried_loads(version uuid) RETURNS void LANGUAGE plpgsql SET enable_seqscan = off SET jit = off AS $$
BEGIN
  DELETE FROM carried_loads WHERE version_id = version;

  INSERT INTO carried_loads (
    load_id, team_id, plan_id, version_id, vehicle_id, planner_id, departure_date, fullest_by,
    weight_kg, volume_m3, loading_metres, max_weight_kg, max_volume_m3, max_loading_metres, cost,
    weight_fill, volume_fill, fill
  )
  SELECT
    loads.id, loads.team_id, plan_id, version_id, vehicle_id, author_id, departure_date,
    CASE greatest(fills.weight, fills.volume, fills.floor)
      WHEN fills.weight THEN 'WEIGHT' WHEN fills.volume THEN 'VOLUME' ELSE 'FLOOR'
    END,
    kept.weight_kg, kept.volume_m3, kept.loading_metres, loads.max_weight_kg, loads.max_volume_m3, max_loading_metres,
    loads.cost, fills.weight, fills.volume, greatest(fills.weight, fills.volume, fills.floor)
  FROM plan_versions
  JOIN plans ON plans.id = plan_id
  JOIN loads ON version_id = plan_versions.id
  CROSS JOIN LATERAL (
    SELECT
      loads.pieces - coalesce(sum(stayed.pieces), 0) AS pieces,
      greatest(loads.weight_kg - sum(stayed.weight_kg), 0) AS weight_kg,
      greatest(loads.volume_m3 - sum(stayed.volume_m3), 0) AS volume_m3,
      greatest(loads.loading_metres - sum(stayed.loading_metres), 0) AS loading_metres
    FROM (
      SELECT pieces, weight_kg, volume_m3, loading_metres FROM shortfall_lines WHERE load_id = loads.id
      UNION ALL SELECT 0, 0, 0, 0
    ) AS stayed
  ) AS kept
  CROSS JOIN LATERAL (
    SELECT
      coalesce(kept.weight_kg / nullif(loads.max_weight_kg, 0), 0) AS weight,
      coalesce(kept.volume_m3 / nullif(loads.max_volume_m3, 0), 0) AS volume,
      kept.loading_metres / nullif(max_loading_metres, 0) AS floor
  ) AS fills
  WHERE plan_versions.id = version AND state IN ('APPROVED', 'DISPATCHED') AND kept.pieces > 0;

  -- Each capacity is shared in proportion to the cargo in that measure, so a share is as full as its load. The cost is
  -- shared by the room taken: the largest fraction of the payload, the space or the floor.
  INSERT INTO load_shares (
    load_id, team_id, vehicle_id, planner_id, departure_date, fullest_by, weight_fill, volume_fill, fill,
    destination, customer, first_of_destination, first_of_customer,
    weight_kg, volume_m3, loading_metres, max_weight_kg, max_volume_m3, max_loading_metres, cost
  )
  SELECT
    load_id, team_id, vehicle_id, planner_id, departure_date, fullest_by, weight_fill, volume_fill, fill,
    destination, customer, first_of_destination, first_of_customer,
    weight_kg * of_weight, volume_m3 * of_volume, loading_metres * of_floor,
    max_weight_kg * of_weight, max_volume_m3 * of_volume, max_loading_metres * of_floor, cost * of_room
  FROM carried_loads AS carried
  CROSS JOIN LATERAL (
    SELECT
      destination, customer, of_room,
      row_number() OVER (PARTITION BY destination ORDER BY customer) = 1 AS first_of_destination,
      row_number() OVER (PARTITION BY customer ORDER BY destination) = 1 AS first_of_customer,
      coalesce(weight / nullif(sum(weight) OVER (), 0), of_room) AS of_weight,
      coalesce(volume / nullif(sum(volume) OVER (), 0), of_room) AS of_volume,
      coalesce(floor / nullif(sum(floor) OVER (), 0), of_room) AS of_floor
    FROM (
      SELECT parts.*, coalesce(room / nullif(sum(room) OVER (), 0), 1.0 / count(*) OVER ()) AS of_room
      FROM (
        SELECT
          coalesce(destination, '') AS destination, coalesce(customer, '') AS customer,
          sum(load_lines.weight_kg * kept) AS weight,
          sum(load_lines.volume_m3 * kept) AS volume,
          sum(load_lines.loading_metres * kept) AS floor
        FROM load_lines
        LEFT JOIN shortfalls USING (load_id, shipment_id)
        CROSS JOIN LATERAL (SELECT 1 - coalesce(shortfalls.pieces, 0)::numeric / load_lines.pieces AS kept) AS line
        WHERE load_lines.load_id = carried.load_id AND kept > 0
        GROUP BY 1, 2
      ) AS parts
      CROSS JOIN LATERAL (
        SELECT greatest(
          weight / nullif(carried.max_weight_kg, 0),
          volume / nullif(carried.max_volume_m3, 0),
          floor / nullif(carried.max_loading_metres, 0),
          0
        ) AS room
      ) AS taken
    ) AS parts
  ) AS shares
  WHERE version_id = version;
END $$;

-- A plan's date cannot change while it has such a version, and shortfalls are written before the state.
CREATE FUNCTION follow_version_state() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM record_carried_loads(NEW.id);
  RETURN NULL;
END $$;

CREATE TRIGGER follow_version_state AFTER UPDATE OF state ON plan_versions FOR EACH ROW
  WHEN (NEW.state IN ('APPROVED', 'DISPATCHED') OR OLD.state IN ('APPROVED', 'DISPATCHED'))
  EXECUTE FUNCTION follow_version_state();

SELECT record_carried_loads(plan_versions.id) FROM plan_versions JOIN plans ON plans.id = plan_id
WHERE state IN ('APPROVED', 'DISPATCHED') ORDER BY plans.team_id, departure_date;

-- Each time that an approved or dispatched version went without a shipment, by plan or at the dock.

CREATE VIEW left_behind AS
SELECT plans.team_id, plan_id, author_id AS planner_id, departure_date, lines.*
FROM plans
JOIN plan_versions ON plan_id = plans.id AND state IN ('APPROVED', 'DISPATCHED')
JOIN (
  SELECT
    version_id, shipment_id, reference, description, customer, destination,
    pieces, weight_kg, volume_m3, loading_metres, reason
  FROM left_lines
  UNION ALL
  SELECT
    version_id, shipment_id, min(reference), min(description), min(customer), min(destination),
    sum(stayed.pieces)::int, sum(stayed.weight_kg), sum(stayed.volume_m3), sum(stayed.loading_metres), 'DID_NOT_LEAVE'
  FROM shortfall_lines AS stayed JOIN loads ON loads.id = load_id
  GROUP BY version_id, shipment_id
) AS lines ON version_id = plan_versions.id;
