-- How soon its next build is wanted: the rank of an Urgency.
ALTER TABLE resource ADD COLUMN urgency INTEGER NOT NULL DEFAULT 2;
CREATE INDEX resource_by_urgency ON resource (zone, urgency, due) WHERE built < inputs;
DROP INDEX resource_to_report;
CREATE INDEX resource_to_report ON resource (zone, urgency, since) WHERE reported < changes;

-- The value of inputs when the zone's settings last changed. Until built reaches it, the resource is left to rebuild.
ALTER TABLE resource ADD COLUMN rebuild BIGINT NOT NULL DEFAULT 0;
CREATE INDEX resource_to_rebuild ON resource (zone, set_aside) WHERE built < rebuild;
-- The keys that started the last rebuild, parted by spaces, and how many resources it began with.
ALTER TABLE zone ADD COLUMN changed_settings TEXT NOT NULL DEFAULT '';
ALTER TABLE zone ADD COLUMN rebuild_size BIGINT NOT NULL DEFAULT 0;

-- Set on a letter that lets the others go first: one of a rebuild, or of a large resend.
ALTER TABLE outbox ADD COLUMN bulk INTEGER NOT NULL DEFAULT 0;
DROP INDEX outbox_by_queue;
CREATE INDEX outbox_by_queue ON outbox (destination, consumer, bulk, position);
