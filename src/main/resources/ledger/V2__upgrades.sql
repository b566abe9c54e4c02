-- The version of the readers that took each upload. recheck --reread reads the older ones again.
ALTER TABLE source ADD COLUMN reader INTEGER NOT NULL DEFAULT 1;
ALTER TABLE folder ADD COLUMN reader INTEGER NOT NULL DEFAULT 1;

-- While this is set, what changes in the zone's resources comes from newer readers, not from the depositor.
ALTER TABLE zone ADD COLUMN rereading INTEGER NOT NULL DEFAULT 0;

-- The version of the rules that last built it.
ALTER TABLE resource ADD COLUMN built_by INTEGER NOT NULL DEFAULT 1;
-- Why the next build is due: INPUT, REPLAY or RECHECK.
ALTER TABLE resource ADD COLUMN cause TEXT NOT NULL DEFAULT 'INPUT';
-- What today's rules hold against a package that was delivered, until a reviewer decides.
ALTER TABLE resource ADD COLUMN doubt TEXT;
CREATE INDEX resource_to_review ON resource (since) WHERE state = 'review' OR doubt IS NOT NULL;

-- The doubts that a reviewer has accepted for this revision.
ALTER TABLE revision ADD COLUMN accepted TEXT;
-- The MD5 of each document that stands beside the MAG, by name.
ALTER TABLE revision ADD COLUMN documents TEXT NOT NULL DEFAULT '{}';

-- Whatever a delivered package was found to have in format 1, a reviewer has seen.
UPDATE revision SET accepted = (
  SELECT '{"findings":' || a.findings || '}'
  FROM resource r JOIN assessment a ON a.zone = r.zone AND a.id_key = r.id_key
  WHERE r.zone = revision.zone AND r.id_key = revision.id_key AND r.revision = revision.number AND r.verdict = 'delivered')
WHERE to_review = 1 AND to_outbound = 1;
