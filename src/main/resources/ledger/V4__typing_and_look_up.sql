-- The cells that people have typed. They outlast the resource's row, in case its files come back.
CREATE TABLE typed (
  zone TEXT NOT NULL,
  id_key TEXT NOT NULL,
  cells TEXT NOT NULL,
  PRIMARY KEY (zone, id_key)
);

-- Each disc that MusicBrainz is to be asked about, and what it said.
CREATE TABLE look_up (
  zone TEXT NOT NULL,
  id_key TEXT NOT NULL,
  toc TEXT NOT NULL,                   -- as the request spells it
  answer TEXT,                         -- null until there is one
  failures INTEGER NOT NULL DEFAULT 0, -- replies that could not be read
  due BIGINT NOT NULL DEFAULT 0,
  PRIMARY KEY (zone, id_key, toc)
);
CREATE INDEX look_up_to_ask ON look_up (due) WHERE answer IS NULL;
