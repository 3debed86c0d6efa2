// The pieces of a connection: as a project writes it, and as a profile refers to its own.

/** Parts of regular expressions, whose groups are those of a `WrittenConnection`. */
export const ACCOUNT = String.raw`(?<username>[^:@/\s]*)(?::(?<password>[^@/\s]*))?@`;
export const ADDRESS = String.raw`(?<host>[^:/?)\s]*)(?::(?<port>[^/?)\s]+))?`;
export const PATH = String.raw`(?<database>[^?\s]*)(?<query>\?\S*)?`;

export const ITS_ACCOUNT = '${db.username}:${db.password}';
export const ITS_ADDRESS = '${db.host}:${db.port}';
export const ITS_DATABASE = '${db.database}';
