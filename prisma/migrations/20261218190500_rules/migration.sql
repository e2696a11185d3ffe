-- What the database itself guarantees, whatever a program does to it.

ALTER TABLE teams ADD CONSTRAINT teams_need_an_approval CHECK (required_approvals >= 1);

ALTER TABLE shipments
  ADD CONSTRAINT shipments_quantities CHECK (weight_kg >= 0 AND volume_m3 >= 0 AND loading_metres >= 0 AND pieces >= 1),
  ADD CONSTRAINT shipments_no_piece_allocated_twice CHECK (allocated_pieces BETWEEN 0 AND pieces);

ALTER TABLE shipment_conflicts ADD CONSTRAINT shipment_conflicts_lower_id_first CHECK (shipment_id < other_id);

ALTER TABLE vehicles ADD CONSTRAINT vehicles_quantities CHECK (
  max_weight_kg >= 0 AND max_volume_m3 >= 0 AND count >= 0 AND cost >= 0
  AND weight_factor BETWEEN 0 AND 1 AND volume_factor BETWEEN 0 AND 1
);

ALTER TABLE loads ADD CONSTRAINT loads_fit CHECK (
  weight_kg <= usable_weight_kg AND volume_m3 <= usable_volume_m3 AND loading_metres <= max_loading_metres
);
ALTER TABLE load_lines ADD CONSTRAINT load_lines_have_pieces CHECK (pieces >= 1);
ALTER TABLE left_lines ADD CONSTRAINT left_lines_have_pieces CHECK (pieces >= 1);
ALTER TABLE allocations ADD CONSTRAINT allocations_have_pieces CHECK (pieces >= 1);
ALTER TABLE shortfalls ADD CONSTRAINT shortfalls_have_pieces CHECK (pieces >= 1);

ALTER TABLE plan_versions ADD CONSTRAINT plan_versions_one_approved_a_plan
  EXCLUDE (plan_id WITH =) WHERE (state IN ('APPROVED', 'DISPATCHED'));

-- A shipment's allocated pieces follow its allocations. Adding and subtracting, and not summing afresh, makes two
-- racing approvals queue on the shipment's row, so that the second one meets the check above.

CREATE FUNCTION count_allocated_pieces() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP <> 'INSERT' THEN
    UPDATE shipments SET
      allocated_pieces = allocated_pieces - OLD.pieces,
      dispatched_pieces = dispatched_pieces - CASE WHEN OLD.dispatched THEN OLD.pieces ELSE 0 END
    WHERE id = OLD.shipment_id AND EXISTS (SELECT FROM teams WHERE id = team_id);
  END IF;
  IF TG_OP <> 'DELETE' THEN
    UPDATE shipments SET
      allocated_pieces = allocated_pieces + NEW.pieces,
      dispatched_pieces = dispatched_pieces + CASE WHEN NEW.dispatched THEN NEW.pieces ELSE 0 END
    WHERE id = NEW.shipment_id;
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER count_allocated_pieces AFTER INSERT OR UPDATE OR DELETE ON allocations
  FOR EACH ROW EXECUTE FUNCTION count_allocated_pieces();

CREATE FUNCTION set_shipment_state() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.state := CASE
    WHEN NEW.cancelled_at IS NOT NULL THEN 'CANCELLED'
    WHEN NEW.dispatched_pieces >= NEW.pieces THEN 'DISPATCHED'
    WHEN NEW.allocated_pieces >= NEW.pieces THEN 'ALLOCATED'
    ELSE 'OPEN'
  END;
  RETURN NEW;
END $$;

CREATE TRIGGER set_shipment_state BEFORE INSERT OR UPDATE ON shipments
  FOR EACH ROW EXECUTE FUNCTION set_shipment_state();

-- Versions and the audit log are never rewritten. The trigger's arguments name the columns that may change.
-- Their rows are deleted only with their whole team.

CREATE FUNCTION keep_unchanged() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'DELETE' AND NOT EXISTS (SELECT FROM teams WHERE id = OLD.team_id) THEN
    RETURN OLD;
  END IF;
  IF TG_OP = 'UPDATE' AND to_jsonb(NEW) - TG_ARGV = to_jsonb(OLD) - TG_ARGV THEN
    RETURN NEW;
  END IF;
  RAISE EXCEPTION 'rows of % are never changed or deleted', TG_TABLE_NAME USING ERRCODE = 'restrict_violation';
END $$;

CREATE TRIGGER keep_unchanged BEFORE UPDATE OR DELETE ON plan_versions
  FOR EACH ROW EXECUTE FUNCTION keep_unchanged('state', 'submission', 'submitted_by_id', 'submitted_at');
CREATE TRIGGER keep_unchanged BEFORE UPDATE OR DELETE ON frozen_problems FOR EACH ROW EXECUTE FUNCTION keep_unchanged();
CREATE TRIGGER keep_unchanged BEFORE UPDATE OR DELETE ON loads FOR EACH ROW EXECUTE FUNCTION keep_unchanged();
CREATE TRIGGER keep_unchanged BEFORE UPDATE OR DELETE ON load_lines FOR EACH ROW EXECUTE FUNCTION keep_unchanged();
CREATE TRIGGER keep_unchanged BEFORE UPDATE OR DELETE ON left_lines FOR EACH ROW EXECUTE FUNCTION keep_unchanged();
CREATE TRIGGER keep_unchanged BEFORE UPDATE OR DELETE ON audit_events FOR EACH ROW EXECUTE FUNCTION keep_unchanged();

-- The loads that count, for history and for a day's departures: those of approved and dispatched versions,
-- less the pieces that did not leave.

CREATE VIEW carried_loads AS
SELECT
  loads.id, plans.team_id, plans.id AS plan_id, plans.departure_date, loads.version_id, loads.vehicle_id,
  loads.max_weight_kg, loads.max_volume_m3, loads.max_loading_metres, loads.cost,
  loads.weight_kg - coalesce(short.weight_kg, 0) AS weight_kg,
  loads.volume_m3 - coalesce(short.volume_m3, 0) AS volume_m3,
  loads.loading_metres - coalesce(short.loading_metres, 0) AS loading_metres
FROM plans
JOIN plan_versions ON plan_versions.plan_id = plans.id AND plan_versions.state IN ('APPROVED', 'DISPATCHED')
JOIN loads ON loads.version_id = plan_versions.id
LEFT JOIN (
  SELECT
    load_id,
    sum(shortfalls.pieces) AS pieces,
    sum(weight_kg * shortfalls.pieces / load_lines.pieces) AS weight_kg,
    sum(volume_m3 * shortfalls.pieces / load_lines.pieces) AS volume_m3,
    sum(loading_metres * shortfalls.pieces / load_lines.pieces) AS loading_metres
  FROM shortfalls JOIN load_lines USING (load_id, shipment_id)
  GROUP BY load_id
) AS short ON short.load_id = loads.id
WHERE loads.pieces > coalesce(short.pieces, 0);
