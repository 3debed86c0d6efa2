// Many migration tools keep the way up and the way back in one file, under comments that mean nothing to a client.

/** goose, sql-migrate, dbmate, node-pg-migrate, Play and node-sqlite. */
const UP = /^\s*(--|# ---)\s*(\+goose\s+up\b|\+migrate\s+up\b|migrate:up\b|up migration\s*$|!ups\b|up\s*$)/i;
const DOWN =
  /^\s*(--|# ---)\s*(\+goose\s+down\b|\+migrate\s+down\b|migrate:down\b|down migration\s*$|!downs\b|down\s*$)/i;
/** tern and MyBatis, which mark only the way back. */
const ONLY_DOWN = /^(---- create above \/ drop below ----|--\s*\/\/\s*@UNDO)\s*$/;
const COMMENT_OR_EMPTY = /^\s*(--|#|$)/;

/** A function that takes a script's lines in turn, and gives each as it is to be run: those of the way back are empty. */
export function upwardsOnly(): (line: string) => string {
  // The first mark must be in the comments at the top. Further down, it may be a row's text.
  let state: 'top' | 'plain' | 'up' | 'down' = 'top';
  return (line) => {
    const emptied = line.endsWith('\n') ? '\n' : '';
    if (state !== 'plain' && UP.test(line)) state = 'up';
    else if ((state === 'up' && DOWN.test(line)) || ONLY_DOWN.test(line)) state = 'down';
    else {
      if (state === 'top' && !COMMENT_OR_EMPTY.test(line)) state = 'plain';
      return state === 'down' ? emptied : line;
    }
    return emptied;
  };
}
