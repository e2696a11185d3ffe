-- One team's year 2026: 5,000 dispatched plans of 20 loads, each of 10 lines, and 10 lines left by each plan, which
-- stay open. A load has 1 to 4 of 200 destinations, with 1 or 2 of 1,000 customers at each.
-- Rows go in without triggers. The versions are then dispatched with them, so the product derives its own history.

SET session_replication_role = replica;
SELECT setseed(0.5);

CREATE FUNCTION pg_temp.id(kind int, number bigint) RETURNS uuid LANGUAGE sql IMMUTABLE
  RETURN ('0190000' || kind || '-0000-7000-8000-' || lpad(to_hex(number), 12, '0'))::uuid;
CREATE TEMP VIEW owner AS SELECT team_id, user_id FROM members;

INSERT INTO users (id, name, email, updated_at)
SELECT pg_temp.id(0, n), 'Planner ' || n, 'planner' || n || '@example.com', now() FROM generate_series(0, 9) AS n;

INSERT INTO vehicles (id, team_id, name, max_weight_kg, max_volume_m3, max_loading_metres, cost, updated_at)
SELECT pg_temp.id(1, n), team_id, 'Vehicle ' || n, 6000 + 1000 * n, 30 + 3 * n, 6 + 0.4 * n, 300 + 40 * n, now()
FROM owner, generate_series(0, 19) AS n;

CREATE TEMP TABLE days AS
SELECT n, date '2026-01-01' + n * 365 / 5000 AS day, pg_temp.id(0, n % 10) AS planner_id, team_id
FROM owner, generate_series(0, 4999) AS n;

INSERT INTO batches (id, team_id, name, created_by_id) SELECT pg_temp.id(2, n), team_id, 'Orders ' || n, planner_id FROM days;
INSERT INTO plans (id, team_id, name, departure_date, created_by_id, updated_at)
SELECT pg_temp.id(3, n), team_id, 'Tour ' || n, day, planner_id, now() FROM days;
INSERT INTO plan_vehicles (plan_id, vehicle_id) SELECT plans.id, vehicles.id FROM plans, vehicles;
INSERT INTO frozen_problems (id, team_id, format_version, document) SELECT pg_temp.id(4, 0), team_id, 1, '{}' FROM owner;

CREATE TEMP TABLE lines AS
SELECT
  n * 210 + place * 10 + line AS number, n, place, day, team_id,
  'SO-' || n * 210 + place * 10 + line AS reference,
  'Machine parts in crates of kind ' || (n * 210 + place * 10 + line) % 977 AS description,
  'Town ' || (town + line % drops * 37) % 200 AS destination,
  'Customer ' || (town + line % drops * 37) % 200 * 5 + (town / 200 + line / drops % buyers) % 5 AS customer,
  round(((6000 + 1000 * place) * heavy * (0.05 + 0.05 * random()))::numeric, 3) AS weight_kg,
  round(((30 + 3 * place) * bulky * (0.05 + 0.05 * random()))::numeric, 6) AS volume_m3,
  round(((6 + 0.4 * place) * 0.09 * random())::numeric, 3) AS loading_metres
FROM (
  SELECT
    days.*, place, 0.3 + 0.7 * random() AS heavy, 0.3 + 0.7 * random() AS bulky, floor(1000 * random())::int AS town,
    1 + floor(4 * random())::int AS drops, 1 + floor(2 * random())::int AS buyers
  FROM days, generate_series(0, 20) AS place OFFSET 0
) AS loads, generate_series(0, 9) AS line
ORDER BY 1;

INSERT INTO shipments (
  id, team_id, batch_id, reference, description, customer, destination, weight_kg, volume_m3, loading_metres,
  due_date, allocated_pieces, dispatched_pieces, state, updated_at
)
SELECT
  pg_temp.id(5, number), team_id, pg_temp.id(2, n), reference, description, customer, destination, weight_kg, volume_m3,
  loading_metres, day + 2, (place < 20)::int, (place < 20)::int,
  CASE WHEN place < 20 THEN 'DISPATCHED' ELSE 'OPEN' END::shipment_state, now()
