import { Scissors, Wrench } from 'lucide-react';
import type { Cut } from '../../design/analysis/failure';
import { isSameCut, toggleCut } from '../../store/failure';
import type { Command } from '../controls/command';

/** Cuts a link or site, or repairs it if it is among `cuts`. */
export function cutCommand(target: Cut, cuts: readonly Cut[]): Command {
  const isCut = cuts.some((cut) => isSameCut(cut, target));
  const verb = isCut ? 'Repair' : target.kind === 'link' ? 'Cut' : 'Fail';
  return {
    label: `${verb} this ${target.kind}`,
    key: 'x',
    icon: isCut ? Wrench : Scissors,
    run: () => toggleCut(target),
  };
}
