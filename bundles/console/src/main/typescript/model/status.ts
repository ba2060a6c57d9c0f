import type { StatusCount } from "../api/types.js";

/** How serious something is. Each tone has a colour and a shape, and words always go with it. */
export type Tone = "bad" | "warning" | "good" | "neutral";

export interface Rating {
  readonly label: string;
  readonly tone: Tone;
}

/** The tone of a DisplayStatus number. The ranges hold the finer ones, and those that sites define. */
export function statusTone(status: number): Tone {
  const within = (low: number, high: number) => status >= low && status <= high;
  if (status === 130 || status === 134 || within(152, 161)) {
    return "bad";
  }
  if (status === 131 || status === 133) {
    return "warning";
  }
  return status === 129 || within(136, 145) ? "good" : "neutral";
}

const WORST_FIRST: readonly Tone[] = ["bad", "warning", "neutral", "good"];

export function worstFirst(counts: readonly StatusCount[]): StatusCount[] {
  const rank = (count: StatusCount) => WORST_FIRST.indexOf(statusTone(count.status));
  return counts.toSorted((a, b) => rank(a) - rank(b) || a.status - b.status);
}

/** Syslog's severities, by number. */
export const SEVERITIES: readonly Rating[] = [
  { label: "emergency", tone: "bad" },
  { label: "alert", tone: "bad" },
  { label: "critical", tone: "bad" },
  { label: "error", tone: "bad" },
  { label: "warning", tone: "warning" },
  { label: "notice", tone: "neutral" },
  { label: "info", tone: "neutral" },
  { label: "debug", tone: "neutral" },
];
