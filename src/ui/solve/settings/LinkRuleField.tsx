import { X } from 'lucide-react';
import { setLinkRule, useDocument } from '../../../store/document';
import { select } from '../../../store/view';
import { IconButton } from '../../controls/Button';
import { linkName } from '../../map/names';

export function LinkRuleField({ rule, label }: { rule: 'require' | 'forbid'; label: string }) {
  const network = useDocument((state) => state.network);
  const ids = useDocument((state) => state.problem[rule]);
  const links = network.links.filter((link) => ids.includes(link.id));
  return (
    <div role="group" aria-label={label}>
      <p>{label}</p>
      {links.length === 0 && <p className="hint">Select or right-click a link to {rule} it.</p>}
      {links.map((link) => (
        <div key={link.id} className="listed-link">
          <button className="text-button" onClick={() => select({ links: [link.id] })}>
            {linkName(network, link)}
          </button>
          <IconButton
            icon={X}
            label={`No longer ${rule} ${linkName(network, link)}`}
            onClick={() => setLinkRule(link.id, null)}
          />
        </div>
      ))}
    </div>
  );
}
