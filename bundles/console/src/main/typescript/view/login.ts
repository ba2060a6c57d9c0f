import { logIn } from "../api/client.js";
import type { Session } from "../api/types.js";
import { formatError } from "../model/format.js";
import { byId, setNote } from "./dom.js";

/** Shows the login form, with a note if there is one, until a login succeeds. */
export function askForLogin(note: string): Promise<Session> {
  const page = byId("login", HTMLElement);
  const form = byId("login-form", HTMLFormElement);
  const user = byId("username", HTMLInputElement);
  const password = byId("password", HTMLInputElement);
  const submit = byId("login-submit", HTMLButtonElement);
  const error = byId("login-error", HTMLElement);
  setNote(error, note);
  page.hidden = false;
  submit.disabled = false;
  user.focus();
  return new Promise((resolve) => {
    form.onsubmit = async (event) => {
      event.preventDefault();
      submit.disabled = true;
      try {
        const session = await logIn(user.value.trim(), password.value);
        form.reset();
        page.hidden = true;
        resolve(session);
      } catch (failure) {
        setNote(error, formatError(failure));
        password.select();
      } finally {
        submit.disabled = false;
      }
    };
  });
}