FROM lines;
INSERT INTO plan_shipments (plan_id, shipment_id) SELECT pg_temp.id(3, n), pg_temp.id(5, number) FROM lines;
INSERT INTO allocations (version_id, shipment_id, pieces, dispatched)
SELECT pg_temp.id(6, n), pg_temp.id(5, number), 1, true FROM lines WHERE place < 20;

INSERT INTO load_lines (
  team_id, load_id, shipment_id, reference, description, customer, destination, pieces, weight_kg, volume_m3, loading_metres
)
SELECT
  team_id, pg_temp.id(7, n * 20 + place), pg_temp.id(5, number), reference, description, customer, destination, 1,
  weight_kg, volume_m3, loading_metres
FROM lines WHERE place < 20;

INSERT INTO left_lines (
  team_id, version_id, shipment_id, reference, description, customer, destination, pieces, weight_kg, volume_m3,
  loading_metres, reason, message
)
SELECT
  team_id, pg_temp.id(6, n), pg_temp.id(5, number), reference, description, customer, destination, 1, weight_kg, volume_m3,
  loading_metres, (ARRAY['NO_ROOM', 'NO_ROOM', 'CONFLICT', 'NO_FEATURE'])[1 + number % 4], 'It was left behind.'
FROM lines WHERE place = 20;

INSERT INTO loads (
  id, team_id, version_id, vehicle_id, unit, vehicle_name, max_weight_kg, max_volume_m3, max_loading_metres,
  usable_weight_kg, usable_volume_m3, cost, weight_kg, volume_m3, loading_metres, pieces, binding_limit
)
SELECT
  pg_temp.id(7, n * 20 + place), team_id, pg_temp.id(6, n), id, 1, name, max_weight_kg, max_volume_m3, max_loading_metres,
  max_weight_kg, max_volume_m3, cost, weight, volume, floor, 10,
  CASE WHEN weight / max_weight_kg > volume / max_volume_m3 THEN 'weight' ELSE 'volume' END
FROM (
  SELECT n, place, sum(weight_kg) AS weight, sum(volume_m3) AS volume, sum(loading_metres) AS floor FROM lines GROUP BY 1, 2
) AS sums JOIN vehicles ON id = pg_temp.id(1, place)
ORDER BY 1;

INSERT INTO plan_versions (
  id, team_id, plan_id, number, problem_id, origin, author_id, goal, proven_optimal, objective, cost, load_count,
  weight_kg, volume_m3, max_weight_kg, max_volume_m3, loaded_pieces, left_pieces
)
SELECT
  version_id, days.team_id, pg_temp.id(3, n), 1, pg_temp.id(4, 0), 'EDIT', planner_id, 'COST', false, sum(cost), sum(cost), 20,
  sum(weight_kg), sum(volume_m3), sum(max_weight_kg), sum(max_volume_m3), 200, 10
FROM days JOIN loads ON version_id = pg_temp.id(6, n) GROUP BY version_id, days.team_id, n, planner_id ORDER BY n;

INSERT INTO shortfalls (load_id, shipment_id, pieces)
SELECT pg_temp.id(7, n * 20 + place), pg_temp.id(5, number), 1 FROM lines WHERE place < 20 AND number % 997 = 0;

INSERT INTO audit_events (id, team_id, actor_id, action, subject_id, plan_id, details, created_at)
SELECT pg_temp.id(8, n * 4 + step), team_id, planner_id, 'version.' || verb, pg_temp.id(6, n), pg_temp.id(3, n), '{"number": 1}', day
FROM days, unnest(ARRAY['created', 'submitted', 'approved', 'dispatched']) WITH ORDINALITY AS steps (verb, step);

INSERT INTO shipment_tallies
SELECT team_id, state, 0, count(*), sum(weight_kg), sum(volume_m3), sum(loading_metres)
FROM shipments WHERE state <> 'OPEN' GROUP BY 1, 2;

ANALYZE;
RESET session_replication_role;
UPDATE plan_versions SET state = 'DISPATCHED';
