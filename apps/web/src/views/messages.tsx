import { plain } from "@polarweave/report/lite";
import type { JSX } from "preact";
import { clearMessages, errors, notices } from "../state/messages.js";
import { isDragging } from "../state/opening.js";
import { own } from "../state/setup.js";

const paragraphs = (kind: string, texts: string[]): JSX.Element[] =>
  texts.map((text) => (
    <p key={text} class={`message ${kind}`}>
      {plain(text)}
    </p>
  ));

export function Messages(): JSX.Element {
  return (
    <div class="messages">
      {errors.value.length > 0 && <div role="alert">{paragraphs("error", errors.value)}</div>}
      <div aria-live="polite">{paragraphs("notice", notices.value)}</div>
      {!own.value.isTrusted && (
        <p class="message warning">
          The link that you opened holds code, which has not been started. <a href="#own">Read it first</a>.
        </p>
      )}
      {errors.value.length + notices.value.length > 0 && (
        <button type="button" class="quiet" onClick={clearMessages}>
          Dismiss
        </button>
      )}
      {isDragging.value && <p class="drop">Drop a matrix, an order, a table, an experiment or results</p>}
    </div>
  );
}
