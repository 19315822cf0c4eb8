/** The schema of the rooms. Entry n takes it from version n to n + 1. Released entries never change. */
export const MIGRATIONS = [
  `CREATE TABLE rooms (
     code TEXT PRIMARY KEY,
     teacher_hash TEXT NOT NULL,
     challenge TEXT NOT NULL, -- a challenge link
     faces TEXT NOT NULL,
     state TEXT NOT NULL,
     opened_at INTEGER NOT NULL
   );
   CREATE TABLE players (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     room TEXT NOT NULL REFERENCES rooms ON DELETE CASCADE,
     key_hash TEXT NOT NULL UNIQUE,
     ticket_hash TEXT, -- lets a join be sent twice
     name TEXT NOT NULL,
     seed TEXT NOT NULL,
     moves TEXT NOT NULL, -- letters, with a comma between rounds
     changed_at INTEGER NOT NULL
   );
   CREATE INDEX players_by_room ON players (room, ticket_hash);`,
  `ALTER TABLE rooms ADD together INTEGER NOT NULL DEFAULT 0;
   ALTER TABLE rooms ADD joining INTEGER NOT NULL DEFAULT 1;
   ALTER TABLE rooms ADD up_to TEXT NOT NULL DEFAULT 'null';
   ALTER TABLE rooms ADD ends_at INTEGER;
   ALTER TABLE rooms ADD vote TEXT NOT NULL DEFAULT 'null';
   ALTER TABLE rooms ADD revision INTEGER NOT NULL DEFAULT 0;
   ALTER TABLE rooms ADD revised_at INTEGER NOT NULL DEFAULT 0;
   ALTER TABLE rooms ADD lang TEXT;
   ALTER TABLE players ADD unchosen INTEGER NOT NULL DEFAULT 0;
   ALTER TABLE players ADD choice TEXT`,
];
