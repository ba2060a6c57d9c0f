export function formatCount(count: number): string {
  return count.toLocaleString("en-US");
}

/** How much of a list is shown, such as "50 of 1,200". */
export function formatShare(shown: number, total: number): string {
  return shown < total ? `${formatCount(shown)} of ${formatCount(total)}` : formatCount(total);
}

/** A local time, with its date unless that is today's. */
export function formatTime(time: Date, now: Date): string {
  const two = (part: number) => String(part).padStart(2, "0");
  const day = (date: Date) =>
    [date.getFullYear(), date.getMonth() + 1, date.getDate()].map(two).join("-");
  const clock = [time.getHours(), time.getMinutes(), time.getSeconds()].map(two).join(":");
  return day(time) === day(now) ? clock : `${day(time)} ${clock}`;
}

/** An error as a sentence. The API's own begin in lower case and have no full stop. */
export function formatError(error: unknown): string {
  const text = error instanceof Error ? error.message : String(error);
  return text.charAt(0).toUpperCase() + text.slice(1) + (text.endsWith(".") ? "" : ".");
}
