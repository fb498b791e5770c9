import { renderBatch } from '../../context/batch-text';
import type { Part } from '../../context/parts';
import type { Lane } from '../../model/scheduler';
import type { Batch } from './batches';
import type { Task, Session } from '../session';

/** One batch, laid out once for all who read it. */
export class Desk {
  readonly parts: Part[];
  readonly escalated: boolean;
  private readonly text: string;
  /** A batch that only the verifier reads would pay for a cache entry that nobody uses, as would a split one. */
  private readonly isShared: boolean;

  constructor(
    readonly bench: Session,
    batch: Batch,
    private readonly lane: Lane,
  ) {
    this.parts = [...batch.units.map((unit) => unit.part), ...batch.background];
    this.escalated = batch.escalated;
    this.text = renderBatch(this.parts, bench.surroundings);
    this.isShared = batch.reviewers.length > 0;
  }

  opening(parts: Part[]): Pick<Task, 'shared' | 'prefix' | 'lane'> {
    const { lane } = this;
    if (parts !== this.parts) return { lane, shared: renderBatch(parts, this.bench.surroundings) };
    return { lane, shared: this.text, prefix: this.isShared ? `batch ${lane.rank}` : undefined };
  }
}
