/** Where the builds of one server for this system come from. */
export interface Catalogue {
  /** For a message, such as `the Maven artifact g:a`. */
  name: string;
  versions(): Promise<string[]>;
  /** Gives the archive, checked against its published checksum. It may be written into `directory`. */
  download(version: string, directory: string): Promise<string>;
  close(): void;
}
