import type { SearchedReports } from '../../core/fairness/lying.ts';
import type { Judgement } from '../../core/fairness/sampling.ts';
import { figure } from '../counts.ts';

type Finding = [heading: string, text: string];

export const TRUTHFUL: Finding = [
  'She tells the truth',
  'Rearrange her report, or pick one that the search finds.',
];

/** By how her lottery with the report stands to her lottery with the truth. */
export const REPORT_FINDINGS: Record<Judgement, Finding> = {
  same: [
    'The report changes nothing for her',
    'Her chance of each object or better is the same as with the truth.',
  ],
  worse: [
    'The truth dominates this report',
    'Her chance of each object or better is no higher, and somewhere lower.',
  ],
  better: [
    'This report dominates the truth',
    'Her chance of each object or better is no lower, and somewhere higher. She gains however strongly she feels.',
  ],
  incomparable: [
    'The truth does not dominate this report',
    'One chance rises and another falls. She gains if she cares enough about the one that rises.',
  ],
  ahead: [
    'The truth does not dominate this report',
    'One chance rises. Whether another falls is too close to tell.',
  ],
  behind: [
    'This report does not dominate the truth',
    'One chance falls. Whether another rises is too close to tell.',
  ],
  'too-close': ['Too close to tell', 'No chance moves by more than sampling could explain.'],
};

export const gainLabel = (comparison: Judgement): string =>
  comparison === 'better' ? 'dominates' : 'not dominated';

export const MOST_GAINS_LISTED = 30;

/** The answer to "Can she gain?". The search tries no ties, which matters if she `mayTie`. */
export function searchSummary(search: SearchedReports, mayTie: boolean): string {
  const { tried, whole, sampled, gains } = search;
  const reports = `${figure(tried)} ${tried === 1 ? 'report' : 'reports'}${mayTie ? ' without ties' : ''}`;
  const scope = whole ? `all ${reports}` : `${reports} close to her true list`;
  if (gains.length > 0) {
    const cut = gains.length > MOST_GAINS_LISTED;
    return `Yes. Of ${scope}, ${cut ? `${MOST_GAINS_LISTED} of the ${gains.length} that` : 'these'} do best:`;
  }
  if (sampled) return `None seen. Of ${scope}, none gains more than sampling could explain.`;
  return `${whole && !mayTie ? 'No.' : 'Not so simply.'} The truth is at least as good as ${scope}.`;
}
