import { expect, test } from 'vitest';
import { ownContainerIn } from '../../../src/servers/container/network.ts';

const [OURS, OTHER] = ['a', 'b'].map((digit) => digit.repeat(64));
const mount = (source, target) => `901 880 254:0 ${source} ${target} rw,relatime - ext4 /dev/vda rw\n`;
const DURING_COPY = mount(
  `/var/lib/docker/containers/${OTHER}/hostname`,
  '/var/lib/docker/overlay2/c/merged/etc/hostname',
);

test.for([
  ['Docker', mount(`/var/lib/docker/containers/${OURS}/hostname`, '/etc/hostname'), OURS],
  ['Podman', mount(`/containers/storage/overlay-containers/${OURS}/userdata/hostname`, '/etc/hostname'), OURS],
  ['no container', '', undefined],
])('with %s, a container that files are being copied from is not taken for ours', ([, mounts, id]) => {
  expect(ownContainerIn(DURING_COPY + mounts)).toBe(id);
});
