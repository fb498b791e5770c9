/** The public JSON report, written out here so that a renamed field fails a test. */
export interface JsonReport {
  version: number;
  verdict: string;
  base: string;
  head: string;
  findings: {
    id: string;
    reviewer: string;
    severity: string;
    path: string;
    line: number;
    title: string;
    verification: string;
    status: string;
    blocking: boolean;
    [field: string]: unknown;
  }[];
  files: { path: string; status: string; reason?: string }[];
  usage: { cost_usd: number; [field: string]: unknown };
  [field: string]: unknown;
}
