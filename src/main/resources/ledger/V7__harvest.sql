-- The last delivery or withdrawal of each resource, as harvesters are told of it.
CREATE TABLE harvest (
  zone TEXT NOT NULL,
  id_key TEXT NOT NULL,
  id TEXT NOT NULL,                    -- as it was first spelt
  revision INTEGER NOT NULL,
  stamp BIGINT NOT NULL,
  is_open INTEGER,                     -- whether its access_rights is 1 and it is not withdrawn; null until that is read
  offered INTEGER NOT NULL DEFAULT 0,  -- set for good once harvesters could have had it
  PRIMARY KEY (zone, id_key)
);
CREATE INDEX harvest_by_time ON harvest (stamp, zone, id_key) WHERE offered = 1;
CREATE INDEX harvest_to_read ON harvest (zone) WHERE is_open IS NULL;
INSERT INTO harvest (zone, id_key, id, revision, stamp)
SELECT zone, id_key, id, number, delivered FROM revision v
WHERE number = (SELECT max(number) FROM revision d WHERE d.zone = v.zone AND d.id_key = v.id_key AND d.to_outbound = 1);

ALTER TABLE zone ADD COLUMN harvested INTEGER NOT NULL DEFAULT 0;

-- One row: the host in every OAI identifier, which never changes.
CREATE TABLE repository (
  only_row INTEGER PRIMARY KEY,
  host TEXT NOT NULL
);
