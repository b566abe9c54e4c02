-- E-mail that is committed and not yet with the mail server, a row for each recipient.
CREATE TABLE mail (
  position ${serial},
  token TEXT NOT NULL,                 -- for its Message-ID
  digest_of TEXT NOT NULL,             -- the zone; '' for mail to the operators
  recipient TEXT NOT NULL,
  subject TEXT NOT NULL,
  body TEXT NOT NULL,
  written BIGINT NOT NULL,
  refusals INTEGER NOT NULL DEFAULT 0,
  due BIGINT NOT NULL DEFAULT 0
);

-- A row for each zone that has ever had an address for digests.
CREATE TABLE digest (
  zone TEXT PRIMARY KEY,
  began BIGINT NOT NULL,               -- what was delivered before this is no news
  sent BIGINT NOT NULL DEFAULT 0,
  told TEXT NOT NULL DEFAULT ''        -- the checksum of each problem of a dump or sheet that it has been told of
);

-- The value of changes when a digest last looked at it, and the checksum of what its depositor was last told.
ALTER TABLE resource ADD COLUMN digested BIGINT NOT NULL DEFAULT 0;
ALTER TABLE resource ADD COLUMN told TEXT NOT NULL DEFAULT '';
CREATE INDEX resource_to_digest ON resource (zone, id_key) WHERE digested < changes;
-- The value of inputs when the operators were told that it is a dead letter.
ALTER TABLE resource ADD COLUMN dead_told BIGINT NOT NULL DEFAULT 0;

-- The faults that the operators have been told of, and when any worker last had each.
CREATE TABLE told_fault (
  subject TEXT PRIMARY KEY,
  seen BIGINT NOT NULL
);
