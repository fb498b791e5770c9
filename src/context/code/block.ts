import type { Range } from '../../change/change';

/**
 * A `function` is called by its name, and a `callback` is not: a lambda, or a property's accessors.
 * A `suite` is a callback that only groups others, such as
 * `describe`. `control` is a branch or a loop, and `data` any other run of lines, such as an object literal.
 */
export type BlockKind = 'function' | 'callback' | 'suite' | 'type' | 'control' | 'data';

/** A block as a reader finds it. Positions are offsets in the lexed code; `to` is exclusive. */
export interface BlockSpan {
  kind: BlockKind;
  name: string;
  from: number;
  nameAt: number;
  body: number;
  to: number;
  /** The type that the header itself names, as a Go receiver or `Type::method` does. */
  owner?: string;
  /** The text ended before the block did. */
  open?: boolean;
}

export interface Block extends BlockSpan, Range {
  parent?: Block;
  /** The nearest function or callback around it. */
  within?: Block;
  children: Block[];
}

export function isCallable(block: { kind: BlockKind }): boolean {
  return block.kind === 'function' || block.kind === 'callback' || block.kind === 'suite';
}
