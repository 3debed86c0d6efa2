// The servers with no SQL that tests often need beside their database.

import { isToolImage, repositoryIn } from '../../engines/images.ts';

export interface Store {
  name: string;
  /** Finds it in the name of an image. */
  images: RegExp;
  port: number;
  /** That of its URLs, if it has any. */
  scheme?: string;
}

const STORES: Store[] = [
  { name: 'redis', images: /\b(redis(-stack(-server)?)?|keydb|dragonfly)$/, port: 6379, scheme: 'redis' },
  { name: 'valkey', images: /\bvalkey$/, port: 6379, scheme: 'redis' },
  { name: 'memcached', images: /\bmemcached$/, port: 11211 },
  { name: 'mongo', images: /\bmongo(db(-community-server)?)?$/, port: 27017, scheme: 'mongodb' },
  { name: 'rabbitmq', images: /\brabbitmq$/, port: 5672, scheme: 'amqp' },
  { name: 'nats', images: /\bnats$/, port: 4222, scheme: 'nats' },
  { name: 'elasticsearch', images: /\b(elastic|open)search$/, port: 9200, scheme: 'http' },
  { name: 'minio', images: /\bminio$/, port: 9000, scheme: 'http' },
  { name: 'dynamodb', images: /\bdynamodb-local$/, port: 8000, scheme: 'http' },
  { name: 'etcd', images: /\betcd$/, port: 2379, scheme: 'http' },
];

export function storeOf({ image = '' }: { image?: string }): Store | undefined {
  return isToolImage(image) ? undefined : STORES.find(({ images }) => images.test(repositoryIn(image)));
}
