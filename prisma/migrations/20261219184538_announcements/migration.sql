-- Changes are announced when they commit, to every server on this database. A message names records and says nothing
-- of them: each subscriber reads them with its own permissions.

CREATE FUNCTION announce_event() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_notify('loadwright', json_build_object('teamId', NEW.team_id, 'eventId', NEW.id, 'planId', NEW.plan_id)::text);
  RETURN NULL;
END $$;

CREATE TRIGGER announce_event AFTER INSERT ON audit_events FOR EACH ROW EXECUTE FUNCTION announce_event();

CREATE FUNCTION announce_run() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_notify('loadwright', json_build_object('teamId', NEW.team_id, 'runId', NEW.id)::text);
  RETURN NULL;
END $$;

CREATE TRIGGER announce_run AFTER UPDATE ON runs FOR EACH ROW
  WHEN (NEW.state <> OLD.state OR NEW.progress <> OLD.progress) EXECUTE FUNCTION announce_run();

CREATE FUNCTION announce_inbox() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_notify('loadwright', json_build_object('teamId', NEW.team_id, 'readerId', NEW.recipient_id)::text);
  RETURN NULL;
END $$;

CREATE TRIGGER announce_inbox AFTER UPDATE ON notifications FOR EACH ROW EXECUTE FUNCTION announce_inbox();

CREATE TRIGGER keep_unchanged BEFORE UPDATE OR DELETE ON comments FOR EACH ROW EXECUTE FUNCTION keep_unchanged();
