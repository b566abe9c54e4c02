CREATE TABLE named_user (
  name TEXT PRIMARY KEY,
  role TEXT NOT NULL,
  zones TEXT NOT NULL,                 -- parted by spaces; '' for every zone
  password_hash TEXT NOT NULL
);

-- The named consumer whose queue a letter is for; '' for the shared queue.
ALTER TABLE outbox ADD COLUMN consumer TEXT NOT NULL DEFAULT '';
-- Set on a letter for a shared queue when named consumers have copies of it.
ALTER TABLE outbox ADD COLUMN copied INTEGER NOT NULL DEFAULT 0;
ALTER TABLE outbox ADD COLUMN resent INTEGER NOT NULL DEFAULT 0;
ALTER TABLE outbox ADD COLUMN reason TEXT NOT NULL DEFAULT '';
DROP INDEX outbox_by_destination;
CREATE INDEX outbox_by_queue ON outbox (destination, consumer, position);

-- When it was last delivered. A withdrawal clears to_outbound, and leaves this.
ALTER TABLE revision ADD COLUMN delivered BIGINT;
UPDATE revision SET delivered = coalesce((
  SELECT min(e.happened) FROM event e
  WHERE e.zone = revision.zone AND e.id_key = revision.id_key AND e.kind || '' = 'DELIVERED' AND e.detail = CAST(revision.number AS TEXT)), created)
WHERE to_outbound = 1;

CREATE TABLE announcement (
  zone TEXT NOT NULL,
  happened BIGINT NOT NULL
);
CREATE INDEX announcement_by_time ON announcement (happened, zone);
INSERT INTO announcement (zone, happened)
SELECT zone, delivered FROM revision v WHERE delivered IS NOT NULL AND NOT EXISTS (
  SELECT 1 FROM outbox o WHERE o.zone = v.zone AND o.id_key = v.id_key AND o.revision = v.number AND o.destination = 'OUTBOUND');

-- Each consumer's last word on a revision.
CREATE TABLE receipt (
  zone TEXT NOT NULL,
  id_key TEXT NOT NULL,
  revision INTEGER NOT NULL,
  consumer TEXT NOT NULL,
  refusal TEXT,                        -- its comment; null where it accepted
  PRIMARY KEY (zone, id_key, revision, consumer)
);
-- The same in brief, for lists: the last revision that has a receipt, and who refuses it and why.
ALTER TABLE resource ADD COLUMN receipted INTEGER NOT NULL DEFAULT 0;
ALTER TABLE resource ADD COLUMN refusal TEXT;
CREATE INDEX resource_refused ON resource (since) WHERE refusal IS NOT NULL;

-- The codes of the findings that hold it back, each between spaces; null until they have been read from an older ledger.
ALTER TABLE resource ADD COLUMN codes TEXT;
DROP INDEX resource_to_review;
CREATE INDEX resource_to_review ON resource (since, zone, id_key, codes, state) WHERE state = 'review' OR doubt IS NOT NULL;

-- The value of built when its words were last indexed, and its row in the index.
ALTER TABLE resource ADD COLUMN indexed BIGINT NOT NULL DEFAULT 0;
ALTER TABLE resource ADD COLUMN words_id BIGINT;
CREATE INDEX resource_to_index ON resource (state) WHERE indexed < built;
CREATE INDEX resource_by_words ON resource (words_id, since, zone, id_key, state, case_name);
${word_index};

CREATE INDEX resource_set_aside ON resource (zone) WHERE set_aside IS NOT NULL;
CREATE INDEX resource_by_case ON resource (case_name, since, zone, id_key, state);
DROP INDEX resource_by_time;
CREATE INDEX resource_by_time ON resource (since, zone, id_key, state);
CREATE INDEX event_by_people ON event (happened, position) WHERE actor IS NOT NULL;
