// The page: an editor whose whole text is lexed anew at each change.

import { history, historyKeymap, standardKeymap } from "@codemirror/commands";
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";

import { analyse, indexAt } from "./analysis.js";
import { colours } from "./colours.js";
import { byId, showAnalysis, showToken } from "./panels.js";
import sample from "./sample.txt?raw";

const dialect = /** @type {HTMLSelectElement} */ (byId("dialect"));
const module = /** @type {HTMLInputElement} */ (byId("module"));
const languageChanged = StateEffect.define();

/** @param {import("@codemirror/state").EditorState} state */
function analysisOf({ doc }) {
  const chosen = /** @type {import("lexer-es4").Dialect} */ (dialect.value);
  return analyse(doc.toString(), { dialect: chosen, module: module.checked });
}

const analysis = StateField.define({
  create: analysisOf,
  update: (old, { docChanged, effects, state }) =>
    docChanged || effects.some((effect) => effect.is(languageChanged)) ? analysisOf(state) : old,
});

/**
 * @param {EditorView} view
 * @param {number} offset
 */
function describe(view, offset) {
  const { tokens } = view.state.field(analysis);
  showToken(tokens?.at(indexAt(tokens, offset)));
}

/**
 * Describes the token after the caret; or the one before it, as when typing, if no more than blanks follow.
 * @param {EditorView} view
 */
function describeCaret(view) {
  const { from } = view.state.selection.main;
  describe(view, view.state.sliceDoc(from, from + 1).trim() ? from : from - 1);
}

/** @param {EditorView} view */
function showAll(view) {
  showAnalysis(view.state.field(analysis), (start, end) => {
    view.dispatch({ selection: { anchor: start, head: end }, scrollIntoView: true });
    view.focus();
  });
}

// The first call compiles the module, and that is no part of the time to show.
analyse(sample, { dialect: "tsx", module: true });

const editor = new EditorView({
  parent: byId("editor"),
  doc: sample,
  extensions: [
    analysis,
    history(),
    keymap.of([...standardKeymap, ...historyKeymap]),
    lineNumbers(),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ "aria-label": "Source code" }),
    EditorView.decorations.of(({ state, visibleRanges }) => {
      const { tokens } = state.field(analysis);
      return tokens ? colours(tokens, visibleRanges) : Decoration.none;
    }),
    EditorView.domEventHandlers({
      mousemove(event, view) {
        const place = view.posAndSideAtCoords(event, false);
        describe(view, place.assoc < 0 ? place.pos - 1 : place.pos);
      },
      mouseleave: (_, view) => describeCaret(view),
    }),
    EditorView.updateListener.of(({ view, state, startState, selectionSet }) => {
      const isNew = state.field(analysis) !== startState.field(analysis);
      if (isNew) {
        showAll(view);
      }
      if (isNew || selectionSet) {
        describeCaret(view);
      }
    }),
  ],
});

for (const control of [dialect, module]) {
  control.addEventListener("change", () => {
    module.disabled = dialect.value === "es4";
    editor.dispatch({ effects: languageChanged.of(null) });
  });
}
showAll(editor);
describeCaret(editor);
