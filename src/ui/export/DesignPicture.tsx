import type { Compared } from '../../formats/export/comparison';
import { NetworkMap } from '../map/NetworkMap';
import type { NetworkMapProps } from '../map/NetworkMap';

interface DesignPictureProps extends Pick<NetworkMapProps, 'view' | 'selection'> {
  item: Pick<Compared, 'network' | 'problem' | 'result'>;
  width: number;
  height: number;
}

/** A result on a full map of a fixed size, to be copied into a file. */
export function DesignPicture({ item, width, height, ...shown }: DesignPictureProps) {
  const { network, problem, result } = item;
  return (
    <div data-picture style={{ width, height }}>
      <NetworkMap
        {...shown}
        network={network}
        problem={problem}
        design={result.design}
        obstacle={result.obstacle}
      />
    </div>
  );
}
