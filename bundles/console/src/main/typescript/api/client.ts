import type { Session } from "./types.js";

export type Query = Readonly<Record<string, string | number | boolean>>;

/** Reads one route. The type is the caller's word for what the route returns. */
export type Get = <T>(path: string, query: Query, signal: AbortSignal) => Promise<T>;

/** The appliance answered with an error, whose message is for the user. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly body?: unknown,
  ) {
    super(message);
  }
}

/** The appliance did not answer. */
export class NoAnswer extends Error {
  constructor() {
    super("The appliance does not answer.");
  }
}

export function isLoginRefusal(error: unknown): boolean {
  return error instanceof Refusal && error.status === 401;
}

export const get: Get = (path, query, signal) => {
  const pairs = Object.entries(query).map(([name, value]) => [name, String(value)]);
  const search = new URLSearchParams(pairs).toString();
  return call(search === "" ? path : `${path}?${search}`, { signal });
};

export function currentSession(): Promise<Session> {
  return call("/session", {});
}

export function logIn(user: string, password: string): Promise<Session> {
  const bytes = new TextEncoder().encode(`${user}:${password}`);
  const credentials = btoa(String.fromCharCode(...bytes));
  return call("/session", { method: "POST" }, { Authorization: `Basic ${credentials}` });
}

export function logOut(): Promise<unknown> {
  return call("/session", { method: "DELETE" });
}

async function call<T>(path: string, request: RequestInit, headers = {}): Promise<T> {
  let response: Response;
  let text: string;
  try {
    // With this header a 401 has no Basic challenge, so the browser opens no dialogue.
    const all = { "X-Requested-With": "console", ...headers };
    response = await fetch(`/api/v1${path}`, { ...request, headers: all });
    text = await response.text();
  } catch {
    throw new NoAnswer();
  }
  const isJson = response.headers.get("Content-Type")?.startsWith("application/json") ?? false;
  const body: unknown = isJson ? JSON.parse(text) : undefined;
  if (!response.ok) {
    const error = (body as { error?: string } | undefined)?.error;
    throw new Refusal(response.status, error ?? `HTTP status ${String(response.status)}`, body);
  }
  return body as T;
}
