/** Something whose cost should grow in proportion to its size. */
export interface Case {
  name: string;
  /** The larger of the two sizes. */
  size: number;
  /** Sets up one round, which is not timed, and returns the work to time. */
  prepare(size: number): () => unknown;
}
