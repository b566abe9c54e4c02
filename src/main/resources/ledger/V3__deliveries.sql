-- Above 0 once a later upload has replaced this one. The one that was replaced last has the highest number.
ALTER TABLE folder ADD COLUMN replaced INTEGER NOT NULL DEFAULT 0;

-- Every 072 and 073 that a record has ever had, as an EAN. The record itself says whether it still has it.
CREATE TABLE barcode (
  zone TEXT NOT NULL,
  code TEXT NOT NULL,
  id_key TEXT NOT NULL,
  PRIMARY KEY (zone, code, id_key)
);

-- Set until the records that were loaded before that table existed have been added to it.
ALTER TABLE zone ADD COLUMN barcodes_missing INTEGER NOT NULL DEFAULT 0;
UPDATE zone SET barcodes_missing = 1;
