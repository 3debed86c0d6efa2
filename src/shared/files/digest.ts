import { createHash } from 'node:crypto';
import { chunksOf } from './fs.ts';

/** A short, stable name for any JSON value. */
export function digest(value: unknown, length = 16): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, length);
}

export async function hashFile(file: string, algorithm = 'sha1'): Promise<string> {
  const hash = createHash(algorithm);
  for await (const chunk of chunksOf(file)) hash.update(chunk);
  return hash.digest('hex');
}
