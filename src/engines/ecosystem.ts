/** How projects, their languages and their libraries know an engine. */
export type Ecosystem = Record<string, never>;
