import { unique } from '../../common/lists';
import { count } from '../../common/words';
import { GUIDANCE_CHARS } from '../../context/guidance';
import { isPriced } from '../../model/prices';
import { remarksOn } from '../plan/risk';
import type { Session } from '../session';

export function unpricedNotices(models: string[]): string[] {
  return unique(models)
    .filter((model) => !isPriced(model))
    .map((model) => `The price of ${model} is not known, so it is counted as the dearest known model.`);
}

export async function noticesOf({
  surroundings,
  client,
  change,
  skills,
  notices,
}: Session): Promise<string[]> {
  const cut = [...surroundings.guidance.cut].sort().join(', ');
  return [
    ...(cut
      ? [
          `Guidance was cut to ${count(GUIDANCE_CHARS, 'character')} a batch: ${cut}. Shorten it, or move parts into \`skills\`.`,
        ]
      : []),
    ...notices,
    ...skills.notices,
    ...unpricedNotices(client.calls.filter((call) => call.cost_usd > 0).map((call) => call.model)),
    ...remarksOn(change.files, await change.snapshot.paths()),
  ];
}
