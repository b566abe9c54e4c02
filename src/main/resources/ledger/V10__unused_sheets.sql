-- For a sheet that bears a resource's name and gave it no row: that resource, when the sheet was read, and the finding.
ALTER TABLE source ADD COLUMN meant_for TEXT;
ALTER TABLE source ADD COLUMN read_at BIGINT NOT NULL DEFAULT 0;
ALTER TABLE source ADD COLUMN unused TEXT;
CREATE INDEX source_by_resource ON source (zone, meant_for, read_at) WHERE meant_for IS NOT NULL;
