// The Share dialog: a link to the program or the lesson, as text, as a QR code and for an iframe.
import { h } from "../ui/dom.js";
import { choice } from "../ui/forms.js";
import { programToShare } from "./contents.js";
import { createEmbedSection } from "./embed.js";
import { createLinkBox } from "./link-box.js";
import { say } from "./words.js";

/** @import { Breakpoints, Checker, Documents, Loader } from "../model/types.js" */
/** @import { Router, Runner, Simulator, Source } from "../model/types.js" */

/**
 * @param {{ source: Source, breakpoints: Breakpoints, simulator: Simulator, runner: Runner,
 *   checker: Checker, loader: Loader, documents: Documents, router: Router }} model
 */
export async function openShareDialog(model) {
  const { source, simulator, runner, checker, documents, router } = model;
  if (simulator.isRunning) runner.pause();
  const shown = router.view === "lessons" ? router.course : null;
  const ownLesson = shown?.guestText;
  const { link, hasCases, moment, obstacle } = programToShare(model);

  const radio = { type: "radio", name: "what", onchange: update };
  const ofProgram = choice(say("what.program"), { ...radio, checked: !ownLesson });
  const ofLesson = choice(say("what.lesson"), { ...radio, checked: Boolean(ownLesson) });
  const withStep = choice(say("step"), { disabled: Boolean(obstacle), onchange: update });
  const stepNote = h("p.quiet");
  const stepPart = h("div.share-step", {}, h("div.choices", {}, withStep.element), stepNote);
  const embed = createEmbedSection(shown?.lesson.panels);
  const name = shown?.lesson.title ?? documents.title;
  const warning = checker.isSetting && h("p.problem", {}, say("holds-answer"));
  const box = createLinkBox(
    source.step68,
    (base, fragment) => embed.show({ base, fragment, name }),
    [warning, stepPart],
  );

  function update() {
    const hasStep = withStep.input.checked;
    stepPart.hidden = ofLesson.input.checked;
    stepNote.hidden = !obstacle && !hasStep;
    stepNote.textContent = say(`step.${obstacle ?? "about"}`, { step: moment.step });
    if (ofProgram.input.checked)
      return box.show(
        hasStep ? { ...link, ...moment } : link,
        say(hasCases ? "about.exercise" : "about.program"),
      );
    if (ownLesson) return box.show({ source: ownLesson, cpu: link.cpu }, say("about.own-lesson"));
    return box.show(router.fragmentOf("lessons"), say("about.lesson"));
  }

  await update();
  const what = h(
    "fieldset.choices",
    { "aria-label": say("what") },
    ofProgram.element,
    ofLesson.element,
  );
  box.open(say("title"), shown && what, embed.element);
}
