-- Each file's claim to a manuscript's identifier, so that two codices cannot replace each other in silence.
CREATE TABLE description_claim (
  position ${serial},
  zone TEXT NOT NULL,
  id_key TEXT NOT NULL,
  source TEXT NOT NULL,                -- the file's path in the zone
  shelfmark TEXT NOT NULL,
  load_number BIGINT NOT NULL,
  data ${bytes} NOT NULL
);
CREATE INDEX description_claim_by_resource ON description_claim (zone, id_key);
CREATE INDEX description_claim_by_source ON description_claim (zone, source);
